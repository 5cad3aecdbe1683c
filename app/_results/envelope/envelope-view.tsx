import type { EnvelopeResult } from "@fixity/engine";
import { useMemo } from "react";
import { usePathGauges } from "../../_advanced/use-gauges";
import { Drawing } from "../../_drawing/drawing";
import { envelopeLayer } from "@/packages/views/drawing/layers/envelope";
import { membersLayer, namesLayer } from "@/packages/views/drawing/layers/members";
import { supportsLayer } from "@/packages/views/drawing/layers/restraints";
import { frameLayers } from "@/packages/views/drawing/pictures";
import { gauge, type ResultGauges } from "@/packages/views/gauges";
import { useSlice } from "../../_model/use-slice";
import { amend, useAddress } from "../../_project/address";
import { Choices } from "../../_ui/choices";
import { Facts, Hint } from "../../_ui/facts";
import { AnalysisStage, ResultToolbar, type ViewProps } from "../analysis-stage";
import { FORCE_NAMES, forceChoices, forcesOf, gaugeOf } from "@/packages/views/static/quantities";
import { envelopeTables, loadsFact } from "@/packages/views/envelope-tables";

function MemberPeaks({ model, result, selection, gauges }: ViewProps<EnvelopeResult> & { gauges: ResultGauges }) {
  const member = selection?.kind === "member" && model.members.get(selection.id);
  if (!member) return <Hint>Select a member for its peaks and their combinations.</Hint>;
  const own = result.members[member.id];
  return forcesOf(model, [member]).map((force) => (
    <Facts
      key={force}
      title={`${member.id}: ${FORCE_NAMES[force].toLowerCase()}`}
      facts={(["max", "min"] as const).flatMap((side) => {
        const { [force]: value, x, load } = own[side][force];
        return [
          [side, `${gaugeOf(force, gauges).text(value)} at ${gauges.position.text(x)}`],
          [`${side} under`, load],
        ];
      })}
    />
  ));
}

export function EnvelopeView(props: ViewProps<EnvelopeResult>) {
  const { model, result, selection, onSelect } = props;
  const { address } = useAddress();
  const stored = usePathGauges(model);
  const gauges = useMemo(() => ({ ...stored, position: stored.length, rotation: gauge("mrad", 1000) }), [stored]);
  const choices = useMemo(() => forceChoices(model), [model]);
  const show = choices.find(({ id }) => id === address.show)?.id ?? "My";
  const tables = useMemo(() => envelopeTables(model, result, gauges), [model, result, gauges]);
  const { shown, picker, sliceId, facing } = useSlice(model);
  const layers = useMemo(
    () => [
      ...(shown.plane ? [...frameLayers(shown), namesLayer(shown, true)] : [membersLayer(shown), supportsLayer(shown)]),
      envelopeLayer(shown, result, show, gaugeOf(show, gauges), gauges.position),
    ],
    [shown, result, show, gauges],
  );
  const inspector = (
    <>
      <Facts
        title="Envelope"
        facts={[loadsFact(result), ["Forces", result.order === 1 ? "first order" : "second order"]]}
        note={result.summed ? "The frame is linear, so its load cases were added." : "Each load was solved whole."}
      />
      <MemberPeaks {...props} gauges={gauges} />
    </>
  );
  return (
    <AnalysisStage {...props} convertsUnits {...{ tables, inspector }}>
      <ResultToolbar>
        <Choices label="Diagram" choices={choices} chosen={show} onChoose={(id) => amend({ show: id })} />
        {picker}
      </ResultToolbar>
      <Drawing
        key={sliceId}
        linked
        title={`Envelope of ${show}`}
        model={shown}
        {...{ facing, layers, selection, onSelect }}
      />
    </AnalysisStage>
  );
}
