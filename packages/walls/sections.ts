/** Gross properties on the mid-line, with square corners. `Iy` is for bending in the wall's plane, and `Ix` out of it. */
import type { Channel, Wall } from "@fixity/model";

export interface ThinSection {
  A: number;
  Ix: number;
  Iy: number;
  J: number;
  Cw: number;
  /** From the centroid to the shear centre. */
  x0: number;
  /** From the centroid to the furthest fibre, in the wall's plane. */
  reach: number;
}

function midLine({ web, flange, lip, thickness: t }: Channel) {
  return { a: web - t, b: flange - (lip > 0 ? t : t / 2), c: Math.max(lip - t / 2, 0), t };
}

export function channelSection(channel: Channel): ThinSection {
  const { a, b, c, t } = midLine(channel);
  const A = t * (a + 2 * b + 2 * c);
  const centroid = (t * b * (b + 2 * c)) / A;
  const Ix = (t / 12) * (a ** 3 + 6 * b * a * a + 6 * c * a * a - 12 * a * c * c + 8 * c ** 3);
  const shearCentre = (t * b * (3 * a * a * b + 6 * a * a * c - 8 * c ** 3)) / (12 * Ix);
  const warping =
    2 * a ** 3 * b +
    3 * a * a * b * b +
    c * (6 * a ** 3 + 12 * a * a * (b + c) + 48 * a * b * c + 8 * c * c * (a + 14 * b + 6 * c));
  return {
    A,
    Ix,
    Iy: 2 * t * b * b * (b / 3 + c) - A * centroid ** 2,
    J: (A * t * t) / 3,
    Cw: ((a * b * t) ** 2 * warping) / (144 * Ix),
    x0: centroid + shearCentre,
    reach: channel.flange - t / 2 - centroid,
  };
}

export function chordSection({ stud, chords }: Pick<Wall, "stud" | "chords">): ThinSection {
  const one = channelSection(stud);
  if (chords.studs === 1) return one;
  const { a, b, c, t } = midLine(stud);
  const arm = chords.arrangement === "boxed" ? one.reach : stud.flange - one.reach;
  return {
    A: 2 * one.A,
    Ix: 2 * one.Ix,
    Iy: 2 * (one.Iy + one.A * arm ** 2),
    J: 2 * one.J,
    // Of the I that two studs make back to back. A box is not checked for twisting.
    Cw: ((t * b * b) / 3) * (a * a * b + 3 * a * a * c + 6 * a * c * c + 4 * c ** 3),
    x0: 0,
    reach: stud.flange,
  };
}
