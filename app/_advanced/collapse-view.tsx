import type { CollapseResult } from "@fixity/engine";
import { useMemo } from "react";
import { formatFixed } from "@/packages/views/numbers";
import { AnalysisStage, type ViewProps } from "../_results/analysis-stage";
import { Facts } from "../_ui/facts";
import { PathChart } from "./path-chart";
import { pathTables } from "@/packages/views/path/path-tables";
import { Player } from "./player";
import { usePathGauges } from "./use-gauges";
import { usePlayback } from "./use-playback";
import { methodFacts } from "@/packages/views/path/method-facts";
import { collapseFacts } from "@/packages/views/path/collapse-facts";

export function CollapseView(props: ViewProps<CollapseResult>) {
  const { model, result, asked, selection, onSelect } = props;
  const { path, tracked, limitStep } = result;
  const [playback, gauges] = [usePlayback(result), usePathGauges(model)];
  const { step } = playback.frame;
  const tables = useMemo(() => pathTables(result, playback.frame, false, gauges), [result, playback.frame, gauges]);
  const sense = path[path.length - 1].displacement < 0 ? -1 : 1;
  const points = path.map(({ displacement, factor }): [number, number] => [
    sense * gauges.movement.read(displacement),
    factor,
  ]);
  const stage = step === limitStep ? ", the limit" : step > limitStep ? ", past the limit" : "";

  const inspector = (
    <>
      <Facts {...collapseFacts(result)} />
      {asked?.type === "collapse" && <Facts {...methodFacts(asked)} />}
    </>
  );
  return (
    <AnalysisStage {...props} convertsUnits {...{ tables, inspector }}>
      <Player
        label="Step of the load path"
        reading={`${formatFixed(path[step].factor, 3)} × the load${stage}`}
        {...{ model, result, playback, gauges, selection, onSelect }}
      >
        <PathChart
          title="Load factor"
          across={`${sense < 0 ? "−" : ""}${tracked.component} of ${tracked.member} at x = ${gauges.length.text(tracked.x)} [${gauges.movement.unit}]`}
          traces={[{ name: "now", colour: "var(--color-blue)", points, now: points[step] }]}
        />
      </Player>
    </AnalysisStage>
  );
}
