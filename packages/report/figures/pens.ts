/** How the pens and tones of a sketch look on paper. Widths are in pixels. */
import type { Tone } from "@/packages/views/drawing/labels";
import { BANDS, type Pen } from "@/packages/views/drawing/sketch";
import type { Ink } from "../pdf/canvas";
import { BAND_COLOURS, COLOURS } from "../pdf/theme";

const { ink, muted, ghost, white, blue, green, orange, purple, accent, danger, line, edge } = COLOURS;

export const TONES: Record<Tone, string> = {
  ...{ name: muted, value: ink, load: purple, reaction: green, positive: blue, negative: orange },
  ...{ shape: blue, axis: accent, alarm: danger },
};

/** `weight` is that of a member. */
export function inksFor(weight: number): Record<Pen, Ink> {
  const pen = (stroke: string, width = 1.2, more: Ink = {}): Ink => ({ stroke, width, ...more });
  const area = (fill: string, opacity: number): Ink => ({ fill, opacity });
  // Each band is also broader than the last, so that it reads in black and white.
  const ranked = (colour: string, rank = 2) => pen(colour, weight * (1.5 + 0.2 * rank));
  const bands = Object.fromEntries(BANDS.map((band, rank) => [band, ranked(BAND_COLOURS[rank], rank)]));
  const thin = Math.min(weight, 1.2);
  return {
    ...(bands as Record<(typeof BANDS)[number], Ink>),
    ...{ grid: pen(line), "grid-axis": pen(edge), guide: pen(accent), "guide-area": area(accent, 0.08) },
    ...{ floor: pen(blue, 4 * weight, { opacity: 0.2 }), "floor-area": area(blue, 0.08) },
    ...{ wall: pen(green, 1.2, { dash: [2, 3] }), "wall-area": area(green, 0.08) },
    ...{ heat: pen(orange, 10, { opacity: 0.4 }), halo: pen(accent, 8, { opacity: 0.3 }) },
    ...{ load: pen(purple), "load-area": area(purple, 0.08), reaction: pen(green, 1.8) },
    ...{ positive: pen(blue, thin), "positive-area": area(blue, 0.17) },
    ...{ negative: pen(orange, thin), "negative-area": area(orange, 0.17) },
    ...{ member: pen(ink, weight), ghost: pen(ghost, thin), arm: pen(ink, 2.4 * weight, { isSquare: true }) },
    ...{ tie: pen(ink, thin, { dash: [6, 4] }), strut: pen(ink, weight, { dash: [7, 4, 0.5, 4] }) },
    ...{ "hue-grey": ranked(ghost, -2), "hue-dashed": { ...ranked(muted, -2), dash: [5, 6] } },
    ...{
      "hue-blue": ranked(blue),
      "hue-green": ranked(green),
      "hue-purple": ranked(purple),
      "hue-orange": ranked(orange),
    },
    ...{ support: pen(muted, 1.2, { fill: white }), "support-solid": pen(muted, 1.2, { fill: muted }) },
    ...{ end: pen(green, 1.4, { fill: white }), "end-solid": pen(green, 1.4, { fill: green }) },
    ...{ shape: pen(blue, 1.1 * weight), swing: pen(blue, 1.1 * weight), node: pen(ink, 1.2, { fill: ink }) },
    ...{ axis: pen(accent), "axis-y": pen(green, 1.2, { dash: [3, 2.5] }), "axis-z": pen(purple, 2) },
    alarm: pen(danger, 2),
  };
}
