import type { ModalResult, SpectrumResult } from "@fixity/engine";
import { formatNumber } from "@fixity/model";
import { useMemo } from "react";
import { usePathGauges } from "../_advanced/use-gauges";
import { Drawing } from "../_drawing/drawing";
import { modeLayer } from "@/packages/views/drawing/layers/shape";
import { ghostLayers } from "@/packages/views/drawing/pictures";
import { lineKey } from "@/packages/views/drawing/sketch";
import { useSlice } from "../_model/use-slice";
import { amend, useAddress } from "../_project/address";
import { AnalysisStage, ResultToolbar, type ViewProps } from "../_results/analysis-stage";
import { Choices } from "../_ui/choices";
import { Select } from "../_ui/field";
import { SeismicCharts } from "./seismic-charts";
import { Facts } from "../_ui/facts";
import { seismicTables } from "@/packages/views/seismic/seismic-tables";
import { seismicFacts, withEarlierKeys } from "@/packages/views/seismic/seismic-facts";

/** More than this do not fit in a row of buttons. */
const MOST_BUTTONS = 6;

function ModePicker({ periods, index }: { periods: number[]; index: number }) {
  const choices = periods.map((period, id) => ({ id, text: `${id + 1}: ${formatNumber(period, 3)} s` }));
  const choose = (id: number) => amend({ mode: String(id + 1) });
  if (choices.length <= MOST_BUTTONS)
    return <Choices label="Mode" choices={choices} chosen={index} onChoose={choose} />;
  return (
    <span className="pl-1">
      <Select label="Mode" value={index} onChange={({ target }) => choose(Number(target.value))}>
        {choices.map(({ id, text }) => (
          <option key={id} value={id}>
            {text}
          </option>
        ))}
      </Select>
    </span>
  );
}

export function SeismicView(props: ViewProps<ModalResult | SpectrumResult>) {
  const { model, selection, onSelect } = props;
  const result = useMemo(() => withEarlierKeys(props.result), [props.result]);
  const { modes, periods } = result;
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

  return (
    <AnalysisStage
      {...props}
      convertsUnits
      tables={tables}
      inspector={seismicFacts(result, gauges).map((list) => (
        <Facts key={list.title} {...list} />
      ))}
    >
      <ResultToolbar>
        <ModePicker {...{ periods, index }} />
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
        {result.type === "spectrum" && <SeismicCharts {...{ result, index, gauges }} />}
      </div>
    </AnalysisStage>
  );
}
