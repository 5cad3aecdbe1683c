import type { BucklingResult } from "@fixity/engine";
import { formatNumber, type Model } from "@fixity/model";
import { useMemo } from "react";
import { Drawing } from "../../_drawing/drawing";
import { notesLayer } from "../../_drawing/layers/marks";
import { modeLayer } from "../../_drawing/layers/shape";
import { ghostLayers } from "../../_drawing/pictures";
import { useSlice } from "../../_model/use-slice";
import { amend, useAddress } from "../../_project/address";
import { Choices, Toolbar } from "../../_ui/choices";
import { Facts } from "../../_ui/facts";
import { AnalysisStage, type ViewProps } from "../analysis-stage";
import { bucklingTables, formatK, formatShare, standing } from "./buckling-tables";

function layersOf(model: Model, result: BucklingResult, modeIndex: number) {
  // K belongs to the first mode, and only to the members that make it.
  const notes = Object.entries(modeIndex === 0 ? result.members : {})
    .filter(([, { governs }]) => governs)
    .map(([member, { axis, K, Kz, share }]) => ({
      member,
      text: axis === "z" ? `${member}: Kz = ${formatK(Kz)}` : `${member}: K = ${formatK(K)}`,
      weight: share,
    }));
  return [...ghostLayers(model), modeLayer(model, result.modes[modeIndex].members), notesLayer(model, notes)];
}

function BucklingInspector({ model, result, selection }: ViewProps<BucklingResult>) {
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
            member.Ncr !== null && ["Ncr", `${formatNumber(member.Ncr)} ${model.units.force}`],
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
  const modeIndex = Math.max(
    0,
    result.modes.findIndex((_, index) => String(index + 1) === address.mode),
  );
  const tables = useMemo(() => bucklingTables(model, result), [model, result]);
  const { shown, picker, sliceId, facing } = useSlice(model);
  const layers = useMemo(() => layersOf(shown, result, modeIndex), [shown, result, modeIndex]);
  const choices = result.modes.map(({ factor }, index) => ({
    id: index,
    text: (
      <>
        Mode {index + 1} <span className="font-normal text-muted">α = {formatNumber(factor)}</span>
      </>
    ),
  }));
  return (
    <AnalysisStage {...props} tables={tables} inspector={<BucklingInspector {...props} />}>
      <Toolbar>
        <Choices
          label="Mode"
          choices={choices}
          chosen={modeIndex}
          onChoose={(index) => amend({ mode: String(index + 1) })}
        />
        {picker}
      </Toolbar>
      <Drawing
        key={sliceId}
        title={`Buckling mode ${modeIndex + 1}`}
        model={shown}
        {...{ facing, layers, selection, onSelect }}
      />
    </AnalysisStage>
  );
}
