import { noiseOf } from "@fixity/frame";
import type { ForceName, StaticSolution } from "@fixity/frame";
import { lookUp } from "@fixity/model";
import type { Piecewise } from "@fixity/numerics";

export type Range = ReturnType<Piecewise["extremes"]>;
export type Forces = (name: ForceName) => Piecewise;

/** A member's forces in one combination. Each is worked out when it is first asked for. */
export class Diagrams {
  private readonly forces: Partial<Record<ForceName, Piecewise>> = {};
  private readonly ranges: Partial<Record<ForceName, Range>> = {};

  /** `spread` is an earthquake's peak, which comes with either sign. Its breaks include those of the force. */
  constructor(
    private readonly find: Forces,
    readonly spread?: Forces,
  ) {}

  force(name: ForceName): Piecewise {
    return (this.forces[name] ??= this.find(name));
  }

  range(name: ForceName): Range {
    return (this.ranges[name] ??= this.findRange(name));
  }

  /** The greatest size anywhere. */
  peak(name: ForceName): number {
    const { min, max } = this.range(name);
    return Math.max(max, -min);
  }

  /** With the earthquake adding to it (1), taking from it (-1), or making it greater in size. */
  at(name: ForceName, at: number, before = false, sign?: number): number {
    const value = this.force(name).at(at, before);
    return this.spread ? value + (sign ?? (value < 0 ? -1 : 1)) * this.spread(name).at(at, before) : value;
  }

  private findRange(name: ForceName): Range {
    if (!this.spread) return this.force(name).extremes();
    const spread = this.spread(name);
    const [low, high] = [-1, 1].map((sign) => this.force(name).on(spread.breaks).plus(sign, spread).extremes());
    return { ...high, min: low.min, minAt: low.minAt };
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

export function loadedBy(name: string, solution: StaticSolution): Loaded {
  const forces = new Map(solution.members.map((own) => [own.member.id, own.forces]));
  return { name, noise: noiseOf(solution), diagrams: (id) => new Diagrams((force) => lookUp(forces, id)[force]) };
}
