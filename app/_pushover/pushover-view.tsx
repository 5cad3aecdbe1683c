import type { PushoverResult, WallResult } from "@fixity/engine";
import { formatList, formatNumber } from "@fixity/model";
import { DRIFT_LIMIT } from "@fixity/walls";
import { useMemo } from "react";
import { PathChart } from "../_advanced/path-chart";
import { Scrubber } from "../_advanced/scrubber";
import { usePlayback } from "../_advanced/use-playback";
import { formatFixed, formatPercent } from "@/packages/views/numbers";
import { capitalised } from "@/packages/views/wording";
import { AnalysisStage, ResultToolbar, type ViewProps } from "../_results/analysis-stage";
import { Facts } from "../_ui/facts";
import { pushoverGauges } from "@/packages/views/walls/pushover-gauges";
import { pushoverTables } from "@/packages/views/walls/pushover-tables";
import { RackedWall } from "./racked-wall";

interface Props extends ViewProps<WallResult> {
  pushover: PushoverResult;
}

export function PushoverView({ pushover, ...props }: Props) {
  const { model, result } = props;
  const { curve, limitStep, peak, kappa, solver, indicative } = pushover;
  const playback = usePlayback(pushover);
  const { frame } = playback;
  const gauges = useMemo(() => pushoverGauges(model.units), [model]);
  const { length, force, stiffness } = gauges;
  const tables = useMemo(() => pushoverTables(pushover, frame, gauges), [pushover, frame, gauges]);
  const points = gauges.points(curve);
  const [at, carried] = points[frame.step];
  const drift = formatPercent((DRIFT_LIMIT * curve[frame.step][0]) / pushover.driftLimit);
  const reading = `${formatNumber(carried, 3)} ${force.unit} at ${formatNumber(at, 3)} ${length.unit}, ${drift} drift`;

  const inspector = (
    <>
      <Facts
        title={indicative.length ? "Pushover (indicative)" : "Pushover"}
        facts={[
          ["Strength", force.text(result.strength)],
          ["At", length.text(curve[limitStep][0])],
          pushover.otherWay !== null && ["The other way", force.text(pushover.otherWay)],
          peak.force > result.strength && ["Peak, past 2.5 %", force.text(peak.force)],
          result.stiffness !== null && ["Stiffness", stiffness.text(result.stiffness)],
          ["Ductility", `${pushover.hasFallen ? "" : "at least "}${formatFixed(pushover.ductility, 1)}`],
          ["Set by", result.governs],
          ["Chord compression", force.text(pushover.chordCompression)],
        ]}
        note="Unfactored. The strength is the greatest force up to 2.5 % drift, and the stiffness the secant at 40 % of it."
      />
      <Facts
        title="Model"
        facts={[
          ["Fitted factor", kappa === null ? "none" : `κ = ${formatFixed(kappa, 2)}`],
          ["Tracks", solver.tracks],
          ["Elements of", length.text(solver.elementSize)],
          ["Unknowns", solver.unknowns.toLocaleString("en")],
          ["Out of balance", `at most ${formatPercent(solver.residual)}`],
        ]}
        note={`${capitalised(formatList(pushover.leftOut))} are left out.`}
      />
    </>
  );
  return (
    <AnalysisStage {...props} {...{ tables, inspector }}>
      <ResultToolbar>
        <Scrubber label="Displacement of the wall’s top" {...{ playback, reading }} />
      </ResultToolbar>
      <div className="flex min-h-0 flex-1 max-md:flex-col max-md:*:min-h-80 md:divide-x">
        <RackedWall title={`Wall ${result.wall} under ${reading}`} {...{ pushover, frame }} />
        <div className="flex min-h-0 shrink-0 flex-col md:w-[38%]">
          <PathChart
            title={`Racking force [${force.unit}]`}
            across={`Displacement of the top [${length.unit}]`}
            limit={length.read(pushover.driftLimit)}
            traces={[
              {
                name: "now",
                colour: "var(--color-blue)",
                points,
                now: [at, carried],
                marks: [[...points[limitStep], "strength"]],
              },
            ]}
          />
        </div>
      </div>
    </AnalysisStage>
  );
}
