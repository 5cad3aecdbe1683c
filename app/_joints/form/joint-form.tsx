import { GRADE_NAMES, SECTION_NAMES } from "@fixity/model";
import { memo, useState } from "react";
import { kindName } from "@/packages/views/wording";
import { Select } from "../../_ui/field";
import { asEntry, type Entry } from "../document";
import { membersAt, type Site } from "@/packages/views/joints/sites";
import { FormGroup, inside, type Editing } from "./form-group";
import { groupsOf, isLaw, isType, kindOf, starterOf } from "./kinds";
import { LAW_FORMS } from "./law-forms";
import { PARTS_FORMS } from "./parts-forms";

const KINDS = { "From its parts": Object.keys(PARTS_FORMS), Laws: Object.keys(LAW_FORMS) };

function KindSelect({
  label,
  entry,
  site,
  lawsOnly,
  onChange,
}: Editing & { label: string; site?: Site; lawsOnly?: boolean }) {
  const kind = kindOf(entry);
  // Going back to a kind brings back what was typed for it.
  const [tried, setTried] = useState(new Map<string, Entry>());
  function choose(next: string) {
    const known = new Map(tried).set(kind, entry);
    setTried(known);
    onChange([], known.get(next) ?? starterOf(next, site, entry));
  }
  return (
    <Select label={label} value={kind} onChange={({ target }) => choose(target.value)}>
      {!isLaw(kind) && !isType(kind) && <option>{kind}</option>}
      {Object.entries(lawsOnly ? { Laws: KINDS.Laws } : KINDS).map(([heading, kinds]) => (
        <optgroup key={heading} label={heading}>
          {kinds.map((value) => (
            <option key={value} value={value}>
              {kindName(value)}
            </option>
          ))}
        </optgroup>
      ))}
    </Select>
  );
}

function SaggingLaw(editing: Editing) {
  const { sagging, ...hogging } = editing.entry;
  const own = inside(editing, "sagging", asEntry(sagging));
  return (
    <>
      <FormGroup
        {...editing}
        group={{ title: "Another law in sagging", key: "sagging", fields: [], starter: hogging }}
      />
      {sagging !== undefined && (
        <>
          <div className="border-b px-3 py-2.5">
            <KindSelect label="Sagging law" lawsOnly {...own} />
          </div>
          {groupsOf(own.entry).map((group) => (
            <FormGroup key={group.title} {...own} group={{ ...group, title: `${group.title} in sagging` }} />
          ))}
        </>
      )}
    </>
  );
}

export function JointForm({ site, ...editing }: Editing & { site: Site | undefined }) {
  const members = membersAt(site, editing.entry.type);
  return (
    <>
      <div className="border-b px-3 py-2.5">
        <KindSelect label="Type" site={site} {...editing} />
      </div>
      {groupsOf(editing.entry).map((group) => (
        <FormGroup key={group.title} {...{ group, members }} {...editing} />
      ))}
      {isLaw(editing.entry.law) && <SaggingLaw {...editing} />}
    </>
  );
}

/** What the fields for sections and steels offer: the model's own names, one to a line, and the catalogue's. */
export const NameLists = memo(function NameLists({ sections, materials }: Record<"sections" | "materials", string>) {
  const lists = {
    I: [...sections.split("\n"), ...SECTION_NAMES.filter((name) => /^(IPE|HE)/.test(name))],
    angle: [...sections.split("\n"), ...SECTION_NAMES.filter((name) => name.startsWith("L "))],
    material: [...materials.split("\n"), ...GRADE_NAMES],
  };
  return Object.entries(lists).map(([of, names]) => (
    <datalist key={of} id={`names-of-${of}`}>
      {Array.from(new Set(names), (name) => name && <option key={name} value={name} />)}
    </datalist>
  ));
});
