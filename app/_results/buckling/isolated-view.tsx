import type { IsolatedColumnResult } from "@fixity/engine";
import { formatNumber } from "@fixity/model";
import { useMemo } from "react";
import { Drawing } from "../../_drawing/drawing";
import { bandLayer } from "@/packages/views/drawing/layers/marks";
import { modelLayers } from "@/packages/views/drawing/pictures";
import { storedGauges } from "@/packages/views/gauges";
import { Facts } from "../../_ui/facts";
import { AnalysisStage, type ViewProps } from "../analysis-stage";
import { useDisplayUnits } from "../display-units";
import { formatK } from "@/packages/views/buckling/buckling-tables";

function Figure({ title, K, about }: { title: string; K: number | null | undefined; about: string }) {
  return (
    <section aria-label={title} className="px-4 py-3">
      <h3 className="text-muted">{title}</h3>
      <p className="text-2xl font-semibold tracking-tight">K = {formatK(K)}</p>
      <p className="text-xs wrap-anywhere text-muted">{about}</p>
    </section>
  );
}

function describeFrame({ frame }: IsolatedColumnResult): string {
  if (!frame) return "Not found: the analysis names no load to buckle the frame under.";
  const mode = `Mode 1 under ${frame.load}, at a factor of ${formatNumber(frame.factor)}.`;
  if (frame.K === null) return `${mode} The column is not in compression.`;
  return frame.governs ? mode : `${mode} The column does not govern it, so this K means little.`;
}

const describeRatio = (R: number | null) => (R === null ? "∞ (pin)" : formatNumber(R < 1e-9 ? 0 : R));

export function IsolatedView(props: ViewProps<IsolatedColumnResult>) {
  const { model, result } = props;
  const { force } = storedGauges(model.units, useDisplayUnits(model));
  const column = model.members.get(result.member);
  const layers = useMemo(
    () => [...modelLayers(model, null, true), bandLayer(model, "halo", [result.member], `Column ${result.member}`)],
    [model, result],
  );
  const inspector = (
    <Facts
      title={`Column ${result.member}`}
      facts={[
        ["Section", column?.sectionName],
        ["Bends about", `local ${result.axis}`],
        [`R at start, ${column?.from}`, describeRatio(result.Rstart)],
        [`R at end, ${column?.to}`, describeRatio(result.Rend)],
        ["Ncr, isolated", force.text(result.Ncr)],
      ]}
      note="R = EI / (L·C), where C is the rotational restraint that the rest of the frame gives: 0 when clamped."
    />
  );
  return (
    <AnalysisStage {...props} convertsUnits tables={[]} inspector={inspector}>
      <div className="grid grid-cols-2 divide-x border-b bg-panel">
        <Figure title="Isolated column" K={result.K} about="Leaves out the axial forces in the other members." />
        <Figure title="Whole frame" K={result.frame?.K} about={describeFrame(result)} />
      </div>
      <Drawing linked title="The isolated column in its frame" model={model} layers={layers} />
    </AnalysisStage>
  );
}
