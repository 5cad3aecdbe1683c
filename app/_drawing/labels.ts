import { turned, type Point } from "./vector";
import type { Size } from "./view";

export type Tone = "name" | "load" | "reaction" | "positive" | "negative" | "shape" | "axis" | "alarm";

export interface Label {
  text: string;
  at: Point;
  /** The side of `at` that the label prefers, as a unit vector. */
  away: Point;
  tone: Tone;
  /** Where labels compete for room, the higher one stays. Names are below 1 and values above. */
  priority: number;
}

export interface PlacedLabel extends Label {
  centre: Point;
}

const HALF_HEIGHT = 7;
const CLEARANCE = 4;
const TURNS = [0, 0.7, -0.7, 1.4, -1.4];

export const halfWidth = (text: string) => text.length * 3.2 + 2;

/** Gives each label a free place beside its point, most important first, and drops those that find none. */
export function placeLabels(labels: Label[], size: Size, limit: number): PlacedLabel[] {
  const placed: PlacedLabel[] = [];
  const candidates = labels.toSorted((a, b) => b.priority - a.priority).slice(0, limit * 8);
  for (const label of candidates) {
    if (placed.length === limit) break;
    const half = halfWidth(label.text);
    const isFree = ([x, y]: Point) =>
      x >= half &&
      x <= size.width - half &&
      y >= HALF_HEIGHT &&
      y <= size.height - HALF_HEIGHT &&
      placed.every(
        ({ centre, text }) =>
          Math.abs(centre[1] - y) >= 2 * HALF_HEIGHT || Math.abs(centre[0] - x) >= half + halfWidth(text),
      );
    const centre = TURNS.map((turn): Point => {
      const [dx, dy] = turned(label.away, turn);
      return [label.at[0] + dx * (half + CLEARANCE), label.at[1] + dy * (HALF_HEIGHT + CLEARANCE)];
    }).find(isFree);
    if (centre) placed.push({ ...label, centre });
  }
  return placed;
}
