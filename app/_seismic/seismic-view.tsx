import type { ModalResult, SpectrumResult } from "@fixity/engine";
import { formatNumber } from "@fixity/model";
import { useMemo } from "react";
import { PathChart } from "../_advanced/path-chart";
import { usePathGauges } from "../_advanced/use-gauges";
import { Drawing } from "../_drawing/drawing";
import { modeLayer } from "../_drawing/layers/shape";
import { ghostLayers } from "../_drawing/pictures";
import { lineKey } from "../_drawing/sketch";
import { formatPercent } from "../_lib/numbers";
import { useSlice } from "../_model/use-slice";
import { amend, useAddress } from "../_project/address";
import { AnalysisStage, ResultToolbar, type ViewProps } from "../_results/analysis-stage";
import { Choices } from "../_ui/choices";
import { Facts, type Fact } from "../_ui/facts";
import { seismicTables } from "./seismic-tables";

function SpectrumChart({
  result: { spectrum, periods, accelerations },
  index,
}: {
  result: SpectrumResult;
  index: number;
}) {
  const marks = periods.map((period, mode): [number, number] => [period, accelerations[mode]]);
  // A table may run on far past any period of the frame.
  const last = spectrum.findIndex(([period]) => period >= Math.max(3, 1.2 * periods[0]));
  const points = last < 0 ? spectrum : spectrum.slice(0, last + 1);
  return (
    <div className="flex min-h-0 shrink-0 flex-col md:w-[38%]">
      <PathChart
        title="Sa/g"
        across="period [s]"
        traces={[{ name: `mode ${index + 1}`, colour: "var(--color-blue)", points, marks, now: marks[index] }]}
      />
    </div>
  );
}

export function SeismicView(props: ViewProps<ModalResult | SpectrumResult>) {
  const { model, result, selection, onSelect } = props;
  const { modes, totalMass, massShare } = result;
  const asked = Number(useAddress().address.mode) - 1;
  const index = modes[asked] ? asked : 0;
  const gauges = usePathGauges(model);
  const tables = useMemo(() => seismicTables(result, model.plane, gauges), [result, model, gauges]);
  const { shown, picker, sliceId, facing } = useSlice(model);
  const layers = useMemo(
    () => [
      ...ghostLayers(shown),
      { ...modeLayer(shown, modes[index].members), keys: [lineKey("shape", "Mode shape")] },
    ],
    [shown, modes, index],
  );
  const axes = (["x", "y", "z"] as const).filter((axis) => totalMass[axis] > 0);

  const inspector = (
    <>
      {result.type === "spectrum" && (
        <Facts
          title="Earthquake"
          facts={[
            [`Base shear along ${result.direction}`, gauges.force.text(result.baseShear)],
            ["Modes combined by", result.combination],
            result.directions !== null && ["Directions by", result.directions],
            result.behaviourFactor !== null && ["Behaviour factor", formatNumber(result.behaviourFactor)],
          ]}
        />
      )}
      <Facts
        title="Mass"
        facts={[
          ["From the load", result.mass],
          ...axes.map((axis): Fact => [
            `Along ${axis}`,
            `${formatPercent(massShare[axis])} of ${formatNumber(totalMass[axis] / 1000, 3)} t`,
          ]),
          ["Modes, by pivot count", result.modeCount.count],
        ]}
        note="The count is made apart from the search, so a skipped mode would show."
      />
    </>
  );
  const choices = modes.map(({ period }, id) => ({ id, text: `${id + 1}: ${formatNumber(period, 3)} s` }));
  return (
    <AnalysisStage {...props} convertsUnits {...{ tables, inspector }}>
      <ResultToolbar>
        <Choices label="Mode" choices={choices} chosen={index} onChoose={(id) => amend({ mode: String(id + 1) })} />
        {picker}
      </ResultToolbar>
      <div className="flex min-h-0 flex-1 max-md:flex-col max-md:*:min-h-80 md:divide-x">
        <Drawing
          key={sliceId}
          linked
          title={`Mode ${index + 1}`}
          model={shown}
          {...{ facing, layers, selection, onSelect }}
        />
        {result.type === "spectrum" && <SpectrumChart {...{ result, index }} />}
      </div>
    </AnalysisStage>
  );
}
