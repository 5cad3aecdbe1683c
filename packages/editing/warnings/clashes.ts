/** Members and nodes that touch in the drawing but not in the analysis. */
import { dot, goesSlack, subtract, type Member, type Model } from "@fixity/model";
import { connectAt } from "../draw";
import { closeNodes, mergeNodes } from "../merge";
import { Cells, crossing, distance, endsOf, onCentreLines, placeBetween, pointOn, SAME_PLACE } from "../space";
import type { Doubt } from "./doubt";

/** Whether two members share some length of one line. */
function overlap(model: Model, a: Member, b: Member): boolean {
  if (Math.abs(dot(a.axes[0], b.axes[0])) < 0.99) return false;
  const [start] = endsOf(model, a);
  const ends = endsOf(model, b);
  const along = ends.map((point) => dot(subtract(point, start), a.axes[0]));
  const isInLine = ends.every((point, index) => distance(point, pointOn(model, a, along[index])) <= SAME_PLACE);
  return isInLine && Math.min(a.length, Math.max(...along)) - Math.max(0, Math.min(...along)) > SAME_PLACE;
}

function pairDoubt(model: Model, a: Member, b: Member): Doubt[] {
  const place = { nodes: [], members: [a.id, b.id] };
  if (overlap(model, a, b)) return [{ code: "doubled", message: `${a.id} and ${b.id} lie on each other.`, ...place }];
  // Ties and struts pass each other, and other members, by design.
  const point = goesSlack(a) || goesSlack(b) ? undefined : crossing(model, a, b);
  if (!point) return [];
  const cure = { label: "Join", edit: connectAt([point]) };
  return [{ code: "crossing", message: `${a.id} and ${b.id} cross without a node.`, ...place, cure }];
}

export function clashesOf(given: Model): Doubt[] {
  const model = onCentreLines(given);
  const members = [...model.members.values()];
  const lengths = members.map(({ length }) => length).sort((a, b) => a - b);
  // No member may fill more than a few thousand cells.
  const cells = new Cells<Member>(Math.max(lengths[lengths.length >> 1] ?? 1, (lengths.at(-1) ?? 0) / 20, 0.01));
  const doubts = Array.from(closeNodes(model, SAME_PLACE), ([gone, kept]): Doubt => ({
    code: "coincident",
    message: `${kept} and ${gone} are at one place, but not joined.`,
    ...{ nodes: [kept, gone], members: [] },
    cure: { label: "Merge", edit: mergeNodes(SAME_PLACE, [kept, gone]) },
  }));
  for (const member of members) {
    const ends = endsOf(model, member);
    for (const other of cells.near(...ends, SAME_PLACE)) doubts.push(...pairDoubt(model, other, member));
    cells.add(member, ...ends);
  }
  for (const [node, point] of model.nodes)
    for (const member of cells.near(point, point, SAME_PLACE)) {
      if (goesSlack(member) || placeBetween(point, ...endsOf(model, member)) === undefined) continue;
      doubts.push({
        code: "not-joined",
        message: `${node} lies on ${member.id}, but is not joined to it.`,
        ...{ nodes: [node], members: [member.id] },
        cure: { label: "Join", edit: connectAt([point]) },
      });
    }
  return doubts;
}
