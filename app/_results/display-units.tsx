import type { Model, Units } from "@fixity/model";
import { amend, useAddress } from "../_project/address";
import { Select } from "../_ui/field";

const SYSTEMS: Units[] = [
  { force: "kN", length: "m" },
  { force: "kN", length: "cm" },
  { force: "MN", length: "m" },
  { force: "N", length: "m" },
  { force: "N", length: "mm" },
  { force: "kip", length: "ft" },
  { force: "kip", length: "in" },
  { force: "lbf", length: "ft" },
  { force: "lbf", length: "in" },
];

const idOf = ({ force, length }: Units) => `${force}-${length}`;

function useAskedUnits() {
  const { address } = useAddress();
  return SYSTEMS.find((units) => idOf(units) === address.units);
}

/** The units that the reader asked for, else the model's. */
export const useDisplayUnits = (model: Model): Units => useAskedUnits() ?? model.units;

export function UnitsPicker({ model }: { model: Model }) {
  const asked = useAskedUnits();
  return (
    <div className="space-y-1.5 border-b px-4 py-2">
      <Select
        label="Show in"
        value={asked ? idOf(asked) : ""}
        onChange={({ target }) => amend({ units: target.value || undefined })}
      >
        <option value="">
          The model’s {model.units.force} and {model.units.length}
        </option>
        {SYSTEMS.map((units) => (
          <option key={idOf(units)} value={idOf(units)}>
            {units.force} and {units.length}
          </option>
        ))}
      </Select>
      {asked && <p className="text-xs text-muted">The verdict, warnings and downloads keep the model’s units.</p>}
    </div>
  );
}
