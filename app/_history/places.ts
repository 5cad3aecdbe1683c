import type { Address } from "../_project/address";

/** The changes from one revision to another, with the figures of the given runs, or else of their latest. */
export const comparisonOf = (from: number, to: number, runs: { fromRun?: string; toRun?: string } = {}): Address => ({
  ...{ tab: "history", history: "compare", revision: undefined },
  ...{ from: String(from), to: String(to), fromRun: runs.fromRun, toRun: runs.toRun },
});
