/** The peaks of an earthquake, for `spectrum` and for the combinations that hold it. */
import {
  amplificationFor,
  behaviourFactor,
  bothDirections,
  driftLimitOf,
  pDeltaOf,
  spectralValue,
} from "@fixity/design";
import { FORCE_NAMES, GRAVITY } from "@fixity/frame";
import type { LinearState, Progress } from "@fixity/frame";
import { lookUp } from "@fixity/model";
import type { SpectrumAnalysis, Warning } from "@fixity/model";
import { AXES, vibrate } from "../analyses/modal";
import type { Context } from "../context";
import type { SectionForces } from "../frame-result";
import type { Excitation, StoreyResult } from "../seismic-result";
import { shakeAlong } from "./excitation";
import type { Reader } from "./excitation";
import { driftOf, stabilityOf } from "./storey-response";
import { findStoreys } from "./storeys";
import { responseWarnings } from "./warnings";

/** Every value is in SI and has no sign. It holds all that the analysis asks for, but no gravity. */
export interface Earthquake {
  /** `at` is x/L; `before` asks for the value just before a jump there. */
  forces(member: string, at: number, before?: boolean): SectionForces;
  /** Of any force that can be read from a state of the frame. */
  force(read: Reader): number;
  /** ux to rz as computed: the real ones are `behaviourFactor` times as great. */
  displacements(node: string): number[];
  /** fx to mz. */
  reactions(node: string): number[];
  /** From the member's chord. */
  deflection(member: string, at: number): number;
  /** The places inside a member, as x/L, where its forces may jump. */
  jumps(member: string): number[];
  /** q or R; null for a table that gives none. */
  behaviourFactor: number | null;
  excitations: Excitation[];
  storeys: StoreyResult[];
  vibration: ReturnType<typeof vibrate>;
  /** For each mode: Sa/g, and its base shear along the analysis's direction. */
  accelerations: number[];
  modalShears: number[];
  residual: number;
  warnings: Warning[];
}

/** Of the greatest of its kind. A sum of squares that cancels keeps only half the digits. */
const ROUND_OFF = 1e-7;

function shake(context: Context, analysis: SpectrumAnalysis, progress: Progress): Earthquake {
  const { direction, damping, spectrum, directions } = analysis;
  const main = AXES.indexOf(direction);
  const axes = directions ? [main, 1 - main] : [main];
  const vibration = vibrate(context, analysis, axes, progress);
  const { solution } = vibration;
  const { modes, system } = solution;
  const accelerations = vibration.result.periods.map((period) => spectralValue(spectrum, period, damping));
  const states = modes.map((mode, index) => {
    progress(0.8 + (0.1 * index) / modes.length);
    return solution.respond(mode, GRAVITY);
  });
  const found =
    direction === "z"
      ? { storeys: [], warnings: [] }
      : findStoreys(context.model, analysis.levels, solution.massAtNodes, solution.weighted);
  const factor = behaviourFactor(spectrum);

  const shakings = axes.map((axis) => {
    const shaking = shakeAlong({ solution, storeys: found.storeys, accelerations }, analysis, axis);
    const sway = (read: Reader) => shaking.sway(read, states.map(read));
    const stability = found.storeys.map((storey) => stabilityOf(solution, storey, axis, sway, factor ?? 1));
    const amplification = analysis.amplify ? amplificationFor(Math.max(0, ...stability.map(({ theta }) => theta))) : 1;
    return { ...shaking, stability, amplification };
  });
  const excitations = shakings.map(({ figures, amplification }): Excitation => {
    const { baseShear, torque } = figures;
    return {
      ...figures,
      amplification,
      baseShear: amplification * baseShear,
      torque: torque && amplification * torque,
    };
  });

  const { meanLength } = states[0];
  const forceNoise = ROUND_OFF * Math.max(...excitations.map(({ baseShear }) => baseShear));
  const moveNoise = Math.max(
    ...shakings.map(
      ({ axis, figures }) =>
        ((ROUND_OFF * figures.baseShear) / (solution.mass[axis] || Infinity)) * (figures.period / (2 * Math.PI)) ** 2,
    ),
  );
  const peak = (read: Reader, noise: number) => {
    const modal = states.map(read);
    const each = shakings.map(({ sway, twist, amplification }) => amplification * (sway(read, modal) + twist(read)));
    const value = bothDirections(each, directions);
    return value <= noise ? 0 : value;
  };
  const force = (read: Reader, k: number) => peak(read, k < 3 ? forceNoise : forceNoise * meanLength);
  const move = (read: Reader, k: number) => peak(read, k < 3 ? moveNoise : moveNoise / meanLength);

  const limit = driftLimitOf(analysis);
  const storeys = shakings.flatMap(({ axis, stability, amplification }) =>
    found.storeys.map(({ bottom, top, columns }, index): StoreyResult => {
      const { shear, weight, theta } = stability[index];
      const { member, drift, height } = columns
        .map((column) => ({ ...column, drift: move(driftOf(solution, column, axis), axis) }))
        .reduce((a, b) => (b.drift / b.height > (1 + ROUND_OFF) * (a.drift / a.height) ? b : a));
      const realDrift = (factor ?? 1) * drift;
      return {
        ...{ storey: index + 1, direction: axis ? "y" : "x", bottom, top, shear: amplification * shear, weight },
        ...{ column: member, drift, realDrift, driftRatio: realDrift / height },
        ...{ utilisation: limit && realDrift / height / limit, theta, pDelta: pDeltaOf(theta, spectrum) },
      };
    }),
  );

  const places = new Map(system.members.map(({ member }, index) => [member.id, index]));
  const six = (node: string, peakOf: typeof force, of: (state: LinearState) => Float64Array) => {
    const first = system.layout.freedomsOf(node);
    return [0, 1, 2, 3, 4, 5].map((k) => peakOf((state) => of(state)[first + k], k));
  };
  return {
    forces(member, at, before) {
      const place = lookUp(places, member);
      const [N, Vy, Vz, T, My, Mz] = FORCE_NAMES.map((name, k) =>
        force(({ members }) => members[place].forces[name].at(at, before), k),
      );
      return { N, Vy, Vz, T, My, Mz };
    },
    force: (read) => force(read, 0),
    displacements: (node) => six(node, move, ({ x }) => x),
    reactions: (node) => six(node, force, ({ reactions }) => reactions),
    deflection(member, at) {
      const place = lookUp(places, member);
      const offChord = (k: number) =>
        move(({ members }) => {
          const own = members[place].displacement[k];
          return own.at(at) - own.first - at * (own.last - own.first);
        }, k);
      return Math.hypot(offChord(1), offChord(2));
    },
    jumps(member) {
      const { My, Mz } = states[0].members[lookUp(places, member)].forces;
      return [...new Set([...My.breaks, ...Mz.breaks])].filter((at) => at > 0 && at < 1);
    },
    ...{ behaviourFactor: factor, excitations, storeys, vibration, accelerations },
    modalShears: shakings[0].modalShears,
    residual: Math.max(...states.map(({ residual }) => residual)),
    warnings: [...responseWarnings(analysis, vibration.result, excitations, storeys), ...found.warnings],
  };
}

const known = new WeakMap<Context, Map<SpectrumAnalysis, Earthquake>>();

export function earthquakeOf(context: Context, analysis: SpectrumAnalysis, progress: Progress): Earthquake {
  const own = known.get(context) ?? new Map<SpectrumAnalysis, Earthquake>();
  const earthquake = own.get(analysis) ?? shake(context, analysis, progress);
  known.set(context, own.set(analysis, earthquake));
  return earthquake;
}
