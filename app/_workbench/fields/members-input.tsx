import { formatList } from "@fixity/model";
import { counted } from "@/packages/views/numbers";
import { Button } from "../../_ui/button";
import { useBench } from "../bench";
import { memberSets } from "../member-sets";
import { CONTROL_CLASS, type ControlProps } from "./text-input";

/** A list of members, gathered from the drawing's selection or from whole storeys, groups and sections. */
export function MembersInput({ id, value, onChange }: ControlProps) {
  const bench = useBench();
  const ids: string[] = Array.isArray(value) ? value : [];
  const picked = bench.picked.members;
  const sets = memberSets(bench);
  const add = (more: string[]) => onChange([...new Set([...ids, ...more])]);
  return (
    <>
      <select
        id={id}
        value=""
        className={`${CONTROL_CLASS} px-1!`}
        onChange={({ target }) => add(sets[Number(target.value)].members)}
      >
        <option value="" hidden>
          Add a storey…
        </option>
        {sets.map(({ title }, index) => (
          <option key={index} value={index}>
            {title}
          </option>
        ))}
      </select>
      <div className="col-span-2 space-y-1.5 rounded-md bg-wash p-2">
        <p role="status" className="text-xs wrap-anywhere">
          {ids.length
            ? `${counted(ids.length, "member")}: ${formatList(ids, 8)}`
            : "None yet. Select some on the drawing, and add them."}
        </p>
        <div className="flex flex-wrap gap-1">
          <Button small disabled={picked.length === 0} onClick={() => add(picked)}>
            Add selected
          </Button>
          <Button
            small
            disabled={picked.length === 0}
            onClick={() => onChange(ids.filter((each) => !picked.includes(each)))}
          >
            Take out
          </Button>
          <Button small disabled={ids.length === 0} onClick={() => onChange([])}>
            Clear
          </Button>
        </div>
      </div>
    </>
  );
}
