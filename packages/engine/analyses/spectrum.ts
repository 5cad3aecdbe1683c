import { driftLimitOf, spectralValue } from "@fixity/design";
import type { Progress } from "@fixity/frame";
import { ACTIONS, COMPONENTS, DIMENSIONS, formatNumber } from "@fixity/model";
import type { Model, SpectrumAnalysis, Warning } from "@fixity/model";
import type { Context } from "../context";
import type { SpectrumResult } from "../seismic-result";
import { earthquakeOf } from "../seismic/earthquake";
import type { Earthquake } from "../seismic/earthquake";
import { actionsIn, movesIn, named } from "../seismic/in-units";
import { memberPeaks } from "../seismic/member-peaks";
import { gravestFirst, levelOf, sayPercent, scopeWarnings } from "../seismic/warnings";
import { addGravity } from "../seismic/with-gravity";
import { sixFigures } from "../stations";
import type { Verdict } from "../verdict";
import { panelsInEarthquake } from "../walls/in-frame";
import { sayDisplacement, sayQuantity } from "../words";
import { AXES } from "./modal";

const FAULTS: Partial<Record<string, string>> = {
  "p-delta-limit": "That θ is not allowed.",
  "joint-overload": "Joints pass their resistance.",
  "lift-off": "Supports open.",
};

function plotted({ spectrum, damping }: SpectrumAnalysis, longest: number): [number, number][] {
  if (spectrum.kind === "table") return spectrum.points;
  // Every corner of both codes lies on a multiple of 0.05 s.
  const step = 0.05 * Math.ceil(longest / 8);
  return Array.from({ length: Math.ceil(Math.max(3, 1.2 * longest) / step) + 1 }, (_, k) => [
    sixFigures(k * step),
    sixFigures(spectralValue(spectrum, k * step, damping)),
  ]);
}

function sayMovement({ nodes, units }: Model, analysis: SpectrumAnalysis, earthquake: Earthquake): string {
  const { storeys } = earthquake;
  if (storeys.length === 0) {
    const axis = AXES.indexOf(analysis.direction);
    const most = [...nodes.keys()].reduce((sway, node) => Math.max(sway, earthquake.displacements(node)[axis]), 0);
    return `Nodes move by up to ${sayDisplacement(most * (earthquake.behaviourFactor ?? 1), units)}.`;
  }
  const { storey, direction, driftRatio } = storeys.reduce((a, b) => (b.driftRatio > a.driftRatio ? b : a));
  const limit = driftLimitOf(analysis);
  const theta = Math.max(...storeys.map((own) => own.theta));
  const where = `storey ${storey}${analysis.directions ? ` along ${direction}` : ""}`;
  const against = limit === null ? "" : `, ${driftRatio > limit ? "over" : "within"} the limit of ${sayPercent(limit)}`;
  return `The drift reaches ${sayPercent(driftRatio)} in ${where}${against}; θ reaches ${formatNumber(theta, 2)}.`;
}

function verdictOf(model: Model, analysis: SpectrumAnalysis, earthquake: Earthquake, warnings: Warning[]): Verdict {
  const shears = earthquake.excitations.map(({ direction, baseShear, period, staticForce, scale }) => {
    const T = (analysis.staticForce?.use === "instead" && staticForce?.period) || period;
    const raised = scale > 1 ? ", raised to RPA's minimum" : "";
    return `${sayQuantity(baseShear, DIMENSIONS.force, model.units)} along ${direction} (T = ${formatNumber(T, 3)} s${raised})`;
  });
  const faults = warnings.flatMap(({ code }) => FAULTS[code] ?? []);
  return {
    level: levelOf(warnings),
    text: [`The base shear is ${shears.join(" and ")}.`, sayMovement(model, analysis, earthquake), ...faults].join(" "),
  };
}

function buildingResults(context: Context, { excitations, storeys }: Earthquake) {
  const [toForce, toMoment, toLength] = [DIMENSIONS.force, DIMENSIONS.moment, DIMENSIONS.length].map((own) =>
    context.converter(own),
  );
  const converted = <Key extends string, Values extends Record<Key, number>>(
    values: Values,
    keys: Key[],
    convert: typeof toForce,
  ) => ({
    ...values,
    ...named(
      keys,
      keys.map((key) => convert(values[key])),
    ),
  });
  return {
    baseShear: toForce(excitations[0].baseShear),
    excitations: excitations.map((own) => ({
      ...converted(own, ["modalShear", "baseShear"], toForce),
      staticForce: own.staticForce && converted(own.staticForce, ["weight", "baseShear", "topForce"], toForce),
      torque: own.torque && toMoment(own.torque),
    })),
    storeys: storeys.map((own) =>
      converted(converted(own, ["shear", "weight"], toForce), ["bottom", "top", "drift", "realDrift"], toLength),
    ),
  };
}

export function runSpectrum(context: Context, analysis: SpectrumAnalysis, progress: Progress): SpectrumResult {
  const { model } = context;
  const { direction, combination, directions, gravity, staticForce } = analysis;
  const earthquake = earthquakeOf(context, analysis, progress);
  const { vibration, behaviourFactor, accelerations, residual } = earthquake;
  const summed = gravity === undefined ? null : addGravity(context, gravity, earthquake, () => progress(0.9));
  const warnings = [...earthquake.warnings, ...(summed?.warnings ?? []), ...scopeWarnings(analysis, model.plane)];
  const [toMoves, toActions] = [movesIn(context), actionsIn(context)];
  const byId = <Value>(table: Map<string, unknown>, valueOf: (id: string) => Value) =>
    Object.fromEntries([...table.keys()].map((id) => [id, valueOf(id)]));
  return {
    type: "spectrum",
    ...vibration.result,
    verdict: verdictOf(model, analysis, earthquake, warnings),
    warnings: gravestFirst(warnings),
    equilibrium: { residual },
    modes: vibration.drawModes(),
    ...{ direction, combination, directions: directions ?? null, behaviourFactor, accelerations },
    method: staticForce?.use === "instead" ? "static" : "modal",
    modalShears: earthquake.modalShears.map(context.converter(DIMENSIONS.force)),
    spectrum: plotted(analysis, vibration.result.periods[0]),
    driftLimit: driftLimitOf(analysis),
    ...buildingResults(context, earthquake),
    nodes: byId(model.nodes, (id) => named(COMPONENTS, toMoves(earthquake.displacements(id)))),
    reactions: byId(model.supports, (id) => named(ACTIONS, toActions(earthquake.reactions(id)))),
    members: byId(model.members, (id) => memberPeaks(context, earthquake, id)),
    ...panelsInEarthquake(context, earthquake),
    withGravity: summed?.result ?? null,
  };
}
