import type { Excitation, ModalResult, SpectrumResult } from "@fixity/engine";
import { formatNumber } from "@fixity/model";
import type { Fact, FactList } from "../facts";
import { formatPercent } from "../numbers";
import type { PathGauges } from "../path/path-tables";

const seconds = (period: number) => `${formatNumber(period, 3)} s`;

function excitationFacts(excitation: Excitation, { force, moment }: PathGauges): FactList {
  const { direction, period, modalShear, staticForce, scale, amplification, baseShear, torque } = excitation;
  return {
    title: `Along ${direction}`,
    facts: [
      ["Main period", seconds(period)],
      baseShear !== modalShear && ["From the modes", force.text(modalShear)],
      staticForce !== null && ["Static force", force.text(staticForce.baseShear)],
      scale > 1 && ["Raised to 80 % of it", `× ${formatNumber(scale)}`],
      amplification > 1 && ["For P-Δ", `× ${formatNumber(amplification)}`],
      ["Base shear", force.text(baseShear)],
      torque !== null && ["Accidental torque", moment.text(torque)],
    ],
    note:
      staticForce &&
      `The static force is ${formatNumber(staticForce.coefficient, 3)} of the weight, ${force.text(staticForce.weight)}, at a period of ${seconds(staticForce.period)}.`,
  };
}

const earthquakeFacts = (result: SpectrumResult): FactList => ({
  title: "Earthquake",
  facts: [
    result.method === "static" ? ["Method", "static force"] : ["Modes combined by", result.combination],
    result.directions !== null && ["Directions by", result.directions],
    result.behaviourFactor !== null && ["Behaviour factor", formatNumber(result.behaviourFactor)],
    result.driftLimit !== null && ["Drift limit", `${formatNumber(100 * result.driftLimit)} %`],
  ],
});

function massFacts(result: ModalResult | SpectrumResult): FactList {
  const { totalMass, massShare } = result;
  const axes = (["x", "y", "z"] as const).filter((axis) => totalMass[axis] > 0);

  return {
    title: "Mass that the modes hold",
    facts: [
      ["From the load", result.mass],
      ...axes.map((axis): Fact => [
        `Along ${axis}`,
        `${formatPercent(massShare[axis])} of ${formatNumber(totalMass[axis] / 1000, 3)} t`,
      ]),
      ["Pivot count", result.modeCount.count],
    ],
    note: "Modes are counted apart from the search, so a skipped one would show.",
  };
}

export const seismicFacts = (result: ModalResult | SpectrumResult, gauges: PathGauges): FactList[] => [
  ...(result.type === "spectrum"
    ? [...result.excitations.map((own) => excitationFacts(own, gauges)), earthquakeFacts(result)]
    : []),
  massFacts(result),
];

/** A run that was stored before storeys were reported has none of these. */
const EARLIER = { method: "modal", excitations: [], storeys: [], driftLimit: null, withGravity: null };

export const withEarlierKeys = <Result extends ModalResult | SpectrumResult>(result: Result): Result => ({
  ...EARLIER,
  ...result,
});
