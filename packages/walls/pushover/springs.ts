/** Screws, contacts, anchors and straps: springs on the shift between two points. */
import type { SymmetricMatrix } from "@fixity/numerics";
import type { ScrewLaw } from "./screw-law";
import { addEntry } from "./unknowns";
import type { Part, Tap } from "./unknowns";

abstract class Spring implements Part {
  readonly groups: [Int32Array];
  forceX = 0;
  forceY = 0;
  protected xx = 0;
  protected xy = 0;
  protected yy = 0;
  private readonly byX: Float64Array;
  private readonly byY: Float64Array;

  constructor(shift: Tap) {
    this.groups = [Int32Array.from(shift, ([unknown]) => unknown)];
    this.byX = Float64Array.from(shift, ([, x]) => x);
    this.byY = Float64Array.from(shift, ([, , y]) => y);
  }

  /** Sets the force and its tangent. */
  protected abstract resist(x: number, y: number): void;

  respond(x: Float64Array, forces: Float64Array): void {
    const { byX, byY } = this;
    const unknowns = this.groups[0];
    let alongX = 0;
    let alongY = 0;
    for (let k = 0; k < unknowns.length; k++) {
      alongX += byX[k] * x[unknowns[k]];
      alongY += byY[k] * x[unknowns[k]];
    }
    this.resist(alongX, alongY);
    for (let k = 0; k < unknowns.length; k++) forces[unknowns[k]] += byX[k] * this.forceX + byY[k] * this.forceY;
  }

  stiffen(matrix: SymmetricMatrix): void {
    const { byX, byY } = this;
    const unknowns = this.groups[0];
    for (let i = 0; i < unknowns.length; i++) {
      const x = this.xx * byX[i] + this.xy * byY[i];
      const y = this.xy * byX[i] + this.yy * byY[i];
      for (let j = 0; j <= i; j++) addEntry(matrix, unknowns[i], unknowns[j], x * byX[j] + y * byY[j]);
    }
  }
}

/** In the tangent alone, as a part of the secant: it keeps the matrix definite and changes no converged force. */
const LEAST_TANGENT = 0.02;

/** It resists alike in every direction, and unloads along its secant. */
export class ScrewSpring extends Spring {
  slip = 0;
  /** The greatest slip that has been kept. */
  furthest = 0;

  constructor(
    shift: Tap,
    readonly law: ScrewLaw,
    private readonly count = 1,
  ) {
    super(shift);
  }

  protected resist(x: number, y: number): void {
    const { curve } = this.law;
    const slip = (this.slip = Math.sqrt(x * x + y * y));
    const reach = Math.max(slip, this.furthest, 1e-12);
    let next = 1;
    while (next < curve.length && curve[next][0] < reach) next++;
    const from = curve[next - 1];
    const slope = next < curve.length ? (curve[next][1] - from[1]) / (curve[next][0] - from[0]) : 0;
    const secant = (this.count * (from[1] + slope * (reach - from[0]))) / reach;
    const radial = slip < reach ? 0 : (Math.max(this.count * slope, LEAST_TANGENT * secant) - secant) / (slip * slip);
    this.forceX = secant * x;
    this.forceY = secant * y;
    this.xx = secant + radial * x * x;
    this.xy = radial * x * y;
    this.yy = secant + radial * y * y;
  }

  commit(): void {
    this.furthest = Math.max(this.furthest, this.slip);
  }
}

export interface LineLaw {
  /** Stiffnesses as it lengthens and as it shortens. */
  pulled: number;
  pushed: number;
  /** In tension; past it the spring yields for good. */
  strength?: number;
}

/** It resists along one unit vector. */
export class LineSpring extends Spring {
  force = 0;
  set = 0;
  private nextSet = 0;

  constructor(
    shift: Tap,
    private readonly along: readonly [number, number],
    private readonly law: LineLaw,
  ) {
    super(shift);
  }

  protected resist(x: number, y: number): void {
    const { pulled, pushed, strength = Infinity } = this.law;
    const [c, s] = this.along;
    const stretch = c * x + s * y - this.set;
    const stiffness = stretch > 0 ? pulled : pushed;
    const yields = stiffness * stretch > strength;
    this.force = yields ? strength : stiffness * stretch;
    this.nextSet = yields ? this.set + stretch - strength / pulled : this.set;
    const most = Math.max(pulled, pushed);
    const tangent = stretch === 0 ? most : Math.max(yields ? 0 : stiffness, 1e-6 * most);
    this.forceX = c * this.force;
    this.forceY = s * this.force;
    this.xx = tangent * c * c;
    this.xy = tangent * c * s;
    this.yy = tangent * s * s;
  }

  commit(): void {
    this.set = this.nextSet;
  }
}
