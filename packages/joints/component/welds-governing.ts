import type { Warning } from "@fixity/model";
import type { Bending } from "./design";
import type { Rules } from "./rules";

const governingWeld = ({ components }: Bending) =>
  components.find(({ mark, force, resistance }) => mark.part.endsWith("weld") && force > (1 - 1e-9) * resistance);

/** A weld that governs in hogging is refused. The bottom weld is often sized for compression alone, so sagging only warns. */
export function checkWelds(rules: Rules, hogging: Bending, sagging: Bending | undefined): Warning[] {
  const weld = governingWeld(hogging);
  if (weld) rules.weldGoverns(weld.name, weld.resistance, weld.mark);
  rules.enforce();
  if (!sagging || !governingWeld(sagging)) return [];
  return [
    {
      code: "sagging-weld",
      message:
        "In sagging a weld limits the joint, so it would break without warning. Enlarge the welds if the joint can sag.",
    },
  ];
}
