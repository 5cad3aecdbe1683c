import type { SpectrumResult, StoreyResult } from "@fixity/engine";
import { useState } from "react";
import { PathChart, type Trace } from "../_advanced/path-chart";
import type { PathGauges } from "@/packages/views/path/path-tables";
import { Choices } from "../_ui/choices";

interface Props {
  result: SpectrumResult;
  /** Of the mode on show. */
  index: number;
  gauges: PathGauges;
}

/** A mode with less of the mass is marked, but not numbered: such modes crowd together. */
const NOTABLE = 0.05;
/** Modes that are nearer than this part of the axis share a label. */
const CROWDED = 0.05;

function SpectrumChart({ result: { spectrum, modes, accelerations, excitations }, index }: Props) {
  // A table may run on far past any period of the frame.
  const last = spectrum.findIndex(([period]) => period >= Math.max(3, 1.2 * modes[0].period));
  const points = last < 0 ? spectrum : spectrum.slice(0, last + 1);
  const near = CROWDED * points[points.length - 1][0];
  const groups: number[][] = [];
  modes.forEach(({ period, massShare }, mode) => {
    if (!excitations.some(({ direction }) => massShare[direction] > NOTABLE)) return;
    const group = groups.find((own) => modes[own[own.length - 1]].period - period < near);
    // Later modes lie to the left.
    if (group) group.unshift(mode);
    else groups.push([mode]);
  });
  const marks = modes.map(({ period }, mode): [number, number, string?] => {
    const group = groups.find(([first]) => first === mode);
    return [period, accelerations[mode], group?.map((own) => own + 1).join(", ")];
  });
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
    points: storeys
      .filter((storey) => storey.direction === direction)
      .flatMap((storey) => [storey.bottom, storey.top].map((z): [number, number] => [valueOf(storey), length.read(z)])),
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
