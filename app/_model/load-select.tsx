import type { Model } from "@fixity/model";
import { Select } from "../_ui/field";

/** The load that was asked for, else the first that an analysis uses. An empty id asks for none. */
export function chosenLoad(model: Model, asked: string | undefined): string | null {
  if (asked === "") return null;
  const analysed = [...model.analyses.values()].map((analysis) => ("load" in analysis ? analysis.load : undefined));
  const candidates = [asked, ...analysed, ...model.loadCases.keys()];
  return candidates.find((id) => id !== undefined && (model.loadCases.has(id) || model.combinations.has(id))) ?? null;
}

export function LoadSelect({
  model,
  load,
  onChange,
}: {
  model: Model;
  load: string | null;
  onChange: (id: string) => void;
}) {
  const groups = Object.entries({
    "Load cases": [...model.loadCases.keys()],
    Combinations: [...model.combinations.keys()],
  });
  return (
    <Select label="Loads" value={load ?? ""} onChange={(event) => onChange(event.target.value)}>
      <option value="">None</option>
      {groups.map(
        ([label, ids]) =>
          ids.length > 0 && (
            <optgroup key={label} label={label}>
              {ids.map((id) => (
                <option key={id} value={id}>
                  {id}
                </option>
              ))}
            </optgroup>
          ),
      )}
    </Select>
  );
}
