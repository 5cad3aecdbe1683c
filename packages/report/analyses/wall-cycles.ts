import type { Cycle, IdealisedCurves, WallCyclesResult } from "@fixity/engine";
import { curveFacts, pivotFacts } from "@/packages/views/walls/cycles-facts";
import { cyclesTables } from "@/packages/views/walls/cycles-tables";
import { pushoverGauges } from "@/packages/views/walls/pushover-gauges";
import { chartFigure, LOOKS, titled, type Series } from "../figures/chart";
import { listing } from "../tables/listing";
import type { Account, Source } from "./account";

export function cyclesAccount({ model, result }: Source<WallCyclesResult>): Account {
  const gauges = pushoverGauges(model.units);
  const { directions, test, source } = result;
  const axes = { x: titled("Displacement", gauges.length), y: titled("Force", gauges.force) };

  function idealised({ direction, curve, eeep, fourPoint, fulopDubinaI, fulopDubinaII }: IdealisedCurves) {
    const curves = {
      [source === "pushover" ? "Pushover" : "Test"]: curve,
      EEEP: eeep.points,
      "Four-point": fourPoint,
      "Fülöp-Dubina I": fulopDubinaI.points,
      "Fülöp-Dubina II": fulopDubinaII?.points,
    };
    const series = Object.entries(curves).flatMap(([name, own]) => (own ? [{ name, points: gauges.points(own) }] : []));
    return chartFigure({
      caption: `Idealised curves${directions.length > 1 ? `, ${direction}` : ""}.`,
      ...axes,
      series,
    });
  }
  const loops = (name: string, cycles: Cycle[], look: number): Series => ({
    ...{ name, ink: { ...LOOKS[look], width: 0.5 } },
    points: gauges.points(cycles.flatMap(({ points }) => points)),
  });
  const series = [loops("Pivot rules", result.cycles, 0), ...(test ? [loops("Test", test.cycles, 1)] : [])];
  return {
    facts: [...directions.map((way) => curveFacts(result, way, gauges)), pivotFacts(result, gauges)],
    figures: () => [...directions.map(idealised), chartFigure({ caption: "Loops.", ...axes, series })],
    listings: cyclesTables(result, gauges).map((table) =>
      listing(table, table.title === "Cycles" ? "on-request" : "whole"),
    ),
  };
}
