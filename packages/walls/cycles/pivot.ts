/**
 * Pivot hysteresis, after Dowell, Seible and Wilson (1998), without the softening of the elastic lines. No path that
 * loads is steeper than the line that would unload from it, and that is why no closed loop can make energy.
 */
import { between, forceAt, forceOnLine, lastPoint, peakIndex } from "./curve";
import type { Curve, CurvePoint } from "./curve";

export interface PivotParameters {
  /** No less than `beta`. */
  alpha: number;
  beta: number;
}

export const DEFAULT_PIVOT: PivotParameters = { alpha: 10, beta: 0.25 };

/** One direction's rules, as if it were the positive one. Its envelope's first point after the origin is yield. */
class Direction {
  readonly envelope: Curve;
  private readonly stiffness: number;
  private readonly yieldForce: number;
  private readonly peak: CurvePoint;

  constructor(
    given: Curve,
    private readonly parameters: PivotParameters,
  ) {
    this.yieldForce = given[1][1];
    this.stiffness = given[1][1] / given[1][0];
    const envelope = given.slice(0, 2);
    for (const [at, force] of given.slice(2)) {
      const before = lastPoint(envelope);
      envelope.push([at, Math.max(0, Math.min(force, forceOnLine(this.pivot, before, at)))]);
    }
    // Past its last point an envelope that was falling falls on, to nothing. Any other stays level.
    const [[d0, f0], [d1, f1]] = envelope.slice(-2);
    if (f1 < f0 && f1 > 0) envelope.push([d1 + (f1 * (d1 - d0)) / (f0 - f1), 0]);
    this.envelope = envelope;
    this.peak = envelope[peakIndex(envelope)];
  }

  /** The displacement that stays on unloading from a point. */
  setAfter([at, force]: CurvePoint): number {
    const offset = at - force / this.stiffness;
    const reach = this.parameters.alpha * this.yieldForce;
    if (Math.abs(offset) <= 1e-12 * this.envelope[1][0]) return 0;
    return (offset * reach) / (reach + Math.sign(offset) * force);
  }

  /** From no force at `start`, to the furthest point reached so far and on along the envelope. */
  loadingPath(start: number, furthest: number): Curve {
    const target: CurvePoint = [furthest, forceAt(this.envelope, furthest)];
    const left = furthest > this.peak[0] ? target[1] / this.peak[1] : 1;
    const force = Math.min(this.parameters.beta * left * this.yieldForce, target[1]);
    const pinch: CurvePoint = [force / this.stiffness, force];
    const knee = start <= 0 ? [pinch] : start < pinch[0] ? [this.meeting(start, pinch, target)] : [];
    return [[start, 0], ...knee, target, ...this.envelope.filter(([at]) => at > furthest)];
  }

  private get pivot(): CurvePoint {
    const force = -this.parameters.alpha * this.yieldForce;
    return [force / this.stiffness, force];
  }

  /** From right of the elastic line, the way to the pinching point is too steep: this is the steepest that is not. */
  private meeting(start: number, pinch: CurvePoint, target: CurvePoint): CurvePoint {
    const above = ([at, force]: CurvePoint) => force - forceOnLine(this.pivot, [start, 0], at);
    const [first, second] = [above(pinch), Math.min(0, above(target))];
    return first > 0 ? between(pinch, target, first / (first - second)) : pinch;
  }
}

/** A wall that is being cycled. It moves exactly, from one change of branch to the next, so no step size matters. */
export class Pivot {
  private readonly directions: [Direction, Direction];
  private readonly furthest: number[];
  /** The sign of the force: 0 for positive. The next three are mirrored with it, so that their force is positive. */
  private side = 0;
  private path: Curve;
  /** How far the path has been followed. Short of it, the wall is on the line that unloads from there. */
  private top: CurvePoint = [0, 0];
  private here: CurvePoint = [0, 0];

  /** Both envelopes are given as positive. */
  constructor(envelopes: readonly [Curve, Curve], parameters: PivotParameters) {
    this.directions = [new Direction(envelopes[0], parameters), new Direction(envelopes[1], parameters)];
    this.furthest = envelopes.map((envelope) => envelope[1][0]);
    this.path = this.directions[0].loadingPath(0, this.furthest[0]);
  }

  get force(): number {
    return this.signed(this.here)[1];
  }

  /** What unloading would give back. */
  get storedEnergy(): number {
    return (this.here[1] * (this.here[0] - this.directions[this.side].setAfter(this.top))) / 2;
  }

  /** Returns each corner on the way, and the end. */
  moveTo(displacement: number): CurvePoint[] {
    const passed: CurvePoint[] = [];
    const visit = (point: CurvePoint) => {
      if (point[0] !== this.here[0]) passed.push(this.signed(point));
      this.here = point;
    };
    let to = this.side ? -displacement : displacement;
    let set = this.directions[this.side].setAfter(this.top);
    if (to < set) {
      visit([set, 0]);
      this.side = 1 - this.side;
      [to, set] = [-to, -set];
      this.top = this.here = [set, 0];
      this.path = this.directions[this.side].loadingPath(set, this.furthest[this.side]);
    }
    if (to <= this.top[0]) visit([to, forceOnLine([set, 0], this.top, to)]);
    else {
      visit(this.top);
      for (const corner of this.path) if (corner[0] > this.top[0] && corner[0] < to) visit(corner);
      visit((this.top = [to, forceAt(this.path, to)]));
      this.furthest[this.side] = Math.max(this.furthest[this.side], to);
    }
    return passed;
  }

  private signed([at, force]: CurvePoint): CurvePoint {
    return this.side ? [0 - at, 0 - force] : [at + 0, force];
  }
}
