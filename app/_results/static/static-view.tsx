import type { StaticResult } from "@fixity/engine";
import { useMemo } from "react";
import { Drawing } from "../../_drawing/drawing";
import { resultGauges } from "@/packages/views/gauges";
import { useSlice } from "../../_model/use-slice";
import { amend, useAddress } from "../../_project/address";
import { Choices } from "../../_ui/choices";
import { AnalysisStage, ResultToolbar, type ViewProps } from "../analysis-stage";
import { useDisplayUnits } from "../display-units";
import { StaticInspector } from "./static-inspector";
import { chosenShow, colourChoices, diagramChoices } from "@/packages/views/static/static-layers";
import { staticTables } from "@/packages/views/static/static-tables";
import { staticLayers } from "@/packages/views/static/static-layers";

export function StaticView(props: ViewProps<StaticResult>) {
  const { model, result, selection, onSelect } = props;
  const { address } = useAddress();
  const units = useDisplayUnits(model);
  const gauges = useMemo(() => resultGauges(model, result, units), [model, result, units]);
  const show = useMemo(() => chosenShow(model, result, gauges, address.show), [model, result, gauges, address.show]);
  const diagrams = useMemo(() => diagramChoices(model), [model]);
  const colours = colourChoices(result);
  const tables = useMemo(() => staticTables({ model, result, gauges }), [model, result, gauges]);
  const { shown, picker, sliceId, facing } = useSlice(model);
  const layers = useMemo(() => staticLayers(shown, result, gauges, units, show), [shown, result, gauges, units, show]);
  return (
    <AnalysisStage {...props} convertsUnits tables={tables} inspector={<StaticInspector {...props} gauges={gauges} />}>
      <ResultToolbar>
        <Choices label="Diagram" choices={diagrams} chosen={show} onChoose={(id) => amend({ show: id })} />
        <select
          aria-label="Colour by"
          className="h-7 rounded-md border border-edge bg-panel px-1.5"
          value={colours.find(({ id }) => id === show)?.id ?? ""}
          onChange={({ target }) => amend({ show: target.value || undefined })}
        >
          <option value="">No colours</option>
          {colours.map(({ id, text }) => (
            <option key={id} value={id}>
              {text}
            </option>
          ))}
        </select>
        {picker}
      </ResultToolbar>
      <Drawing
        key={sliceId}
        linked
        title={`Diagram of ${show}`}
        model={shown}
        {...{ facing, layers, selection, onSelect }}
      />
    </AnalysisStage>
  );
}
