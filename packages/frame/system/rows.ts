import type { Layout } from "./layout";
import type { Tap } from "./part";

/** A part's taps as weighted sums of equations. One list serves all parts in turn, so nothing is allocated. */
export class Rows {
  readonly equations: number[] = [];
  readonly weights: number[] = [];
  /** Where each tap's terms start, and lastly where they end. */
  readonly starts: number[] = [0];
  private count = 0;

  constructor(private readonly layout: Layout) {}

  read(taps: readonly Tap[]): void {
    this.count = 0;
    for (let i = 0; i < taps.length; i++) {
      const { at, direction, lever } = taps[i];
      for (let k = 0; k < 3; k++) this.add(at + k, direction[k]);
      if (lever) for (let k = 0; k < 3; k++) this.add(at + 3 + k, lever[k]);
      this.starts[i + 1] = this.count;
    }
  }

  private add(freedom: number, weight: number): void {
    if (weight === 0) return;
    const equation = this.layout.equationOf[freedom];
    if (equation >= 0) {
      this.equations[this.count] = equation;
      this.weights[this.count++] = weight;
    } else
      for (const [leader, share] of this.layout.followers.get(freedom)?.leaders ?? []) this.add(leader, weight * share);
  }
}
