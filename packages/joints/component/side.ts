/** A joint is worked out with its tension side up. Sagging is the same calculation on the mirrored joint. */
import type { Mark } from "./design";

export interface Side {
  name: "Hogging" | "Sagging";
  tension: "top" | "bottom";
  compression: "top" | "bottom";
  /** Turns a position below the top of the beam into a depth below its tension face, and back. */
  flip(position: number): number;
}

export const sidesOf = (beamDepth: number): [hogging: Side, sagging: Side] => [
  { name: "Hogging", tension: "top", compression: "bottom", flip: (position) => position },
  {
    name: "Sagging",
    tension: "bottom",
    compression: "top",
    flip: (position) => Math.round((beamDepth - position) * 1e9) / 1e9,
  },
];

/** Rows `first` to `last` may together carry `resistance`. */
export interface Limit {
  name: string;
  mark: Mark;
  resistance: number;
  mode?: 1 | 2 | 3;
  first: number;
  last: number;
}

export const markRows = (part: Mark["part"], side: Side, depths: readonly number[]): Mark => ({
  part,
  level: side.tension,
  rows: depths.map(side.flip),
});
