import { add, lookUp, scale, type Model, type Vector } from "@fixity/model";
import { copyDiaphragms } from "./diaphragms";
import { copyOf, editing, EditRefused, idMaker, put, tableOf, valueAt } from "./document";
import type { Entry, MemberEntry, ModelDocument, Picked } from "./document";
import { noteOn } from "./notes";
import { heatedMembers } from "./references";
import { nodesOf } from "./selecting";
import { Places } from "./space";
import { copyPanels } from "./wall-panels";
import { writtenPoint } from "./written";

const MOST_COPIED = 50_000;

/** Where a copy goes, and what that does to what it carries. */
export interface Placing {
  point: (original: Vector) => Vector;
  member?: (id: string, copy: MemberEntry) => void;
  support?: (node: string, written: unknown) => unknown;
  load?: (load: Entry) => Entry;
}

const pairKey = (a: string, b: string) => (a < b ? `${a}\n${b}` : `${b}\n${a}`);
const stemOf = (id: string, otherwise: string) => /^(\p{L}+)[\d-]/u.exec(id)?.[1] ?? otherwise;

/** A copy joins the nodes that are already where it lands, and doubles nothing: only what is new gets supports and loads. */
export function placeCopies(
  document: ModelDocument,
  model: Model,
  picked: Picked,
  placings: Placing[],
  withLoads: boolean,
) {
  const [nodes, members] = [tableOf(document, "nodes"), tableOf(document, "members")];
  const [nodeId, memberId] = [idMaker(nodes), idMaker(members)];
  const places = new Places(model.nodes);
  const pairs = new Set(Array.from(model.members.values(), ({ from, to }) => pairKey(from, to)));
  const loadLists = Object.values(document.loadCases ?? {}).map(({ loads = [] }) => ({ loads, before: [...loads] }));
  const originals = nodesOf(model, picked);
  const made: Picked = { nodes: [], members: [] };
  const [unloaded, untied]: string[][] = [[], []];

  for (const placing of placings) {
    const landed = new Map<string, string>();
    const fresh = { node: new Map<unknown, string>(), member: new Map<unknown, string>() };
    for (const id of originals) {
      const point = placing.point(lookUp(model.nodes, id));
      const there = places.at(point);
      const copy = there ?? nodeId("N");
      landed.set(id, copy);
      if (there !== undefined) continue;
      nodes[copy] = writtenPoint(point, model.units, document.nodes?.[id]);
      places.add(copy, point);
      fresh.node.set(id, copy);
      made.nodes.push(copy);
      if (!model.supports.has(id)) continue;
      const support = valueAt(document, ["supports", id]);
      put(tableOf(document, "supports"), copy, placing.support?.(id, support) ?? support);
    }
    untied.push(...copyDiaphragms(document, model, landed, fresh.node));
    copyPanels(document, model, landed);
    for (const id of picked.members) {
      const original = members[id] as MemberEntry;
      const [from, to] = [lookUp(landed, original.from), lookUp(landed, original.to)];
      if (pairs.has(pairKey(from, to))) continue;
      pairs.add(pairKey(from, to));
      const [copy, entry] = [memberId(stemOf(id, "M")), { ...copyOf(original), from, to }];
      placing.member?.(id, entry);
      members[copy] = entry;
      fresh.member.set(id, copy);
      made.members.push(copy);
    }
    for (const { loads, before } of withLoads ? loadLists : [])
      for (const load of before) {
        const on = "node" in load ? "node" : "member";
        const copy = fresh[on].get(load[on]);
        const joined = on === "node" ? landed.get(String(load.node)) : undefined;
        if (copy !== undefined) loads.push({ ...(placing.load?.(load) ?? load), [on]: copy });
        else if (joined !== undefined && joined !== load.node) unloaded.push(joined);
      }
  }
  if (made.nodes.length + made.members.length === 0)
    throw new EditRefused("The copy would lie on what is already there.");
  const heated = heatedMembers(document);
  const notes = [
    ...noteOn(unloaded, (list) => `No node loads were copied to ${list}, which stood there already.`),
    ...noteOn(untied, (list) => `Unlike their originals, these are in no diaphragm: ${list}.`),
    ...noteOn(
      picked.members.filter((id) => heated.has(id)),
      (list) => `The copies of ${list} are not in the fire.`,
    ),
  ];
  return { made, notes };
}

/** `count` copies, each `step` metres on from the last. */
export const copy = (picked: Picked, step: Vector, count = 1, withLoads = true) =>
  editing((document, model) => {
    if (!Number.isInteger(count) || count < 1) throw new EditRefused("The number of copies must be 1, 2, 3, …");
    if (count * (picked.nodes.length + picked.members.length) > MOST_COPIED)
      throw new EditRefused(`That would make more than ${MOST_COPIED.toLocaleString("en")} nodes and members.`);
    const placings = Array.from({ length: count }, (_, index) => ({
      point: (original: Vector) => add(original, scale(step, index + 1)),
    }));
    return placeCopies(document, model, picked, placings, withLoads);
  });
