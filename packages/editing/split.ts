import {
  centreLine,
  COMPONENTS,
  DIMENSIONS,
  fullLength,
  goesSlack,
  isRecord,
  lookUp,
  type Member,
  type Model,
  type Units,
} from "@fixity/model";
import { takeIntoDiaphragm } from "./diaphragms";
import { asEntry, copyOf, editing, EditRefused, idMaker, put, replaceLoads, tableOf, valueAt } from "./document";
import type { Entry, MemberEntry, ModelDocument, Picked } from "./document";
import { noteOn, noteRolled } from "./notes";
import { cutThrough } from "./offsets";
import { keepOrientations } from "./orientation";
import { heatedMembers, replaceInLists } from "./references";
import { Places, pointOn, SAME_PLACE } from "./space";
import { inSI, tidy, writtenAs, writtenLength, writtenPoint } from "./written";

/** A node to take into a member, `at` metres from its start. */
export interface Cut {
  node: string;
  at: number;
}

interface Piece {
  id: string;
  from: number;
  to: number;
}

/** A fixity is relative to the member's length, so a piece needs another one for the same spring. */
function endOfPiece(end: unknown, share: number): unknown {
  if (!isRecord(end)) return end;
  const scaled = COMPONENTS.flatMap((name) => {
    const { fixity } = asEntry(end[name]);
    if (typeof fixity !== "number" || fixity === 0) return [];
    const power = name === "uy" || name === "uz" ? 3 : 1;
    return [[name, { fixity: tidy(1 / (1 + (1 / fixity - 1) / share ** power)) }]];
  });
  return { ...end, ...Object.fromEntries(scaled) };
}

function sharedOut(load: Entry, member: Member, pieces: Piece[], units: Units): Entry[] {
  const length = fullLength(member);
  const metres = (written: unknown, otherwise: number) =>
    written === undefined ? otherwise : Math.max(0, Math.min(length, inSI(written, DIMENSIONS.length, units)));
  if ("at" in load) {
    const at = metres(load.at, 0);
    const piece = pieces.findLast(({ from }) => from <= at) ?? pieces[0];
    return [{ ...load, member: piece.id, at: writtenLength(at - piece.from, units, load.at) }];
  }
  if (!("q" in load)) return pieces.map(({ id }) => ({ ...load, member: id }));

  const [from, to] = [metres(load.from, 0), metres(load.to, length)];
  return pieces.flatMap((piece) => {
    const [start, end] = [Math.max(from, piece.from), Math.min(to, piece.to)];
    const sliver = 2e-6 * (piece.to - piece.from);
    if (end - start < sliver) return [];
    const part: Entry = { ...load, member: piece.id };
    put(part, "from", start - piece.from > 1e-9 ? writtenLength(start - piece.from, units, load.from) : undefined);
    put(part, "to", piece.to - end > 1e-9 ? writtenLength(end - piece.from, units, load.to) : undefined);
    if (!Array.isArray(load.q)) return [part];
    const given: unknown[] = load.q;
    const [first, last] = given.map((q) => inSI(q, DIMENSIONS.lineLoad, units));
    part.q = [start, end].map((at, index) =>
      writtenAs(first + ((last - first) * (at - from)) / (to - from), DIMENSIONS.lineLoad, units, given[index]),
    );
    return [part];
  });
}

function followAnalyses(document: ModelDocument, member: Member, pieces: Piece[]): void {
  for (const [id, analysis] of Object.entries(document.analyses ?? {})) {
    const results: unknown[] = Array.isArray(analysis.results) ? analysis.results : [];
    if (results.some((result) => valueAt(result, ["member"]) === member.id))
      throw new EditRefused(`Study ${id} reads ${member.id} as one member: change or remove it first.`);
    if (analysis.member !== member.id) continue;
    if (analysis.type === "isolated-column")
      throw new EditRefused(`Analysis ${id} needs ${member.id} as one column: change or remove it first.`);
    const isAtStart = member.start.some((restraint) => "joint" in restraint && restraint.joint.id === analysis.joint);
    if (!isAtStart) analysis.member = pieces[pieces.length - 1].id;
  }
}

