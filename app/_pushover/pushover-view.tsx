import type { PushoverResult, WallResult } from "@fixity/engine";
import { formatNumber } from "@fixity/model";
import { DRIFT_LIMIT } from "@fixity/walls";
import { useMemo } from "react";
import { PathChart } from "../_advanced/path-chart";
import { Scrubber } from "../_advanced/scrubber";
import { usePlayback } from "../_advanced/use-playback";
import { formatPercent } from "@/packages/views/numbers";
import { AnalysisStage, ResultToolbar, type ViewProps } from "../_results/analysis-stage";
import { Facts } from "../_ui/facts";
import { pushoverGauges } from "@/packages/views/walls/pushover-gauges";
import { pushoverTables } from "@/packages/views/walls/pushover-tables";
import { RackedWall } from "./racked-wall";
import { pushoverFacts } from "@/packages/views/walls/pushover-facts";
import { wallModelFacts } from "@/packages/views/walls/pushover-facts";

interface Props extends ViewProps<WallResult> {
  pushover: PushoverResult;
}

export function PushoverView({ pushover, ...props }: Props) {
  const { model, result } = props;
  const { curve, limitStep } = pushover;
  const playback = usePlayback(pushover);
  const { frame } = playback;
  const gauges = useMemo(() => pushoverGauges(model.units), [model]);
  const { length, force } = gauges;
  const tables = useMemo(() => pushoverTables(pushover, frame, gauges), [pushover, frame, gauges]);
  const points = gauges.points(curve);
  const [at, carried] = points[frame.step];
  const drift = formatPercent((DRIFT_LIMIT * curve[frame.step][0]) / pushover.driftLimit);
  const reading = `${formatNumber(carried, 3)} ${force.unit} at ${formatNumber(at, 3)} ${length.unit}, ${drift} drift`;

  const inspector = (
    <>
      <Facts {...pushoverFacts(result, pushover, gauges)} />
      <Facts {...wallModelFacts(pushover, gauges)} />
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
