import type { IdealisedCurves, WallCyclesResult } from "@fixity/engine";
import { formatNumber } from "@fixity/model";
import type { FactList } from "../facts";
import { formatPercent } from "../numbers";
import type { PushoverGauges } from "./pushover-gauges";

const SOURCES: Record<WallCyclesResult["source"], string> = {
  pushover: "the pushover",
  "monotonic-test": "a monotonic test",
  "cyclic-test": "a cyclic test",
};

const ENVELOPES = { curve: "the curve itself", eeep: "EEEP", "four-point": "four-point backbone" };

export function curveFacts(
  result: WallCyclesResult,
  way: IdealisedCurves,
  { length, force }: PushoverGauges,
): FactList {
  const { directions, source } = result;
  return {
    title: "Curve",
    facts: [
      ["From", SOURCES[source]],
      result.wall !== null && ["Wall", result.wall],
      [directions.length > 1 ? `Peak, ${way.direction}` : "Peak", force.text(way.peak.force)],
      ["At", length.text(way.peak.displacement)],
    ],
  };
}

export function pivotFacts(result: WallCyclesResult, { length, energy }: PushoverGauges): FactList {
  const { pivot, protocol, test } = result;
  return {
    title: "Pivot hysteresis",
    facts: [
      ["Envelope", ENVELOPES[pivot.envelope]],
      ["Unloading α", formatNumber(pivot.alpha, 3)],
      ["Pinching β", formatNumber(pivot.beta, 3)],
      pivot.misfit !== null && ["Misses the test by", `${formatPercent(pivot.misfit)} of its peak`],
      protocol !== null && ["CUREE reference Δ", length.text(protocol.reference)],
      ["Cycles", result.cycles.length],
      ["Dissipated", energy.text(result.energy)],
      test !== null && ["In the test", energy.text(test.energy)],
    ],
    note: pivot.fitted && "Fitted to the record by least squares.",
  };
}
