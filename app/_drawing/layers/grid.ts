import { roundDown } from "@/packages/views/numbers";
import type { Layer } from "@/packages/views/drawing/sketch";
import type { Point } from "@/packages/views/drawing/vector";
import { axesIn, landOn, pointIn, type WorkPlane } from "@/packages/views/drawing/work-plane";

const CLOSEST_PIXELS = 14;

/** The work plane's grid over the whole window, thinned where its lines would crowd. */
export function gridLayer(plane: WorkPlane): Layer {
  return {
    draw(sketch) {
      const { view } = sketch;
      const window: Point[] = [0, view.width].flatMap((x) => [0, view.height].map((y): Point => [x, y]));
      const corners = window.map((corner) => landOn(plane, view, corner)).filter((corner) => corner !== null);
      if (corners.length === 0 || !(plane.grid > 0)) return;
      const pixels = plane.grid * view.scale * Math.abs(view.toward[plane.axis]);
      const spacing = plane.grid * Math.max(1, roundDown((2.5 * CLOSEST_PIXELS) / pixels));
      const ranges = axesIn(plane).map((axis) => corners.map((corner) => corner[axis]));
      ranges.forEach((values, which) => {
        const across = [Math.min(...ranges[1 - which]), Math.max(...ranges[1 - which])];
        for (let line = Math.ceil(Math.min(...values) / spacing); line * spacing <= Math.max(...values); line++) {
          const ends = across.map((end) =>
            which ? pointIn(plane, end, line * spacing) : pointIn(plane, line * spacing, end),
          );
          sketch.line(line === 0 ? "grid-axis" : "grid", [sketch.at(ends[0]), sketch.at(ends[1])]);
        }
      });
    },
  };
}
