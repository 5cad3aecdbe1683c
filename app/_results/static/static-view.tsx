import type { StaticResult } from "@fixity/engine";
import type { Model } from "@fixity/model";
import { useMemo } from "react";
import { Drawing } from "../../_drawing/drawing";
import { reactionsLayer } from "../../_drawing/layers/actions";
import { diagramLayer, type Force } from "../../_drawing/layers/diagram";
import { membersLayer, namesLayer } from "../../_drawing/layers/members";
import { supportsLayer } from "../../_drawing/layers/restraints";
import { deflectionLayer } from "../../_drawing/layers/shape";
import { frameLayers, ghostLayers, modelLayers } from "../../_drawing/pictures";
import { resultGauges, type ResultGauges } from "../../_lib/gauges";
import { useSlice } from "../../_model/use-slice";
import { amend, useAddress } from "../../_project/address";
import { Choices, Toolbar, type Choice } from "../../_ui/choices";
import { AnalysisStage, type ViewProps } from "../analysis-stage";
import { FORCE_NAMES, forcesOf, gaugeOf } from "./quantities";
import { StaticInspector } from "./static-inspector";
import { staticTables } from "./static-tables";

type Show = Force | "deflection" | "reactions" | "loads";

/** One diagram each serves a plane frame: rolled members lend it their other axis. */
const PLANE_FORCES: Choice<Show>[] = [
  { id: "My", text: "Moment" },
  { id: "Vz", text: "Shear" },
  { id: "N", text: "Axial force" },
];

const choicesFor = (model: Model): Choice<Show>[] => [
  { id: "deflection", text: "Deflection" },
  ...(model.plane ? PLANE_FORCES : forcesOf(model).map((id) => ({ id, text: id, hint: FORCE_NAMES[id] }))),
  { id: "reactions", text: "Reactions" },
  { id: "loads", text: "Loads" },
];

/** Moments, unless the frame is a truss. */
function firstShown({ members }: StaticResult, { moment }: ResultGauges): Show {
  const bends = Object.values(members).some(({ max, min }) => [max.My, min.My, max.Mz, min.Mz].some(moment.read));
  return bends ? "My" : "N";
}

function layersOf(model: Model, result: StaticResult, gauges: ResultGauges, show: Show) {
  if (show === "loads") return modelLayers(model, result.load, model.plane);
  if (show === "deflection") return [...ghostLayers(model), deflectionLayer(model, result, gauges.movement)];
  const frame = model.plane
    ? [...frameLayers(model), namesLayer(model, true)]
    : [membersLayer(model), supportsLayer(model)];
  if (show === "reactions") return [...frame, reactionsLayer(model, result, gauges)];
  return [...frame, diagramLayer(model, result, show, gaugeOf(show, gauges))];
}

export function StaticView(props: ViewProps<StaticResult>) {
  const { model, result, selection, onSelect } = props;
  const { address } = useAddress();
  const choices = choicesFor(model);
  const gauges = useMemo(() => resultGauges(model, result), [model, result]);
  const show = choices.find(({ id }) => id === address.show)?.id ?? firstShown(result, gauges);
  const tables = useMemo(() => staticTables({ model, result, gauges }), [model, result, gauges]);
  const { shown, picker, sliceId, facing } = useSlice(model);
  const layers = useMemo(() => layersOf(shown, result, gauges, show), [shown, result, gauges, show]);
  return (
    <AnalysisStage {...props} tables={tables} inspector={<StaticInspector {...props} gauges={gauges} />}>
      <Toolbar>
        <Choices label="Diagram" choices={choices} chosen={show} onChoose={(id) => amend({ show: id })} />
        {picker}
      </Toolbar>
      <Drawing key={sliceId} title={`Diagram of ${show}`} model={shown} {...{ facing, layers, selection, onSelect }} />
    </AnalysisStage>
  );
}
