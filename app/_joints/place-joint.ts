import { siteAt, type JointSite } from "@fixity/engine";
import { checkModelText, isRecord } from "@fixity/model";
import { addJoint, freeId, setValue, valueAt } from "./document";
import { starterOf } from "./form/kinds";

function likelyKind({ beam, column, opposite }: JointSite, isSupported: boolean) {
  if (beam && column) return "end-plate";
  if (opposite) return "splice";
  return column && isSupported ? "base" : "bilinear";
}

/** The joint at a member's end: `chosen`, put there; else the one that is there; else a new one. */
export function placeJoint(
  text: string,
  place: { member: string; end: "start" | "end" },
  chosen?: string,
): { text: string; joint: string } | { problem: string } {
  const checked = checkModelText(text);
  if (!checked.ok) return { problem: "Your unsaved edits have faults. Mend or discard them, then design the joint." };
  const { model, document } = checked;
  if (!model.members.has(place.member)) return { problem: `Your unsaved edits have no member ${place.member}.` };
  const site = siteAt(model, place);
  if (site.joint !== null && (chosen ?? site.joint) === site.joint) return { text, joint: site.joint };
  if (chosen !== undefined && !model.joints.has(chosen))
    return { problem: `Your unsaved edits have no joint ${chosen}.` };

  const joint = chosen ?? freeId(valueAt(document, ["joints"]), "J", true);
  const kind = likelyKind(site, model.supports.has(site.node));
  const path = ["members", place.member, place.end];
  const before = valueAt(document, path);
  // Whatever else is released at that end stays so.
  const kept = isRecord(before) ? before : before === "pinned" && !model.plane ? { rz: "free" } : undefined;
  const added = chosen !== undefined ? text : addJoint(text, joint, starterOf(kind, site));
  return { text: setValue(added, path, kept ? { ...kept, ry: { joint } } : joint), joint };
}
