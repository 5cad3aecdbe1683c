import type { MemberCheck } from "../checks-result";

export type Outcome = MemberCheck["outcome"];
export type Judged = Pick<MemberCheck, "outcome" | "utilisation" | "governing" | "load">;

export const RANKS: Outcome[] = ["passes", "not checked", "fails"];

export const isWorse = (a: Judged, b: Judged | undefined) =>
  !b ||
  RANKS.indexOf(a.outcome) > RANKS.indexOf(b.outcome) ||
  (a.outcome === b.outcome && (a.utilisation ?? 0) > (b.utilisation ?? 0));
