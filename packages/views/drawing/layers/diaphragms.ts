import { cross, subtract, type Model, type Vector } from "@fixity/model";
import { nodeAt } from "../geometry";
import { lineKey, type Layer } from "../sketch";

/** The convex outline in plan, by Andrew's monotone chain. */
function outlineOf(points: Vector[]): Vector[] {
  const sorted = points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  return [sorted, sorted.toReversed()].flatMap((side) => {
    const chain: Vector[] = [];
    for (const point of side) {
      const turnsLeft = ([a, b]: Vector[]) => cross(subtract(b, a), subtract(point, a))[2] > 0;
      while (chain.length > 1 && !turnsLeft(chain.slice(-2))) chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  });
}

/** Each as a tinted plate with a broad edge, which is all that shows from the side. */
export function diaphragmsLayer(model: Model): Layer {
  const outlines = Array.from(model.diaphragms.values(), ({ nodes }) =>
    outlineOf(nodes.map((id) => nodeAt(model, id))),
  );
  return {
    keys: outlines.length ? [lineKey("floor", "Diaphragm")] : [],
    draw(sketch) {
      for (const outline of outlines) {
        const points = outline.map((point) => sketch.at(point));
        sketch.polygon("floor-area", points);
        sketch.polygon("floor", points);
      }
    },
  };
}
