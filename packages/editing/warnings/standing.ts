/** What plainly cannot stand. Subtler mechanisms are for the solver to find. */
import { diaphragmOf, formatList, supportAxesAt, type Member, type Model } from "@fixity/model";
import { remove } from "../remove";
import type { Doubt } from "./doubt";

/** The sets of members that are joined to each other. */
function partsOf(model: Model, meeting: Map<string, Member[]>): Member[][] {
  const seen = new Set<Member>();
  return [...model.members.values()].flatMap((first) => {
    if (seen.has(first)) return [];
    const part = new Set([first]);
    for (const member of part) {
      seen.add(member);
      for (const node of [member.from, member.to]) for (const next of meeting.get(node) ?? []) part.add(next);
    }
    return [[...part]];
  });
}

export function standingDoubts(model: Model): Doubt[] {
  const meeting = new Map<string, Member[]>(Array.from(model.nodes.keys(), (id) => [id, []]));
  for (const member of model.members.values())
    for (const node of [member.from, member.to]) meeting.get(node)?.push(member);
  const doubts: Doubt[] = [];

  const floorOf = diaphragmOf(model);
  const loose = [...meeting].filter(([id, members]) => members.length === 0 && !floorOf.has(id)).map(([id]) => id);
  if (loose.length) {
    const place = { nodes: loose, members: [] };
    const cure = { label: "Delete", edit: remove(place) };
    doubts.push({ code: "loose-node", message: `No member meets ${formatList(loose, 4)}.`, ...place, cure });
  }

  const isSupported = (node: string, axis: number) =>
    model.supports
      .get(node)
      ?.some(({ kind }, k) => k < 3 && kind !== "free" && supportAxesAt(model, node)[k][axis] !== 0);
  // A diaphragm may pass the force on to another part's supports.
  const mayHold = (node: string, axis: number) =>
    isSupported(node, axis) || (axis < 2 && floorOf.has(node) && parts.length > 1);
  const parts = partsOf(model, meeting);
  for (const part of parts) {
    const nodes = part.flatMap(({ from, to }) => [from, to]);
    const axes = model.plane ? [0, 2] : [0, 1, 2];
    const free = axes.filter((axis) => !nodes.some((node) => mayHold(node, axis)));
    if (free.length === 0) continue;
    const members = part.map(({ id }) => id);
    const subject = parts.length === 1 ? "the frame" : formatList(members, 4);
    const way = free.length === axes.length ? "" : ` along ${formatList(free.map((axis) => "XYZ"[axis]))}`;
    doubts.push({ code: "no-support", message: `No support holds ${subject}${way}.`, nodes: [], members });
  }
  return doubts;
}
