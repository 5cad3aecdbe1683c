import type { Model } from "@fixity/model";
import { ChartSpline, Copy, Plus, Trash2 } from "lucide-react";
import { useMemo } from "react";
import { counted } from "@/packages/views/numbers";
import { kindName } from "@/packages/views/wording";
import { designerAt, useAddress } from "../_project/address";
import { Button } from "../_ui/button";
import { asEntry, type Entry } from "./document";
import { kindOf } from "./form/kinds";

const LINK_CLASS = "rounded-md px-2 py-1.5 hover:bg-wash aria-[current]:bg-accent/10";

function countUses(frame: Model | undefined): Map<string, number> {
  const uses = new Map<string, number>();
  const ends = [...(frame?.members.values() ?? [])].flatMap(({ start, end }) => [start, end]);
  for (const restraints of [...ends, ...(frame?.supports.values() ?? [])]) {
    const ids = new Set(restraints.flatMap((restraint) => ("joint" in restraint ? restraint.joint.id : [])));
    for (const id of ids) uses.set(id, (uses.get(id) ?? 0) + 1);
  }
  return uses;
}

interface Props {
  joints: Entry;
  frame: Model | undefined;
  /** None while a law is being fitted. */
  chosen: string | undefined;
  onAdd: () => void;
  onDuplicate: (id: string) => void;
  onRemove: (id: string) => void;
}

export function JointList({ joints, frame, chosen, onAdd, onDuplicate, onRemove }: Props) {
  const { address, linkTo } = useAddress();
  const uses = useMemo(() => countUses(frame), [frame]);
  const isUsed = chosen !== undefined && uses.has(chosen);
  return (
    <nav aria-label="Joints" className="flex shrink-0 flex-col border-r bg-panel max-lg:border-b lg:w-40 2xl:w-52">
      <div className="flex items-center gap-0.5 px-1.5 pt-2">
        <Button small look="quiet" icon={Plus} className="mr-auto" onClick={onAdd}>
          Add joint
        </Button>
        {chosen !== undefined && (
          <>
            <Button small look="quiet" icon={Copy} label="Duplicate" onClick={() => onDuplicate(chosen)} />
            <Button
              small
              look="quiet"
              icon={Trash2}
              label="Remove"
              title={isUsed ? "A joint that the frame uses cannot be removed" : "Remove, with its analyses"}
              disabled={isUsed}
              onClick={() => onRemove(chosen)}
            />
          </>
        )}
      </div>
      <ul className="flex-1 gap-1 overflow-auto p-1.5 max-lg:flex lg:space-y-0.5">
        {Object.entries(joints).map(([id, entry]) => (
          <li key={id}>
            <a
              {...linkTo(designerAt(id))}
              aria-current={id === chosen ? "page" : undefined}
              className={`block ${LINK_CLASS}`}
            >
              <span className="block truncate font-medium">{id}</span>
              <span className="block truncate text-xs text-muted">
                {kindName(kindOf(asEntry(entry)))}
                {uses.has(id) && `, ${counted(uses.get(id) ?? 0, "use")}`}
              </span>
            </a>
          </li>
        ))}
      </ul>
      <div className="border-t p-1.5">
        <a
          {...linkTo({ tool: "fit" })}
          aria-current={address.tool === "fit" ? "page" : undefined}
          className={`flex items-center gap-2 font-medium ${LINK_CLASS}`}
        >
          <ChartSpline size={14} className="text-muted" />
          Fit a law
        </a>
      </div>
    </nav>
  );
}
