import type { SpectrumResult, StoreyResult } from "@fixity/engine";
import { useState } from "react";
import { PathChart, type Trace } from "../_advanced/path-chart";
import type { PathGauges } from "@/packages/views/path/path-tables";
import { Choices } from "../_ui/choices";
import { spectrumPlot, storeySteps } from "@/packages/views/seismic/seismic-plots";

interface Props {
  result: SpectrumResult;
  /** Of the mode on show. */
  index: number;
  gauges: PathGauges;
}

function SpectrumChart({ result, index }: Props) {
  const { modes, accelerations } = result;
  const { points, marks } = spectrumPlot(result);
  const now: [number, number] = [modes[index].period, accelerations[index]];
  const name = `spectrum; at mode ${index + 1}:`;
  return (
    <PathChart title="Sa/g" across="period [s]" traces={[{ name, colour: "var(--color-blue)", points, marks, now }]} />
  );
}

function StoreyChart({
  result: { storeys, excitations, driftLimit },
  gauges,
  shown,
}: Props & { shown: "Drift" | "Shear" }) {
  const { length, force } = gauges;
  const valueOf = ({ driftRatio, shear }: StoreyResult) => (shown === "Drift" ? 100 * driftRatio : force.read(shear));
  const traces = excitations.map(({ direction }, index): Trace => ({
    name: `along ${direction}`,
    ...(index ? { colour: "var(--color-orange)", dash: "5 3" } : { colour: "var(--color-blue)" }),
    points: storeySteps(storeys, direction, valueOf, length),
  }));
  return (
    <PathChart
      title={`Z [${length.unit}]`}
      across={shown === "Drift" ? "real drift [% of the storey]" : `storey shear [${force.unit}]`}
      limit={shown === "Drift" && driftLimit ? 100 * driftLimit : undefined}
      traces={traces}
    />
  );
}

const CHARTS = (["Spectrum", "Drift", "Shear"] as const).map((id) => ({ id, text: id }));

export function SeismicCharts(props: Props) {
  const [chosen, choose] = useState<(typeof CHARTS)[number]["id"]>("Spectrum");
  const hasStoreys = props.result.storeys.length > 0;
  return (
    <div className="flex min-h-0 shrink-0 flex-col md:w-[40%]">
      {hasStoreys && (
        <div className="px-2 pt-1.5">
          <Choices label="Chart" choices={CHARTS} chosen={chosen} onChoose={choose} />
        </div>
      )}
      {chosen === "Spectrum" || !hasStoreys ? <SpectrumChart {...props} /> : <StoreyChart {...props} shown={chosen} />}
    </div>
  );
}
