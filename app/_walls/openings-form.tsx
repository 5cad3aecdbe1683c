import type { Opening, Wall } from "@fixity/model";
import { Plus } from "lucide-react";
import { useState } from "react";
import { asEntry } from "../_joints/document";
import { FormGroup, inside, type Editing } from "../_joints/form/form-group";
import { Button } from "../_ui/button";
import { newOpening } from "./document";
import { openingFields } from "./form-groups";

/** `wall` is undefined while the wall has faults. */
export function OpeningsForm({ wall, ...editing }: Editing & { wall: Wall | undefined }) {
  const { entry, units, onChange } = editing;
  const openings = asEntry(entry.openings);
  const own = inside(editing, "openings", openings);
  const [refused, setRefused] = useState<{ type: string; wall: Wall }>();

  function add(type: Opening["type"], to: Wall) {
    const added = newOpening(to, type, units);
    if (added) own.onChange([added[0]], added[1]);
    else setRefused({ type, wall: to });
  }
  const remove = (id: string) =>
    onChange(Object.keys(openings).length > 1 ? ["openings", id] : ["openings"], undefined);

  return (
    <>
      {Object.entries(openings).map(([id, opening]) => (
        <FormGroup
          key={id}
          {...own}
          group={{ title: `Opening ${id}`, key: id, fields: openingFields(asEntry(opening).type) }}
          onRemove={() => remove(id)}
        />
      ))}
      <div className="flex flex-wrap gap-1.5 border-b px-3 py-2.5">
        {(["door", "window"] as const).map((type) => (
          <Button key={type} small icon={Plus} disabled={!wall} onClick={() => wall && add(type, wall)}>
            Add a {type}
          </Button>
        ))}
        {refused && refused.wall === wall && (
          <p role="alert" className="text-xs text-danger">
            {wall.straps ? "A wall with straps can have no opening." : `The wall has no room for a ${refused.type}.`}
          </p>
        )}
      </div>
    </>
  );
}
