import { flatLoad, kindOfLoad, loadColumns, type Checked, type Entry } from "@fixity/editing";
import { Plus } from "lucide-react";
import { Button } from "../../_ui/button";
import { InspectorSection } from "../../_ui/facts";
import { useBench } from "../bench";
import { floorForm, LOAD_NOUNS, loadEditForm, loadForm } from "../forms/load-forms";
import { ItemButton } from "./item-button";

const MOST_LISTED = 8;

function describe(load: Entry, checked: Checked): string {
  const values = flatLoad(load);
  const parts = loadColumns(kindOfLoad(load), checked).flatMap(({ key, show, unit }) => {
    const value = values[key];
    if (value === undefined) return [];
    if (!unit) return key === "direction" ? `direction ${show(value)}` : show(value);
    return `${key} ${show(value)}${typeof value === "number" ? ` ${unit}` : ""}`;
  });
  return parts.join(", ");
}

/** The loads on what is selected, as they were written: not factored. */
export function LoadList() {
  const bench = useBench();
  const { document, picked } = bench;
  const [nodes, members] = [new Set<unknown>(picked.nodes), new Set<unknown>(picked.members)];
  const loads = Object.entries(document.loadCases ?? {}).flatMap(([loadCase, { loads: all = [] }]) =>
    all.flatMap((load, index) => (nodes.has(load.node) || members.has(load.member) ? [{ loadCase, index, load }] : [])),
  );
  const kinds = [
    ...(members.size ? (["line", "point", "floor"] as const) : []),
    ...(nodes.size ? (["node"] as const) : []),
  ];
  return (
    <InspectorSection title="Loads">
      <div className="flex flex-wrap gap-1">
        {kinds.map((kind) => (
          <Button
            key={kind}
            small
            icon={Plus}
            aria-label={`Add a ${kind} load`}
            className="capitalize"
            onClick={() => bench.open(kind === "floor" ? floorForm(bench) : loadForm(bench, kind))}
          >
            {kind}
          </Button>
        ))}
      </div>
      {loads.slice(0, MOST_LISTED).map(({ loadCase, index, load }) => (
        <ItemButton
          key={`${index} ${loadCase}`}
          title={`${loadCase}: ${LOAD_NOUNS[kindOfLoad(load)].toLowerCase()} on ${String(load.member ?? load.node)}`}
          detail={describe(load, bench)}
          onClick={() => bench.open(loadEditForm(bench, loadCase, index))}
        />
      ))}
      {loads.length > MOST_LISTED && (
        <p className="text-xs text-muted">The Loads table has {loads.length - MOST_LISTED} more.</p>
      )}
    </InspectorSection>
  );
}
