import { centreLine, rigidEnds, toGlobal, toLocal, type Member, type Model } from "@fixity/model";
import { EditRefused } from "./document";
import { SAME_PLACE } from "./space";
import { writtenPoint } from "./written";

/**
 * A cut `at` metres along the line between a member's nodes: its distance as loads measure it, its distance along the
 * part that strains, and the arm that keeps the pieces where the member was.
 */
export function cutThrough(model: Model, member: Member, at: number) {
  if (!member.offsets) return { distance: at, strained: at, arm: undefined };
  const line = centreLine(model, member);
  const [start, end] = member.offsets.map((arm) => toLocal(line.axes, toGlobal(member.axes, arm)));
  const [first, last] = [start[0], line.length + end[0]];
  if (at < first + SAME_PLACE || at > last - SAME_PLACE)
    throw new EditRefused(`That point lies on a rigid end of ${member.id}: shorten the offset first.`);
  const share = (at - first) / (last - first);
  const [y, z] = [1, 2].map((axis) => start[axis] + share * (end[axis] - start[axis]));
  const strained = share * member.length;
  const arm = Math.hypot(y, z) > 1e-12 ? writtenPoint([0, y, z], model.units) : undefined;
  return { distance: rigidEnds(member)[0] + strained, strained, arm };
}
