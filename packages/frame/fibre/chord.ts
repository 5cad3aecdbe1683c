import type { Vector } from "@fixity/model";

/**
 * The line between an element's ends, in its member's axes. Its turn is the least rotation that takes local x onto it,
 * split into a part towards y and a part towards z. That holds at any size, and leaves twist out of the kinematics,
 * so lateral-torsional buckling cannot arise.
 */
export class Chord {
  length = 0;
  readonly turn = new Float64Array(2);
  /** The derivatives of the length and of the two turns, each by the three components of the chord. */
  readonly gradient = new Float64Array(9);
  private angle = 0;
  /** The direction of the turn in the y-z plane. */
  private ny = 0;
  private nz = 1;

  constructor(span: Vector) {
    this.moveTo(...span);
  }

  moveTo(x: number, y: number, z: number): void {
    const off = Math.sqrt(y * y + z * z);
    const length = (this.length = Math.sqrt(x * x + off * off));
    const angle = (this.angle = Math.atan2(off, x));
    const ny = (this.ny = off ? y / off : 0);
    const nz = (this.nz = off ? z / off : 1);
    const { turn, gradient } = this;
    turn[0] = angle * ny;
    turn[1] = angle * nz;
    const [sine, inward, around] = [off / length ** 2, x / length ** 2, off ? angle / off : 1 / length];
    gradient[0] = x / length;
    gradient[1] = y / length;
    gradient[2] = z / length;
    gradient[3] = -sine * ny;
    gradient[4] = inward * ny * ny + around * nz * nz;
    gradient[5] = gradient[7] = (inward - around) * ny * nz;
    gradient[6] = -sine * nz;
    gradient[8] = inward * nz * nz + around * ny * ny;
  }

  /** The second derivative of N·length + Qy·turn[0] + Qz·turn[1], as a full 3 × 3 matrix. */
  curvature(N: number, Qy: number, Qz: number, out: Float64Array): void {
    const { angle, length, ny, nz, gradient } = this;
    const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
    const isSmall = angle < 1e-4;
    const ratio = isSmall ? 1 : angle / sin;
    const [along, across] = [(Qy * ny + Qz * nz) / length ** 2, (Qz * ny - Qy * nz) / length ** 2];
    const side = N / length + along * (isSmall ? (-2 * angle) / 3 : (cos - ratio) / sin);
    const mixed = across * (isSmall ? angle / 3 : (1 - ratio * cos) / sin);
    // With the chord, these make a right-angled set: the way that it is turning, and the way square to that.
    const ahead = [-sin, cos * ny, cos * nz];
    const aside = [0, -nz, ny];
    for (let i = 0; i < 3; i++)
      for (let j = 0; j <= i; j++)
        out[3 * i + j] = out[3 * j + i] =
          (N / length) * ahead[i] * ahead[j] +
          side * aside[i] * aside[j] +
          mixed * (ahead[i] * aside[j] + aside[i] * ahead[j]) -
          along * (gradient[i] * ahead[j] + ahead[i] * gradient[j]) -
          across * ratio * (gradient[i] * aside[j] + aside[i] * gradient[j]);
  }
}
