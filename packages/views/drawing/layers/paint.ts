import type { Model } from "@fixity/model";
import { endsOf } from "../geometry";
import type { Layer, Pen } from "../sketch";

/** Members in colours of their own. `about` says what the colours mean. */
export function paintLayer(model: Model, paints: Map<string, Pen>, about: Omit<Layer, "draw"> = {}): Layer {
  return {
    ...about,
    paints,
    draw(sketch) {
      for (const [id, pen] of paints) {
        const member = model.members.get(id);
        if (!member) continue;
        const [start, end] = endsOf(model, member).map((point) => sketch.at(point));
        if (sketch.sees(start, end)) sketch.line(pen, [start, end]);
      }
    },
  };
}
