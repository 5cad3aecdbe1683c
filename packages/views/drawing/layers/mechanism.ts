import type { Model, Vector } from "@fixity/model";
import { nodeAt, typicalLength } from "../geometry";
import { lineKey, type Layer, type Sketch } from "../sketch";
import { step } from "../vector";

/** No member strains in a mechanism, so each stays straight between its nodes. */
export function mechanismLayer(model: Model, motion: Record<string, Vector>): Layer {
  const moves = new Map(Object.entries(motion));
  const reach = 0.16 * typicalLength(model);
  const members = [...model.members.values()].filter(({ from, to }) => moves.has(from) || moves.has(to));
  const moved = (id: string, sense: number) => step(nodeAt(model, id), moves.get(id) ?? [0, 0, 0], sense * reach);
  const draw = (sketch: Sketch, pen: "shape" | "swing", sense: number) => {
    for (const { from, to } of members) sketch.line(pen, [sketch.at(moved(from, sense)), sketch.at(moved(to, sense))]);
  };
  return {
    keys: [lineKey("shape", "Free motion")],
    caption: "One way in which the frame can move with no member straining.",
    prefersLines: true,
    extent: [...moves.keys()].filter((id) => model.nodes.has(id)).flatMap((id) => [moved(id, 1), moved(id, -1)]),
    draw: (sketch) => draw(sketch, "shape", 1),
    swing: (sketch, sense) => draw(sketch, "swing", sense),
  };
}
