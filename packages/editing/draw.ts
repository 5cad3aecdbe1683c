import { goesSlack, lookUp, type Model, type Vector } from "@fixity/model";
import { applied, editing, EditRefused, idMaker, tableOf } from "./document";
import type { Edit, Entry, ModelDocument } from "./document";
import { noteOn } from "./notes";
import { UPRIGHT } from "./selecting";
import { distance, endsOf, placeBetween, Places, SAME_PLACE } from "./space";
import { cutMembers, type Cut } from "./split";
import { writtenPoint } from "./written";

/** Makes sure of a node at each point. */
function nodesAt(document: ModelDocument, model: Model, points: Vector[]): [string, Vector][] {
  const nodes = tableOf(document, "nodes");
  const [places, freshId] = [new Places(model.nodes), idMaker(nodes)];
  return points.map((point) => {
    const there = places.at(point);
    if (there !== undefined) return [there, model.nodes.get(there) ?? point];
    const id = freshId("N");
    nodes[id] = writtenPoint(point, model.units);
    places.add(id, point);
    return [id, point];
  });
}

/** Splits the members, other than ties and struts, that pass through these nodes. */
function takeIn(document: ModelDocument, model: Model, nodes: [string, Vector][], members: Iterable<string>) {
  const cuts = new Map<string, Cut[]>();
  for (const id of members) {
    const member = lookUp(model.members, id);
    const ends = endsOf(model, member);
    const own = nodes.flatMap(([node, point]) => {
      const at = placeBetween(point, ...ends);
      return at === undefined ? [] : [{ node, at }];
    });
    if (own.length && !goesSlack(member)) cuts.set(id, own);
  }
  return { ...cutMembers(document, model, cuts), split: [...cuts.keys()] };
}

/** Puts a node at each point, and joins to it every member that passes through. */
export const connectAt = (points: Vector[]) =>
  editing((document, model) => {
    const nodes = nodesAt(document, model, points);
    const { split, notes } = takeIn(document, model, nodes, model.members.keys());
    return {
      made: { nodes: nodes.map(([id]) => id), members: [] },
      notes: [...noteOn(split, (list) => `Split ${list} at the node.`), ...notes],
    };
  });

/** What a new member is made of, by how it stands. */
export type Stock = Record<"column" | "beam" | "brace", Entry>;
const STEMS = { column: "C", beam: "B", brace: "D" };
/** sin 25°: anything flatter is a beam or a rafter. */
const STEEPEST_BEAM = 0.42;

/** A member between two points, joined to the members that it ends on and the nodes that it passes. */
export const drawMember =
  (start: Vector, end: Vector, stock: Stock): Edit =>
  (before) => {
    if (distance(start, end) <= 2 * SAME_PLACE) throw new EditRefused("A member needs two different points.");
    const joined = applied(before, connectAt([start, end]));
    const [from, to] = joined.made?.nodes ?? [];
    const isOnIt = (node: string) =>
      node === from || node === to || placeBetween(lookUp(joined.model.nodes, node), start, end) !== undefined;
    const doubled = [...joined.model.members.values()].find((member) => isOnIt(member.from) && isOnIt(member.to));
    if (doubled) throw new EditRefused(`${doubled.id} is there already.`);

    const rise = Math.abs(end[2] - start[2]) / distance(start, end);
    const kind = rise > UPRIGHT ? "column" : rise < STEEPEST_BEAM ? "beam" : "brace";
    const id = idMaker(joined.document.members ?? {})(STEMS[kind]);
    const members = { ...joined.document.members, [id]: { from, to, section: "", material: "", ...stock[kind] } };
    const added = applied(joined, ({ document }) => ({ document: { ...document, members } }));
    return editing((document, model) => {
      const { pieces } = takeIn(document, model, [...model.nodes], [id]);
      return { notes: joined.notes, made: { nodes: [], members: pieces.length ? pieces : [id] } };
    })(added);
  };
