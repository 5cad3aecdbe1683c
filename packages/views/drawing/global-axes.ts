import { arrow } from "./arrows";
import type { Sketch } from "./sketch";
import { GLOBAL_AXES, shift, unit, type Point } from "./vector";
import { heading, ORIENTATIONS, type View } from "./view";

const SMALLEST_WITH_AXES = 350;

export function drawGlobalAxes(sketch: Sketch) {
  if (sketch.view.width < SMALLEST_WITH_AXES) return;
  const origin: Point = [34, sketch.view.height - 26];
  GLOBAL_AXES.forEach((axis, index) => {
    const seen = heading(sketch.view, axis);
    if (Math.hypot(...seen) < 0.2) return;
    const tip = shift(origin, seen, 22);
    arrow(sketch, "ghost", origin, tip, 5);
    sketch.label({ text: "XYZ"[index], at: tip, away: unit(seen), tone: "name", priority: 9 });
  });
}

export const SAMPLE_VIEW: View = { ...ORIENTATIONS.XZ, centre: [0, 0, 0], scale: 1, width: 24, height: 20 };
