/** Keeps diaphragms true to their nodes as those are moved, removed and copied. */
import { DIMENSIONS, lookUp, type Member, type Model } from "@fixity/model";
import { editing, EditRefused, freeId, put, tableOf, type ModelDocument } from "./document";
import { noteOn } from "./notes";
import { pointIn } from "./orientation";
import { storeysOf } from "./selecting";
import { SAME_PLACE } from "./space";
import { inSI, writtenLength } from "./written";

const isAt = (document: ModelDocument, level: number) => (node: string) =>
  Math.abs(pointIn(document, node)[2] - level) <= SAME_PLACE;

function standApart(document: ModelDocument, nodes: string[]): boolean {
  const points = nodes.map((node) => pointIn(document, node));
  return points.some(([x, y]) => Math.hypot(x - points[0][0], y - points[0][1]) > 2 * SAME_PLACE);
}

/** After nodes have moved or gone. A floor that moves as a whole takes its diaphragm along; a node that leaves it, leaves. */
export function followDiaphragms(document: ModelDocument, before: Model): string[] {
  const [left, gone]: string[][] = [[], []];
  for (const [id, entry] of Object.entries(document.diaphragms ?? {})) {
    const was = lookUp(before.diaphragms, id);
    const nodes = [...new Set(entry.nodes ?? was.nodes)].filter((node) => Object.hasOwn(document.nodes ?? {}, node));
    const first = nodes.length > 1 ? pointIn(document, nodes[0])[2] : was.level;
    const hasMoved = !nodes.some(isAt(document, was.level)) && nodes.every(isAt(document, first));
    const level = hasMoved ? first : was.level;
    const kept = nodes.filter(isAt(document, level));
    left.push(...nodes.filter((node) => !isAt(document, level)(node)));
    if (!standApart(document, entry.nodes ? kept : Object.keys(document.nodes ?? {}).filter(isAt(document, level)))) {
      put(tableOf(document, "diaphragms"), id, undefined);
      gone.push(id);
    } else if (entry.nodes) entry.nodes = kept;
    else if (hasMoved) entry.level = writtenLength(level, document.units, entry.level);
  }
  return [
    ...noteOn(left, (list) => `Off the level of the diaphragm, and no longer in it: ${list}.`),
    ...noteOn(gone, (list) => `Also removed diaphragm ${list}, with no two nodes left.`),
  ];
}

/** The nodes that cut a member with both ends in a list join that list, as they would join a level. */
export function takeIntoDiaphragm(document: ModelDocument, { from, to }: Member, cuts: { node: string }[]): void {
  const lists = Object.values(document.diaphragms ?? {}).map(({ nodes = [] }) => nodes);
  const free = cuts.map(({ node }) => node).filter((node) => !lists.some((list) => list.includes(node)));
  lists.find((list) => list.includes(from) && list.includes(to))?.push(...free);
}

/** The diaphragms at a height, as the document now has them. */
const diaphragmsAt = (document: ModelDocument, height: number) =>
  Object.entries(document.diaphragms ?? {}).filter(([, { level, nodes = [] }]) =>
    level === undefined
      ? isAt(document, height)(nodes[0])
      : Math.abs(inSI(level, DIMENSIONS.length, document.units) - height) <= SAME_PLACE,
  );

/**
 * `landed` has each original's copy, and `fresh` those that are new. Copies on the same floor join its diaphragm, and a
 * whole floor that is copied to a level with none gets its own. Gives the copies that are left in no diaphragm.
 */
export function copyDiaphragms(
  document: ModelDocument,
  model: Model,
  landed: ReadonlyMap<string, string>,
  fresh: ReadonlyMap<unknown, string>,
): string[] {
  return [...model.diaphragms].flatMap(([id, { nodes }]) => {
    const made = nodes.flatMap((node) => fresh.get(node) ?? []);
    if (made.length === 0) return [];
    const height = pointIn(document, made[0])[2];
    const there = diaphragmsAt(document, height);
    if (there.some(([, entry]) => entry.level !== undefined)) return [];
    const own = there.find(([other]) => other === id)?.[1];
    if (own) return (own.nodes?.push(...made), []);
    if (there.length || !nodes.every((node) => landed.has(node))) return made;
    const { level } = document.diaphragms?.[id] ?? {};
    tableOf(document, "diaphragms")[freeId(document.diaphragms, "F", true)] =
      level === undefined
        ? { nodes: nodes.map((node) => lookUp(landed, node)) }
        : { level: writtenLength(height, document.units, level) };
    return [];
  });
}

/** At each level that has beams and no diaphragm yet, but for one that stands on supports. */
export const addFloorDiaphragms = editing((document, model) => {
  const levels = storeysOf(model)
    .map(({ level }) => level)
    .filter(
      (level) => diaphragmsAt(document, level).length === 0 && ![...model.supports.keys()].some(isAt(document, level)),
    );
  if (levels.length === 0) throw new EditRefused("Every floor has a diaphragm or a support already.");
  const ids = levels.map((level) => {
    const id = freeId(document.diaphragms, "F", true);
    tableOf(document, "diaphragms")[id] = { level: writtenLength(level, document.units) };
    return id;
  });
  return { notes: noteOn(ids, (list) => `Added ${list}.`) };
});
