import { byMember, FORCE_NAMES, noiseOf } from "@fixity/frame";
import type { ForceName, MemberFields, StaticSolution } from "@fixity/frame";
import type { Piecewise } from "@fixity/numerics";

export type Range = ReturnType<Piecewise["extremes"]>;
/** Each force's least and greatest value in turn, or NaN until they are known. */
export const unknownBounds = () => new Array<number>(2 * FORCE_NAMES.length).fill(NaN);
export type Forces = (name: ForceName) => Piecewise;

/** A member's forces in one combination. Each is worked out when it is first asked for. */
export class Diagrams {
  // In the order of FORCE_NAMES. A building makes so many of these that records by name are slow.
  private readonly forces = new Array<Piecewise | undefined>(FORCE_NAMES.length);

  /**
   * `spread` is an earthquake's peak, which comes with either sign. Its breaks include those of the force.
   * `bounds` are small enough to keep for a whole building, and most combinations are asked for no more.
   */
  constructor(
    private readonly find: Forces,
    readonly spread?: Forces,
    private readonly bounds = unknownBounds(),
  ) {}

  force(name: ForceName): Piecewise {
    return (this.forces[FORCE_NAMES.indexOf(name)] ??= this.find(name));
  }

  least(name: ForceName): number {
    return this.bounds[this.boundsAt(name)];
  }

  most(name: ForceName): number {
    return this.bounds[this.boundsAt(name) + 1];
  }

  /** The greatest size anywhere. */
  peak(name: ForceName): number {
    const at = this.boundsAt(name);
    return Math.max(this.bounds[at + 1], -this.bounds[at]);
  }

  /** With the earthquake adding to it (1), taking from it (-1), or making it greater in size. */
  at(name: ForceName, at: number, before = false, sign?: number): number {
    const value = this.force(name).at(at, before);
    return this.spread ? value + (sign ?? (value < 0 ? -1 : 1)) * this.spread(name).at(at, before) : value;
  }

  range(name: ForceName): Range {
    if (!this.spread) return this.force(name).extremes();
    const spread = this.spread(name);
    const [low, high] = [-1, 1].map((sign) => this.force(name).on(spread.breaks).plus(sign, spread).extremes());
    return { ...high, min: low.min, minAt: low.minAt };
  }

  private boundsAt(name: ForceName): number {
    const at = 2 * FORCE_NAMES.indexOf(name);
    if (Number.isNaN(this.bounds[at])) {
      const { min, max } = this.range(name);
      this.bounds[at] = min;
      this.bounds[at + 1] = max;
    }
    return at;
  }
}

/** The frame in one combination, as the checks see it. */
export interface Loaded {
  name: string;
  /** A force below this is round-off. */
  noise: number;
  columnsOnly?: boolean;
  diagrams(member: string): Diagrams;
}

/** `kept` stands for the solution's members, where the rest of it is not to stay in memory. */
export function loadedBy(
  name: string,
  solution: StaticSolution,
  kept: readonly Pick<MemberFields, "forces">[] = solution.members,
): Loaded {
  const fieldsOf = byMember(solution.system.model, kept);
  return { name, noise: noiseOf(solution), diagrams: (id) => new Diagrams((force) => fieldsOf(id).forces[force]) };
}
