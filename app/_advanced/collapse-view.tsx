import type { CollapseResult } from "@fixity/engine";
import { formatNumber } from "@fixity/model";
import { useMemo } from "react";
import { formatFixed } from "@/packages/views/numbers";
import { AnalysisStage, type ViewProps } from "../_results/analysis-stage";
import { Facts } from "../_ui/facts";
import { MethodFacts } from "./method-facts";
import { PathChart } from "./path-chart";
import { originName, pathTables } from "@/packages/views/path/path-tables";
import { Player } from "./player";
import { usePathGauges } from "./use-gauges";
import { usePlayback } from "./use-playback";

const CAUSES: Record<CollapseResult["cause"], string> = {
  peak: "the peak of the load",
  bifurcation: "a bifurcation",
  ductility: "plastic deformation",
  deformation: "large rotation",
  "joint-shear": "a joint's shear",
};

export function CollapseView(props: ViewProps<CollapseResult>) {
  const { model, result, asked, selection, onSelect } = props;
  const { path, tracked, limitStep, events } = result;
  const [playback, gauges] = [usePlayback(result), usePathGauges(model)];
  const { step } = playback.frame;
  const tables = useMemo(() => pathTables(result, playback.frame, false, gauges), [result, playback.frame, gauges]);
  const sense = path[path.length - 1].displacement < 0 ? -1 : 1;
  const points = path.map(({ displacement, factor }): [number, number] => [
    sense * gauges.movement.read(displacement),
    factor,
  ]);
  const stage = step === limitStep ? ", the limit" : step > limitStep ? ", past the limit" : "";
  const firstYield = events.find(({ kind }) => kind === "yield" || kind === "joint-yield");

  const inspector = (
    <>
      <Facts
        title="Collapse"
        facts={[
          ["Load", result.load],
          ["Limit factor", formatNumber(result.limitFactor)],
          ["Set by", CAUSES[result.cause]],
          ["Starts in", originName(result.origin)],
          firstYield && ["First yield at", formatNumber(firstYield.factor, 3)],
        ]}
      />
      {asked?.type === "collapse" && <MethodFacts method={asked} />}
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
