import type { BucklingResult } from "@fixity/engine";
import { formatNumber, type Model } from "@fixity/model";
import { useMemo } from "react";
import { Drawing } from "../../_drawing/drawing";
import { membersLayer } from "@/packages/views/drawing/layers/members";
import { supportsLayer } from "@/packages/views/drawing/layers/restraints";
import { ghostLayers } from "@/packages/views/drawing/pictures";
import { storedGauges } from "@/packages/views/gauges";
import { useSlice } from "../../_model/use-slice";
import { amend, useAddress } from "../../_project/address";
import { Choices, type Choice } from "../../_ui/choices";
import { Facts } from "../../_ui/facts";
import { AnalysisStage, ResultToolbar, type ViewProps } from "../analysis-stage";
import { useDisplayUnits } from "../display-units";
import { lengthLayers, modeIndexOf, modeLayers } from "@/packages/views/buckling/buckling-layers";
import { bucklingTables, formatK, formatShare, standing } from "@/packages/views/buckling/buckling-tables";

function layersOf(model: Model, result: BucklingResult, shown: number | "K") {
  if (shown === "K")
    return [{ ...membersLayer(model), keys: [] }, supportsLayer(model), ...lengthLayers(model, result)];
  return [...ghostLayers(model), ...modeLayers(model, result, shown)];
}

function BucklingInspector({ model, result, selection }: ViewProps<BucklingResult>) {
  const { force } = storedGauges(model.units, useDisplayUnits(model));
  const { limit, count, tied } = result.modeCount;
  const id = selection?.kind === "member" && Object.hasOwn(result.members, selection.id) ? selection.id : null;
  const member = id === null ? null : result.members[id];
  return (
    <>
      {member && (
        <Facts
          title={`Member ${id}, in mode 1`}
          facts={[
            ["K", formatK(member.K)],
            member.Kz !== undefined && ["Kz", formatK(member.Kz)],
            ["Bends about", `local ${member.axis}`],
            member.Ncr !== null && ["Ncr", force.text(member.Ncr)],
            ["Share of the mode", formatShare(member.share)],
            ["Standing", standing(member)],
          ]}
        />
      )}
      <Facts
        title="Buckling analysis"
        facts={[
          ["Load", result.load],
          ["Critical factor αcr", formatNumber(result.factors[0])],
        ]}
        note="Flexural buckling under first-order axial forces, with joints at their initial stiffness."
      />
      <Facts
        title="Mode count"
        facts={[
          ["Modes reported", result.factors.length],
          [`Factors below ${formatNumber(limit, 6)}`, count],
          tied > 0 && ["Tied with the last", tied],
        ]}
        note="The second number is counted apart from the search, from the signs of the pivots, so a skipped mode would show."
      />
    </>
  );
}

export function BucklingView(props: ViewProps<BucklingResult>) {
  const { model, result, selection, onSelect } = props;
  const { address } = useAddress();
  const chosen = address.show === "K" ? "K" : modeIndexOf(result, address.mode);
  const units = useDisplayUnits(model);
  const tables = useMemo(() => bucklingTables(model, result, units), [model, result, units]);
  const { shown, picker, sliceId, facing } = useSlice(model);
  const layers = useMemo(() => layersOf(shown, result, chosen), [shown, result, chosen]);
  const modes: Choice<number | "K">[] = result.modes.map(({ factor }, index) => ({
    id: index,
    text: (
      <>
        Mode {index + 1} <span className="font-normal text-muted">α = {formatNumber(factor)}</span>
      </>
    ),
  }));
  return (
    <AnalysisStage {...props} convertsUnits tables={tables} inspector={<BucklingInspector {...props} />}>
      <ResultToolbar>
        <Choices
          label="Mode"
          choices={[...modes, { id: "K", text: "Colour by K" }]}
          chosen={chosen}
          onChoose={(id) => amend(id === "K" ? { show: id } : { show: undefined, mode: String(id + 1) })}
        />
        {picker}
      </ResultToolbar>
      <Drawing
        key={sliceId}
        linked
        title={chosen === "K" ? "Buckling lengths" : `Buckling mode ${chosen + 1}`}
        model={shown}
        {...{ facing, layers, selection, onSelect }}
      />
    </AnalysisStage>
  );
}
