import {
  ACTIONS,
  add,
  canonicalJson,
  centreLine,
  COMPONENTS,
  cross,
  DIMENSIONS,
  fullLength,
  goesSlack,
  lookUp,
  norm,
  scale,
  subtract,
  toGlobal,
} from "@fixity/model";
import type { Load, Model, Vector } from "@fixity/model";
import { followDiaphragms } from "./diaphragms";
import { addLoads, editing, EditRefused, put, replaceLoads, tableOf, valueAt } from "./document";
import type { Entry, ModelDocument } from "./document";
import { noteOn, noteRolled } from "./notes";
import { keepOrientations, spanIn } from "./orientation";
import { dropMembers } from "./remove";
import { supportComponents } from "./restraints";
import { Places, pointOn, SAME_PLACE } from "./space";
import { inSI, writtenAs, writtenLength } from "./written";

/** Each node that goes, with the one that takes its place. A support stays put rather than a node without one. */
export function closeNodes(model: Model, reach: number, among: Iterable<string> = model.nodes.keys()) {
  const kept = new Places([], reach);
  const replaced = new Map<string, string>();
  for (const id of [...among].sort((a, b) => Number(model.supports.has(b)) - Number(model.supports.has(a)))) {
    const point = lookUp(model.nodes, id);
    const keeper = kept.at(point);
    if (keeper === undefined) kept.add(id, point);
    else replaced.set(id, keeper);
  }
  return replaced;
}

/** Two supports side by side hold what either held, and their springs add. */
function combinedSupport(document: ModelDocument, a: string, b: string): unknown {
  const [first, second] = [a, b].map((node) => valueAt(document, ["supports", node]));
  if (first === undefined) return second;
  const isMoved = Object.values(document.loadCases ?? {}).some(({ loads = [] }) =>
    loads.some((load) => "imposed" in load && (load.node === a || load.node === b)),
  );
  if (isMoved) throw new EditRefused(`${a} and ${b} are both supports, and one is moved by a load: remove one first.`);
  if (typeof first === "string" && canonicalJson(first) === canonicalJson(second)) return first;
  const [skew, otherSkew] = [first, second].map((each) => supportComponents(each).skew);
  if (canonicalJson(skew) !== canonicalJson(otherSkew))
    throw new EditRefused(`${a} and ${b} are supports with different axes: remove one first.`);
  const components = COMPONENTS.flatMap((name, index) => {
    const held = [first, second].map((each) => supportComponents(each)[name] ?? "free").filter((one) => one !== "free");
    if (held.length < 2) return held.map((one) => [name, one]);
    if (held.includes("rigid")) return [[name, "rigid"]];
    if (held.some((one) => typeof one === "object"))
      throw new EditRefused(
        `${a} and ${b} both hold ${name}, one by a joint or by contact: remove one of the supports first.`,
      );
    const dimension = index < 3 ? DIMENSIONS.stiffness : DIMENSIONS.rotationalStiffness;
    const sum = inSI(held[0], dimension, document.units) + inSI(held[1], dimension, document.units);
    return [[name, writtenAs(sum, dimension, document.units, held[0])]];
  });
  return { ...Object.fromEntries(components), ...(skew !== undefined && { skew }) };
}

/** A member's load as the force and the moment that it puts on a node. */
function atNode(model: Model, load: Load, node: string): Entry[] {
  if (load.kind !== "distributed" && load.kind !== "point") return [];
  const member = lookUp(model.members, load.member);
  // A trapezium is two triangles, each acting at a third of the length.
  const forces: [Vector, number][] =
    load.kind === "point"
      ? [[load.force, load.at]]
      : load.q.map((q, end) => [
          scale(q, (load.to - load.from) / 2),
          load.from + ((load.to - load.from) * (end + 1)) / 3,
        ]);
  let force: Vector = [0, 0, 0];
  let moment = toGlobal(member.axes, load.kind === "point" ? load.moment : [0, 0, 0]);
  for (const [local, at] of forces) {
    const global = toGlobal(member.axes, local);
    force = add(force, global);
    moment = add(moment, cross(subtract(pointOn(model, member, at), lookUp(model.nodes, node)), global));
  }
  const actions = [...force, ...moment].flatMap((value, index) =>
    Math.abs(value) < 1e-9
      ? []
      : [[ACTIONS[index], writtenAs(value, index < 3 ? DIMENSIONS.force : DIMENSIONS.moment, model.units)]],
  );
  return actions.length ? [{ node, ...Object.fromEntries(actions) }] : [];
}

/** Makes one node of those within `reach` metres of each other. */
export const mergeNodes = (reach = SAME_PLACE, among?: string[]) =>
  editing((document, model) => {
    if (!(reach > 0)) throw new EditRefused("The distance must be greater than zero.");
    const replaced = closeNodes(model, reach, among);
    if (replaced.size === 0) throw new EditRefused("No two nodes are that close.");
    const kept = (id: string) => replaced.get(id) ?? id;

    for (const [gone, keeper] of replaced) {
      if (model.supports.has(gone)) {
        put(tableOf(document, "supports"), keeper, combinedSupport(document, keeper, gone));
        put(tableOf(document, "supports"), gone, undefined);
      }
      put(tableOf(document, "nodes"), gone, undefined);
    }

    const vanished = new Map<string, string>();
    const stretch = new Map<unknown, number>();
    for (const [id, entry] of Object.entries(document.members ?? {})) {
      if (!replaced.has(entry.from) && !replaced.has(entry.to)) continue;
      const member = lookUp(model.members, id);
      const { start, end, offsets } = member;
      [entry.from, entry.to] = [kept(entry.from), kept(entry.to)];
      const gain = norm(spanIn(document, entry)) - centreLine(model, member).length;
      if (entry.from !== entry.to) stretch.set(id, 1 + gain / fullLength(member));
      else if (offsets) throw new EditRefused(`${id} would vanish, and with it its offsets: delete it first.`);
      else if (goesSlack(member) || [...start, ...end].some(({ kind }) => kind !== "rigid"))
        throw new EditRefused(`${id} would vanish, and with it a hinge, spring or joint: delete it first.`);
      else vanished.set(id, entry.from);
    }

    for (const [caseId, { loads }] of model.loadCases) {
      const carried = loads.flatMap((load) =>
        "member" in load && vanished.has(load.member) ? atNode(model, load, lookUp(vanished, load.member)) : [],
      );
      if (carried.length) addLoads(document, caseId, carried);
    }
    replaceLoads(document, (load) => {
      if (typeof load.node === "string") load.node = kept(load.node);
      const factor = stretch.get(load.member) ?? 1;
      for (const key of factor === 1 ? [] : ["at", "from", "to"].filter((each) => each in load))
        load[key] = writtenLength(factor * inSI(load[key], DIMENSIONS.length, model.units), model.units, load[key]);
      return [load];
    });

    for (const entry of Object.values(document.diaphragms ?? {})) entry.nodes &&= entry.nodes.map(kept);
    for (const entry of Object.values(document.wallPanels ?? {})) entry.nodes = entry.nodes.map(kept);

    const notes = [
      ...noteOn(replaced.keys(), (list) => `Merged ${list} into the nodes beside them.`),
      ...noteOn(vanished.keys(), (list) => `Removed ${list}, which had no length left; any loads went to the node.`),
      ...dropMembers(document, new Set(vanished.keys())),
      ...noteRolled(keepOrientations(document, model, new Set(replaced.values()))),
      ...followDiaphragms(document, model),
    ];
    return { notes, made: { nodes: [...new Set(replaced.values())], members: [] } };
  });
