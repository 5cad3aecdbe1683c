import { behaviourFactor, combiner, spectralValue } from "@fixity/design";
import { FORCE_NAMES, GRAVITY } from "@fixity/frame";
import type { MemberFields, Progress } from "@fixity/frame";
import { ACTIONS, COMPONENTS, DIMENSIONS, formatNumber } from "@fixity/model";
import type { SpectrumAnalysis, Warning } from "@fixity/model";
import type { Context } from "../context";
import type { SectionForces } from "../frame-result";
import type { SpectrumResult } from "../seismic-result";
import { sixFigures, stationsOf } from "../stations";
import { sayDisplacement, sayQuantity } from "../words";
import { AXES, vibrate } from "./modal";

type Combine = (modal: readonly number[]) => number;

const named = <Name extends string>(names: readonly Name[], valueOf: (name: Name, index: number) => number) =>
  Object.fromEntries(names.map((name, index) => [name, valueOf(name, index)])) as Record<Name, number>;

/** Each signed value is combined by itself, at each place: never forces found from combined displacements. */
function memberPeaks(context: Context, modal: MemberFields[], combine: Combine): SpectrumResult["members"][string] {
  const [toForce, toMoment, toLength] = [DIMENSIONS.force, DIMENSIONS.moment, DIMENSIONS.length].map((own) =>
    context.converter(own),
  );
  const { My, Mz } = modal[0].forces;
  const stations = stationsOf(
    10,
    [...new Set([...My.breaks, ...Mz.breaks])].filter((at) => at > 0 && at < 1),
  );
  const sections = stations.map(({ at, before }) =>
    named(FORCE_NAMES, (name, k) =>
      (k < 3 ? toForce : toMoment)(combine(modal.map(({ forces }) => forces[name].at(at, before)))),
    ),
  );
  const max: SectionForces = named(FORCE_NAMES, (name) => Math.max(...sections.map((section) => section[name])));
  const offChord = (at: number, k: number) =>
    combine(modal.map(({ displacement: { [k]: own } }) => own.at(at) - own.first - at * (own.last - own.first)));
  return {
    ...{
      start: sections[0],
      end: sections[sections.length - 1],
      max,
      min: named(FORCE_NAMES, (name) => 0 - max[name]),
    },
    deflection: toLength(Math.max(...stations.map(({ at }) => Math.hypot(offChord(at, 1), offChord(at, 2))))),
  };
}

function plotted({ spectrum, damping }: SpectrumAnalysis, longest: number): [number, number][] {
  if (spectrum.kind === "table") return spectrum.points;
  // Every corner of both codes lies on a multiple of 0.05 s.
  const step = 0.05 * Math.ceil(longest / 8);
  return Array.from({ length: Math.ceil(Math.max(3, 1.2 * longest) / step) + 1 }, (_, k) => [
    sixFigures(k * step),
    sixFigures(spectralValue(spectrum, k * step, damping)),
  ]);
}

function spectrumWarnings(
  { spectrum, combination, directions }: SpectrumAnalysis,
  periods: number[],
  plane: boolean,
): Warning[] {
  const factor = behaviourFactor(spectrum);
  const isClose = periods.some((period, index) => index > 0 && period > 0.9 * periods[index - 1]);
  const leftOut = [
    !plane && !directions && "the other direction",
    "accidental torsion",
    "P-Δ",
    spectrum.kind === "RPA 99/2003" && "the minimum of 80 % of the static base shear",
  ];
  const warnings: [unknown, string, string][] = [
    [
      true,
      "earthquake-alone",
      `These are peaks of the earthquake alone, to be added to gravity with either sign. Left out: ${leftOut.filter(Boolean).join(", ")}.`,
    ],
    [
      (factor ?? 1) > 1,
      "behaviour-factor",
      `Displacements are as computed: the real ones are ${factor} times as great. The ductile detailing that this factor needs is not checked.`,
    ],
    [
      combination === "SRSS" && isClose,
      "close-modes",
      "Some periods lie within 10 % of each other, where SRSS does not hold. Use CQC.",
    ],
    [
      spectrum.kind === "RPA 99/2003",
      "code-edition",
      "The spectrum is that of RPA 99 version 2003. RPA 2024 has replaced it with another.",
    ],
  ];
  return warnings.filter(([holds]) => holds).map(([, code, message]) => ({ code, message }));
}

export function runSpectrum(context: Context, analysis: SpectrumAnalysis, progress: Progress): SpectrumResult {
  const { model } = context;
  const { direction, damping, spectrum, combination, directions } = analysis;
  const main = AXES.indexOf(direction);
  const shaken = directions ? [main, 1 - main] : [main];
  const { solution, result, isShort } = vibrate(context, analysis, shaken, progress);
  const { modes, system } = solution;
  const accelerations = result.periods.map((period) => spectralValue(spectrum, period, damping));
  const states = modes.map(
    (mode, index) => (progress(0.8 + (0.1 * index) / modes.length), solution.respond(mode, GRAVITY)),
  );
  const omegas = modes.map(({ omega }) => omega);
  const weights = shaken.map((k) => modes.map(({ participation }, index) => participation[k] * accelerations[index]));
  const combine = combiner(omegas, weights, analysis);
  const pulls = modes.map(({ participation }) => GRAVITY * participation[main]);
  const baseShear = combiner(omegas, [weights[0]], analysis)(pulls);

  const six = <Name extends string>(names: readonly Name[], node: string, of: "x" | "reactions") => {
    const dimensions = of === "x" ? [DIMENSIONS.length, DIMENSIONS.rotation] : [DIMENSIONS.force, DIMENSIONS.moment];
    const first = system.layout.freedomsOf(node);
    return named(names, (_, k) =>
      context.converter(dimensions[Number(k > 2)])(combine(states.map((state) => state[of][first + k]))),
    );
  };
  const sway = [...model.nodes.keys()].reduce(
    (most, node) => Math.max(most, combine(states.map(({ x }) => x[system.layout.freedomsOf(node) + main]))),
    0,
  );
  const toForce = context.converter(DIMENSIONS.force);
  const factor = behaviourFactor(spectrum);
  const real =
    factor && factor > 1
      ? ` as computed, and ${sayDisplacement(factor * sway, model.units)} with the behaviour factor`
      : "";
  const text =
    `The base shear along ${direction} is ${sayQuantity(baseShear, DIMENSIONS.force, model.units)}, with a first period of ` +
    `${formatNumber(result.periods[0], 3)} s. The greatest displacement is ${sayDisplacement(sway, model.units)}${real}.`;
  return {
    type: "spectrum",
    ...result,
    verdict: { level: isShort ? "caution" : "neutral", text },
    warnings: [...result.warnings, ...spectrumWarnings(analysis, result.periods, model.plane)],
    equilibrium: { residual: Math.max(...states.map(({ residual }) => residual)) },
    ...{ direction, combination, directions: directions ?? null, behaviourFactor: factor, accelerations },
    modalShears: pulls.map((pull, index) => toForce(pull * weights[0][index])),
    spectrum: plotted(analysis, result.periods[0]),
    baseShear: toForce(baseShear),
    nodes: Object.fromEntries([...model.nodes.keys()].map((node) => [node, six(COMPONENTS, node, "x")])),
    reactions: Object.fromEntries([...model.supports.keys()].map((node) => [node, six(ACTIONS, node, "reactions")])),
    members: Object.fromEntries(
      system.members.map(({ member }, index) => [
        member.id,
        memberPeaks(
          context,
          states.map(({ members }) => members[index]),
          combine,
        ),
      ]),
    ),
  };
}
