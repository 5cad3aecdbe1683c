import type { Cycle, WallCyclesResult } from "@fixity/engine";
import { useMemo, useState } from "react";
import { PathChart, type Trace } from "../_advanced/path-chart";
import { AnalysisStage, ResultToolbar, type ViewProps } from "../_results/analysis-stage";
import { Choices } from "../_ui/choices";
import { Facts } from "../_ui/facts";
import { cyclesTables } from "@/packages/views/walls/cycles-tables";
import { pushoverGauges } from "@/packages/views/walls/pushover-gauges";
import { curveFacts } from "@/packages/views/walls/cycles-facts";
import { pivotFacts } from "@/packages/views/walls/cycles-facts";

export function CyclesView(props: ViewProps<WallCyclesResult>) {
  const { model, result } = props;
  const { directions, test, source } = result;
  const [shown, setShown] = useState("positive");
  const gauges = useMemo(() => pushoverGauges(model.units), [model]);
  const tables = useMemo(() => cyclesTables(result, gauges), [result, gauges]);
  const { length, force, energy } = gauges;
  const way = directions.find(({ direction }) => direction === shown) ?? directions[0];
  const axes = { title: `Force [${force.unit}]`, across: `Displacement [${length.unit}]` };

  const trace = (name: string, colour: string, points: Trace["points"] | null | undefined, dash?: string): Trace[] =>
    points ? [{ name, colour: `var(--color-${colour})`, points: gauges.points(points), dash }] : [];
  const idealised = [
    ...trace(source === "pushover" ? "Pushover" : test ? "Envelope" : "Test", "ink", way.curve),
    ...trace("EEEP", "blue", way.eeep.points),
    ...trace("Four-point", "orange", way.fourPoint, "7 3"),
    ...trace("Fülöp-Dubina I", "green", way.fulopDubinaI.points, "2 3"),
    ...trace("Fülöp-Dubina II", "purple", way.fulopDubinaII?.points, "9 3 2 3"),
  ];
  const histories = [
    ...(test ? [{ name: "Test", colour: "var(--color-muted)", cycles: test.cycles }] : []),
    { name: "Pivot rules", colour: "var(--color-blue)", dash: test ? "4 2" : undefined, cycles: result.cycles },
  ];
  const loopsOf = (cycles: Cycle[]) => gauges.points(cycles.flatMap(({ points }) => points));
  const energyOf = (cycles: Cycle[]): Trace["points"] => [
    [0, 0],
    ...cycles.map(({ cumulativeEnergy }, index): [number, number] => [index + 1, energy.read(cumulativeEnergy)]),
  ];

  const inspector = (
    <>
      <Facts {...curveFacts(result, way, gauges)} />
      <Facts {...pivotFacts(result, gauges)} />
    </>
  );
  return (
    <AnalysisStage {...props} {...{ tables, inspector }}>
      <ResultToolbar>
        <Choices
          label="Chart"
          chosen={shown}
          onChoose={setShown}
          choices={[
            ...directions.map(({ direction }) => ({
              id: direction,
              text: directions.length > 1 ? `Idealised, ${direction}` : "Idealised curves",
            })),
            { id: "loops", text: "Loops and energy" },
          ]}
        />
      </ResultToolbar>
      <div className="flex min-h-0 flex-1 max-md:flex-col max-md:*:min-h-80 md:divide-x">
        {shown === "loops" ? (
          <>
            <PathChart {...axes} traces={histories.map((own) => ({ ...own, width: 1, points: loopsOf(own.cycles) }))} />
            <div className="flex min-h-0 shrink-0 flex-col md:w-[38%]">
              <PathChart
                title={`Dissipated [${energy.unit}]`}
                across="Cycle"
                traces={histories.map((own) => ({ ...own, points: energyOf(own.cycles) }))}
              />
            </div>
          </>
        ) : (
          <PathChart {...axes} traces={idealised} />
        )}
      </div>
    </AnalysisStage>
  );
}
