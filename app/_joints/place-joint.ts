import { siteAt, type JointSite } from "@fixity/engine";
import { withJoint, type Checked } from "@fixity/editing";
import { addJoint, freeId, setValue, valueAt } from "./document";
import { starterOf } from "./form/kinds";

function likelyKind({ beam, column, opposite }: JointSite, isSupported: boolean) {
  if (beam && column) return "end-plate";
  if (opposite) return "splice";
  return column && isSupported ? "base" : "bilinear";
}

/** The joint at a member's end: the one that is there, else a new one. */
export function placeJoint(
  text: string,
  { document, model }: Checked,
  place: { member: string; end: "start" | "end" },
) {
  const site = siteAt(model, place);
  if (site.joint !== null) return { text, joint: site.joint };
  const joint = freeId(document.joints, "J", true);
  const kind = likelyKind(site, model.supports.has(site.node));
  const path = ["members", place.member, place.end];
  const added = addJoint(text, joint, starterOf(kind, site));
  return { text: setValue(added, path, withJoint(valueAt(document, path), joint, model.plane)), joint };
}
