import type { IsolatedColumnResult } from "@fixity/engine";
import { useMemo } from "react";
import { Drawing } from "../../_drawing/drawing";
import { bandLayer } from "@/packages/views/drawing/layers/marks";
import { modelLayers } from "@/packages/views/drawing/pictures";
import { storedGauges } from "@/packages/views/gauges";
import { Facts } from "../../_ui/facts";
import { AnalysisStage, type ViewProps } from "../analysis-stage";
import { useDisplayUnits } from "../display-units";
import { formatK } from "@/packages/views/buckling/buckling-tables";
import { describeFrame } from "@/packages/views/buckling/isolated-facts";
import { isolatedFacts } from "@/packages/views/buckling/isolated-facts";

function Figure({ title, K, about }: { title: string; K: number | null | undefined; about: string }) {
  return (
    <section aria-label={title} className="px-4 py-3">
      <h3 className="text-muted">{title}</h3>
      <p className="text-2xl font-semibold tracking-tight">K = {formatK(K)}</p>
      <p className="text-xs wrap-anywhere text-muted">{about}</p>
    </section>
  );
}

export function IsolatedView(props: ViewProps<IsolatedColumnResult>) {
  const { model, result } = props;
  const { force } = storedGauges(model.units, useDisplayUnits(model));
  const layers = useMemo(
    () => [...modelLayers(model, null, true), bandLayer(model, "halo", [result.member], `Column ${result.member}`)],
    [model, result],
  );
  const inspector = <Facts {...isolatedFacts(model, result, force)} />;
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