/** Cuts members into rigidly joined pieces, which together carry and resist what the whole did. */
export function cutMembers(document: ModelDocument, model: Model, cuts: ReadonlyMap<string, Cut[]>) {
  const members = tableOf(document, "members");
  const freshId = idMaker(members);
  const piecesOf = new Map<string, Piece[]>();
  const asBefore = { ...model, members: new Map<string, Member>() };

  for (const [id, given] of cuts) {
    const member = lookUp(model.members, id);
    const entry = members[id] as MemberEntry;
    if (goesSlack(member))
      throw new EditRefused(`${id} acts in ${String(entry.acts)} only, and goes slack as a whole: it cannot be split.`);
    const inner = [...new Map(given.map((cut) => [cut.node, cut])).values()].sort((a, b) => a.at - b.at);
    const arms = asEntry(entry.offsets);
    const stops = [
      { node: member.from, distance: 0, strained: 0, arm: arms.start },
      ...inner.map(({ node, at }) => ({ node, ...cutThrough(model, member, at) })),
      { node: member.to, distance: fullLength(member), strained: member.length, arm: arms.end },
    ];
    const pieces = stops.slice(1).map((stop, index): Piece => {
      const piece = { id: index === 0 ? id : freshId(`${id}-`), from: stops[index].distance, to: stop.distance };
      if (piece.to - piece.from < SAME_PLACE) throw new EditRefused(`A piece of ${id} would be under 1 mm long.`);
      const share = (stop.strained - stops[index].strained) / member.length;
      const part = { ...copyOf(entry), from: stops[index].node, to: stop.node };
      put(part, "start", index === 0 ? endOfPiece(entry.start, share) : undefined);
      put(part, "end", index === inner.length ? endOfPiece(entry.end, share) : undefined);
      const [start, end] = [stops[index].arm, stop.arm];
      put(part, "offsets", (start ?? end) ? copyOf({ start, end }) : undefined);
      members[piece.id] = part;
      asBefore.members.set(piece.id, member);
      return piece;
    });
    piecesOf.set(id, pieces);
    followAnalyses(document, member, pieces);
    takeIntoDiaphragm(document, member, inner);
  }

  replaceLoads(document, (load) => {
    const pieces = "member" in load ? piecesOf.get(String(load.member)) : undefined;
    return pieces ? sharedOut(load, lookUp(model.members, String(load.member)), pieces, model.units) : [load];
  });
  replaceInLists(document, (id) => piecesOf.get(id)?.map((piece) => piece.id) ?? [id]);
  const nodes = new Set([...cuts.values()].flat().map(({ node }) => node));
  const rolled = keepOrientations(document, asBefore, nodes);
  const heated = heatedMembers(document);
  const inFire = noteOn(
    [...cuts.keys()].filter((id) => heated.has(id)),
    (list) => `${list}: every piece is heated. Check the fire's unbraced length.`,
  );
  return { pieces: [...asBefore.members.keys()], notes: [...noteRolled(rolled), ...inFire] };
}

const MOST_PARTS = 100;

/** Into equal `parts`, or in two `at` metres from each member's start. */
export const split = (ids: string[], where: { parts: number } | { at: number }) =>
  editing((document, model) => {
    if ("parts" in where && !(Number.isInteger(where.parts) && where.parts >= 2 && where.parts <= MOST_PARTS))
      throw new EditRefused(`The number of parts must be a whole number from 2 to ${MOST_PARTS}.`);
    const nodes = tableOf(document, "nodes");
    const [freshId, places] = [idMaker(nodes), new Places(model.nodes)];
    const made: Picked = { nodes: [], members: [] };
    const joined: string[] = [];
    const cutsOf = (member: Member): Cut[] => {
      if ("at" in where && !(where.at > 0 && where.at < member.length))
        throw new EditRefused(`That distance does not lie on ${member.id}.`);
      const distances =
        "at" in where
          ? [where.at]
          : Array.from({ length: where.parts - 1 }, (_, index) => (member.length * (index + 1)) / where.parts);
      return distances.map((at) => {
        const point = pointOn(model, member, at);
        const there = places.at(point);
        const node = there ?? freshId("N");
        if (there === undefined) {
          nodes[node] = writtenPoint(point, model.units);
          places.add(node, point);
          made.nodes.push(node);
        } else joined.push(node);
        return { node, at };
      });
    };
    const cuts = new Map(ids.map((id) => [id, cutsOf(centreLine(model, lookUp(model.members, id)))]));
    const { pieces, notes } = cutMembers(document, model, cuts);
    return {
      made: { ...made, members: pieces },
      notes: [...notes, ...noteOn(joined, (list) => `Joined to what was at ${list}.`)],
    };
  });
