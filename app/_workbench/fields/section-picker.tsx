import { valueAt } from "@fixity/editing";
import { catalogueSection, checkModel, SECTION_NAMES, type Section, type Units } from "@fixity/model";
import { Command } from "cmdk";
import { Search } from "lucide-react";
import { use, useState } from "react";
import { Dialog } from "../../_ui/dialog";
import { BenchContext, type Bench } from "../bench";
import { SEARCH_CLASSES, SearchInput } from "../search";
import { MIXED } from "./field";
import { sectionFacts, SectionPicture } from "./section-picture";
import { CONTROL_CLASS, type ControlProps } from "./text-input";

const METRIC: Units = { length: "m", force: "kN" };
const MOST_LISTED = 120;
const squeezed = (name: string) => name.toLowerCase().replace(/[\s-]/g, "").replace(/[×*]/g, "x").replace(",", ".");

/** A model's own section is worked out only for a member, so this lends it one. */
function sectionNamed(name: string, bench: Bench | null): Section | undefined {
  const own = valueAt(bench?.document, ["sections", name]);
  if (own === undefined) return catalogueSection(name);
  const check = checkModel({
    ...{ units: bench?.model.units, sections: { own }, nodes: { A: [0, 0, 0], B: [1, 0, 0] } },
    members: { M: { from: "A", to: "B", section: "own", material: "S235" } },
  });
  return check.ok ? check.model.members.get("M")?.section : undefined;
}

function SectionPicker({ chosen, onPick }: { chosen: string; onPick: (name: string) => void }) {
  const bench = use(BenchContext);
  const [search, setSearch] = useState("");
  const [pointed, setPointed] = useState(chosen);
  const own = Object.keys(valueAt(bench?.document, ["sections"]) ?? {});
  const used = Array.from(bench?.model.members.values() ?? [], ({ sectionName }) => sectionName);
  const family = SECTION_NAMES.filter((name) => name.split(" ")[0] === chosen.split(" ")[0]);
  const exact = catalogueSection(search);
  const names = [...new Set([...own, ...used, ...family, ...SECTION_NAMES])];
  // Only the one family is looked up, since each look-up works out a section.
  const named = names.filter(
    (name) => exact && squeezed(name).slice(0, 1) === squeezed(search).slice(0, 1) && catalogueSection(name) === exact,
  );
  const found = [...new Set([...named, ...names.filter((name) => squeezed(name).includes(squeezed(search)))])];
  const section = found.includes(pointed) ? sectionNamed(pointed, bench) : undefined;
  return (
    <div className="flex gap-5 max-sm:flex-col">
      <Command
        label="Sections"
        shouldFilter={false}
        value={pointed}
        onValueChange={setPointed}
        className="min-w-0 flex-1"
      >
        <SearchInput value={search} onValueChange={setSearch} placeholder="Search, as in HEB 200 or RHS 100x50" />
        <Command.List className={`${SEARCH_CLASSES.list} h-96`}>
          {found.slice(0, MOST_LISTED).map((name) => (
            <Command.Item key={name} value={name} onSelect={() => onPick(name)} className={SEARCH_CLASSES.item}>
              {name}
              <span className="ml-auto text-xs text-muted">
                {own.includes(name) ? "the model’s own" : used.includes(name) && "in use"}
              </span>
            </Command.Item>
          ))}
        </Command.List>
        <p role="status" className="h-5 px-2 pt-1 text-xs text-muted">
          {found.length === 0 && "No section has that name. Add one of your own from the Add menu."}
          {found.length > MOST_LISTED && `Type to search ${found.length - MOST_LISTED} more.`}
        </p>
      </Command>
      <div role="group" aria-label="Properties" className="sm:w-56">
        {section?.shape && <SectionPicture shape={section.shape} size={180} />}
        <dl className="mt-2 space-y-0.5">
          {section &&
            sectionFacts(section, bench?.model.units ?? METRIC).map(([name, value]) => (
              <div key={String(name)} className="flex justify-between">
                <dt className="text-muted">{name}</dt>
                <dd>{value}</dd>
              </div>
            ))}
        </dl>
      </div>
    </div>
  );
}

export function SectionInput({ id, value, onChange, label }: ControlProps & { label: string }) {
  const [isOpen, setIsOpen] = useState(false);
  const name = typeof value === "string" ? value : "";
  const shown = value === MIXED ? "Mixed" : name || "Choose…";
  function pick(picked: string) {
    setIsOpen(false);
    onChange(picked);
  }
  return (
    <>
      <button
        id={id}
        type="button"
        aria-label={`${label}: ${shown}`}
        aria-haspopup="dialog"
        onClick={() => setIsOpen(true)}
        className={`${CONTROL_CLASS} flex items-center justify-between gap-1 hover:bg-wash`}
      >
        <span className="truncate">{shown}</span>
        <Search size={12} className="shrink-0 text-muted" />
      </button>
      {isOpen && (
        <Dialog wide title="Choose a section" onClose={() => setIsOpen(false)}>
          <SectionPicker chosen={name} onPick={pick} />
        </Dialog>
      )}
    </>
  );
}
