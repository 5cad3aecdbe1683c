import { shift, turned, type Point } from "./vector";
import type { Size } from "./view";

export type Tone = "name" | "value" | "load" | "reaction" | "positive" | "negative" | "shape" | "axis" | "alarm";

export interface Label {
  text: string;
  at: Point;
  /** The side of `at` that the label prefers, as a unit vector. */
  away: Point;
  tone: Tone;
  /** The very point that a value belongs to. It gets a dot, and a leader if the label has to stand off. */
  anchor?: Point;
  /** Where labels compete for room, the higher one stays. Names are below 1 and values above. */
  priority: number;
}

export interface PlacedLabel extends Label {
  centre: Point;
  /** Where the leader ends, for a label that stands off. */
  leader?: Point;
}

const HALF_HEIGHT = 7;
const CLEARANCE = 4;
const BESIDE = [0, 0.7, -0.7, 1.4, -1.4].map((turn) => ({ turn, standOff: 0 }));
const ON_A_LEADER = [...BESIDE, ...[16, 30].flatMap((standOff) => BESIDE.map(({ turn }) => ({ turn, standOff })))];

/** For a frame that covers this many square pixels. Zooming in brings more. */
export const labelsThatFit = (area: number) => Math.min(160, Math.round(16 + area / 6000));

export const halfWidth = (text: string) => text.length * 3.2 + 2;

/** Gives each label a free place beside its point, most important first, and drops those that find none. */
export function placeLabels(labels: Label[], size: Size, limit: number): PlacedLabel[] {
  const placed: PlacedLabel[] = [];
  const candidates = labels.toSorted((a, b) => b.priority - a.priority).slice(0, limit * 8);
  for (const label of candidates) {
    if (placed.length === limit) break;
    const half = halfWidth(label.text);
    const isFree = (x: number, y: number) =>
      x >= half &&
      x <= size.width - half &&
      y >= HALF_HEIGHT &&
      y <= size.height - HALF_HEIGHT &&
      placed.every(
        ({ centre, text }) =>
          Math.abs(centre[1] - y) >= 2 * HALF_HEIGHT || Math.abs(centre[0] - x) >= half + halfWidth(text),
      );
    for (const { turn, standOff } of label.anchor ? ON_A_LEADER : BESIDE) {
      const side = turned(label.away, turn);
      const [x, y] = shift(label.at, side, standOff);
      const centre: Point = [x + side[0] * (half + CLEARANCE), y + side[1] * (HALF_HEIGHT + CLEARANCE)];
      if (!isFree(centre[0], centre[1])) continue;
      placed.push({ ...label, centre, leader: standOff ? shift([x, y], side, CLEARANCE) : undefined });
      break;
    }
  }
  return placed;
}
