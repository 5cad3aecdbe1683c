/** A part's unknowns, listed one by one. Parts that are alike arrive at the same list, and so share its arrays. */
export class Unknowns {
  /** Weights for the last unknown alone. */
  readonly lastAlone: readonly number[];
  /** Weights for how much the second shape moves more than the first. */
  readonly lengthening: readonly number[];
  private readonly longer: Map<number, Unknowns>[] = [];

  constructor(
    readonly shapes: readonly number[] = [],
    readonly signs: readonly number[] = [],
  ) {
    this.lastAlone = shapes.map((_, index) => Number(index === shapes.length - 1));
    this.lengthening = shapes.map((shape, index) => (shape === 0 ? -signs[index] : signs[index]));
  }

  /** With one more, which moves `shape` by `sign`. */
  and(shape: number, sign: number): Unknowns {
    const bySign = (this.longer[shape] ??= new Map());
    let next = bySign.get(sign);
    if (!next) bySign.set(sign, (next = new Unknowns([...this.shapes, shape], [...this.signs, sign])));
    return next;
  }
}
