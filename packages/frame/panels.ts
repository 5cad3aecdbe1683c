/**
 * A wall in a frame is two crossed diagonals whose forces are equal and opposite. They resist racking alone, so they
 * take no gravity load from the columns that shorten beside them.
 */
import type { Joint, Model, PanelLaw, Vector, WallPanel } from "@fixity/model";
import type { Layout } from "./system/layout";

export function lawOf({ id, law }: WallPanel): PanelLaw {
  if (!law) throw new RangeError(`Wall panel ${id} has not been given its law.`);
  return law;
}

/**
 * For each node, what its displacement adds to the racking: the mean of one diagonal's lengthening and the other's
 * shortening, over cos θ. Times the wall's shear, it is also the force that the node exerts on the wall.
 */
export function cornersOf({ nodes }: Model, panel: WallPanel): [node: string, direction: Vector][] {
  return panel.nodes.map((node, corner) => {
    const [here, opposite] = [node, panel.nodes[(corner + 2) % 4]].map((id) => nodes.get(id) ?? [NaN, NaN, NaN]);
    const by = (corner % 2 ? -0.5 : 0.5) / panel.width;
    return [node, [by * (here[0] - opposite[0]), by * (here[1] - opposite[1]), by * (here[2] - opposite[2])]];
  });
}

/** The same, freedom by freedom. */
export const rackingTerms = (model: Model, layout: Layout, panel: WallPanel): [freedom: number, weight: number][] =>
  cornersOf(model, panel).flatMap(([node, direction]) =>
    direction.map((weight, k): [number, number] => [layout.freedomsOf(node) + k, weight]),
  );

/** From any displacements of the nodes. */
export const rackingOf = (model: Model, panel: WallPanel, shiftOf: (node: string) => ArrayLike<number>) =>
  cornersOf(model, panel).reduce((sum, [node, direction]) => {
    const shift = shiftOf(node);
    return sum + direction[0] * shift[0] + direction[1] * shift[1] + direction[2] * shift[2];
  }, 0);

/** The end of the backbone's highest part. */
export const peakOf = (backbone: [number, number][]) => backbone.reduce((a, b) => (b[1] >= a[1] ? b : a));

export function curvesOfPanel(points: [number, number][]): Pick<Joint, "hogging" | "sagging"> {
  const curve = { law: "multilinear", points } as const;
  return { hogging: curve, sagging: curve };
}

/** Under a load that only grows, a backbone is of use as far as its peak, and never falls. */
export function risingPart(backbone: [number, number][]): [number, number][] {
  let most = 0;
  return backbone
    .slice(0, backbone.indexOf(peakOf(backbone)) + 1)
    .map(([at, force]) => [at, (most = Math.max(most, force))]);
}

export const withPanelLaws = (model: Model, lawFor: (panel: WallPanel) => PanelLaw): Model =>
  model.wallPanels.size === 0
    ? model
    : { ...model, wallPanels: new Map([...model.wallPanels].map(([id, own]) => [id, { ...own, law: lawFor(own) }])) };

export const withLinearPanels = (model: Model) =>
  withPanelLaws(model, (panel) => ({ stiffness: lawOf(panel).stiffness }));
