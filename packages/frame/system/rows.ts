import type { Layout } from "./layout";
import type { Part } from "./part";

export type TapsOf = Pick<Part, "taps" | "firstTap" | "tapCount">;

/** A part's taps as weighted sums of equations. One list serves all parts in turn, so nothing is allocated. */
export class Rows {
  readonly equations: number[] = [];
  readonly weights: number[] = [];
  /** Where each tap's terms start, and lastly where they end. */
  readonly starts: number[] = [0];
  private count = 0;

  constructor(private readonly layout: Layout) {}

  read({ taps: { starts, freedoms, weights }, firstTap, tapCount }: TapsOf): void {
    this.count = 0;
    for (let i = 0; i < tapCount; i++) {
      for (let term = starts[firstTap + i]; term < starts[firstTap + i + 1]; term++)
        this.add(freedoms[term], weights[term]);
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
