import type { PushoverResult, WallResult } from "@fixity/engine";
import { formatList } from "@fixity/model";
import type { FactList } from "../facts";
import { formatFixed, formatPercent } from "../numbers";
import { capitalised } from "../wording";
import type { PushoverGauges } from "./pushover-gauges";

export function pushoverFacts(
  result: WallResult,
  pushover: PushoverResult,
  { length, force, stiffness }: PushoverGauges,
): FactList {
  const { curve, limitStep, peak, indicative } = pushover;
  return {
    title: indicative.length ? "Pushover (indicative)" : "Pushover",
    facts: [
      ["Strength", force.text(result.strength)],
      ["At", length.text(curve[limitStep][0])],
      pushover.otherWay !== null && ["The other way", force.text(pushover.otherWay)],
      peak.force > result.strength && ["Peak, past 2.5 %", force.text(peak.force)],
      result.stiffness !== null && ["Stiffness", stiffness.text(result.stiffness)],
      ["Ductility", `${pushover.hasFallen ? "" : "at least "}${formatFixed(pushover.ductility, 1)}`],
      ["Set by", result.governs],
      ["Chord compression", force.text(pushover.chordCompression)],
    ],
    note: "Unfactored. The strength is the greatest force up to 2.5 % drift, and the stiffness the secant at 40 % of it.",
  };
}

export function wallModelFacts(pushover: PushoverResult, { length }: PushoverGauges): FactList {
  const { kappa, solver } = pushover;
  return {
    title: "Model",
    facts: [
      ["Fitted factor", kappa === null ? "none" : `κ = ${formatFixed(kappa, 2)}`],
      ["Tracks", solver.tracks],
      ["Elements of", length.text(solver.elementSize)],
      ["Unknowns", solver.unknowns.toLocaleString("en")],
      ["Out of balance", `at most ${formatPercent(solver.residual)}`],
    ],
    note: `${capitalised(formatList(pushover.leftOut))} are left out.`,
  };
}
