/** Restraints as they are typed in the app's tables: "fixity 0.6", "joint J1", "ry: 5000; rz: free". */
import { decode, endCodec, restraintCodec } from "@fixity/editing";
import { COMPONENTS, type Path, type Units } from "@fixity/model";

const RESTRAINT = /^(joint\s|(fixity|γ|gap|stiffness)[\s=]*[\d.,]|(compression|tension)\b)/i;
const END = /^(rigid|free|pinned|[+\-−]?[\d.,].*|[ur][xyz]\s*:.*)$/is;

/** Whether Start or End reads it as a joint's id, whatever joints there are. */
export const isPlainJointId = (text: string) => !END.test(text) && !RESTRAINT.test(text);

/** Undefined unless `text` is written in that way, at a place that takes it. */
export function readRestraintCell(text: string, path: Path, joints: string[], units: Units) {
  const [first, last] = [path[0], path[path.length - 1]];
  const component = COMPONENTS.find((name) => name === last);
  if (component) return RESTRAINT.test(text) ? decode(restraintCodec(component, units, joints), text) : undefined;
  const isEnd = path.length === 1 && (first === "start" || first === "end");
  return isEnd && !isPlainJointId(text) ? decode(endCodec(joints), text) : undefined;
}
