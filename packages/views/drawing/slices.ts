import type { Model, Vector } from "@fixity/model";

/** A level or a frame line of a space frame: the plane where one global coordinate is `at` metres. */
export interface Slice {
  id: string;
  axis: number;
  at: number;
}

/** Coordinates that agree to a tenth of a millimetre lie in one plane. */
const planeOf = (position: Vector | undefined, axis: number) => position && Math.round(position[axis] * 1e4) / 1e4;

/** Every such plane that holds at least two members. */
export function slicesOf(model: Model): Slice[] {
  if (model.plane) return [];
  return [2, 1, 0].flatMap((axis) => {
    const counts = new Map<number, number>();
    for (const { from, to } of model.members.values()) {
      const at = planeOf(model.nodes.get(from), axis);
      if (at !== undefined && at === planeOf(model.nodes.get(to), axis)) counts.set(at, (counts.get(at) ?? 0) + 1);
    }
    const planes = [...counts].filter(([, count]) => count > 1 && count < model.members.size).map(([at]) => at);
    return planes.sort((a, b) => a - b).map((at) => ({ id: `${"xyz"[axis]}${at}`, axis, at }));
  });
}

/** The part of a model that lies in a slice. It is only for drawing. */
export function sliced(model: Model, { axis, at }: Slice): Model {
  const nodes = new Map([...model.nodes].filter(([, position]) => planeOf(position, axis) === at));
  const members = new Map([...model.members].filter(([, { from, to }]) => nodes.has(from) && nodes.has(to)));
  const supports = new Map([...model.supports].filter(([id]) => nodes.has(id)));
  const loadCases = new Map(
    Array.from(model.loadCases, ([id, { loads, selfWeight }]) => [
      id,
      { selfWeight, loads: loads.filter((load) => ("node" in load ? nodes.has(load.node) : members.has(load.member))) },
    ]),
  );
  const diaphragms = new Map(
    [...model.diaphragms]
      .map(([id, own]) => [id, { ...own, nodes: own.nodes.filter((node) => nodes.has(node)) }] as const)
      .filter(([, own]) => own.nodes.length > 1),
  );
  return { ...model, nodes, members, supports, diaphragms, loadCases };
}
