import type { Vector } from "@fixity/model";
import type { Layer } from "@/packages/views/drawing/sketch";
import { shift, unit, type Point } from "@/packages/views/drawing/vector";

/** What a tool is about to make: a line through `points`, with `text` at the last. */
export function guideLayer(points: Vector[], text?: string): Layer {
  return {
    draw(sketch) {
      const corners = points.map((point) => sketch.at(point));
      if (corners.length > 1) sketch.line("guide", corners);
      for (const corner of corners) sketch.circle("guide", corner, 4);
      const [last, away] = [corners.at(-1), unit([1, -1])];
      if (text && last) sketch.label({ text, at: shift(last, away, 8), away, tone: "axis", priority: 9 });
    },
  };
}

export function boxLayer([from, to]: [Point, Point]): Layer {
  const corners: Point[] = [from, [to[0], from[1]], to, [from[0], to[1]]];
  return {
    draw(sketch) {
      sketch.polygon("guide-area", corners);
      sketch.polygon("guide", corners);
    },
  };
}
