/** The unknowns of a plane model, and what its parts have in common. */
import type { SymmetricMatrix } from "@fixity/numerics";

/** The first three are known: the ground along the wall, the ground in any other sense, and the jack's travel. */
export const [GROUND_X, GROUND, JACK] = [0, 1, 2];
export const KNOWN = 3;

/** How a point moves: each unknown, with the shift along x and y that a unit of it gives. */
export type Tap = readonly (readonly [unknown: number, x: number, y: number])[];

export const ON_GROUND: Tap = [
  [GROUND_X, 1, 0],
  [GROUND, 0, 1],
];

/** The shift of one point from another, with each unknown once. */
export function relative(point: Tap, from: Tap): Tap {
  const sums = new Map<number, [number, number, number]>();
  for (const [tap, sign] of [[point, 1] as const, [from, -1] as const])
    for (const [unknown, x, y] of tap) {
      const [, sumX, sumY] = sums.get(unknown) ?? [0, 0, 0];
      sums.set(unknown, [unknown, sumX + sign * x, sumY + sign * y]);
    }
  return [...sums.values()].filter(([, x, y]) => Math.abs(x) + Math.abs(y) > 1e-12);
}

export function shiftOf(tap: Tap, x: Float64Array): [number, number] {
  let [alongX, alongY] = [0, 0];
  for (const [unknown, byX, byY] of tap) {
    alongX += byX * x[unknown];
    alongY += byY * x[unknown];
  }
  return [alongX, alongY];
}

export class Unknowns {
  /** Of the blocks that the sparse solver orders. */
  readonly sizes: number[] = [];
  readonly blockOf: number[] = Array<number>(KNOWN).fill(-1);
  /** For each unknown, the length that turns its residual into a force. */
  readonly levers: number[] = Array<number>(KNOWN).fill(Infinity);

  /** One block, with an unknown for each lever. Returns the first. */
  add(...levers: number[]): number {
    const first = this.levers.length;
    this.blockOf.push(...levers.map(() => this.sizes.length));
    this.levers.push(...levers);
    this.sizes.push(levers.length);
    return first;
  }
}

/** Adds to the entry (i, j), which is also the entry (j, i), unless either is known. */
export function addEntry(matrix: SymmetricMatrix, i: number, j: number, value: number): void {
  if (i >= KNOWN && j >= KNOWN) matrix.add(i - KNOWN, j - KNOWN, value);
}

export interface Part {
  /** Each group's unknowns are all coupled in the tangent. */
  readonly groups: readonly ArrayLike<number>[];
  /** Its tangent never changes. */
  readonly isLinear?: boolean;
  /** A trial: adds the resistance at `x` to `forces`, and changes no past. */
  respond(x: Float64Array, forces: Float64Array): void;
  /** Adds a tangent of the last trial that is never negative. */
  stiffen(matrix: SymmetricMatrix): void;
  /** Keeps the last trial. */
  commit?(): void;
}
