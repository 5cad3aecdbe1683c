/** The peaks of an earthquake, for `spectrum` and for the combinations that hold it. */
import { behaviourFactor, combiner, spectralValue } from "@fixity/design";
import { FORCE_NAMES, GRAVITY } from "@fixity/frame";
import type { Progress } from "@fixity/frame";
import { lookUp } from "@fixity/model";
import type { SpectrumAnalysis, Warning } from "@fixity/model";
import { AXES, vibrate } from "../analyses/modal";
import type { Context } from "../context";
import type { SectionForces } from "../frame-result";

/** Every value is in SI and has no sign. It holds all that the analysis asks for, but no gravity. */
export interface Earthquake {
  /** `at` is x/L; `before` asks for the value just before a jump there. */
  forces(member: string, at: number, before?: boolean): SectionForces;
  /** ux to rz as computed: the real ones are `behaviourFactor` times as great. */
  displacements(node: string): number[];
  /** fx to mz. */
  reactions(node: string): number[];
  /** q or R; null for a table. */
  behaviourFactor: number | null;
  warnings: Warning[];
}

function shake(context: Context, analysis: SpectrumAnalysis, progress: Progress): Earthquake {
  const { direction, damping, spectrum, directions } = analysis;
  const main = AXES.indexOf(direction);
  const shaken = directions ? [main, 1 - main] : [main];
  const { solution, result } = vibrate(context, analysis, shaken, progress);
  const { modes, system } = solution;
  const accelerations = result.periods.map((period) => spectralValue(spectrum, period, damping));
  const states = modes.map((mode) => solution.respond(mode, GRAVITY));
  const weights = shaken.map((k) => modes.map(({ participation }, index) => participation[k] * accelerations[index]));
  const omegas = modes.map(({ omega }) => omega);
  const combine = combiner(omegas, weights, analysis);
  const places = new Map(system.members.map(({ member }, index) => [member.id, index]));
  const six = (of: "x" | "reactions", node: string) =>
    [0, 1, 2, 3, 4, 5].map((k) => combine(states.map((state) => state[of][system.layout.freedomsOf(node) + k])));
  return {
    forces(member, at, before) {
      const place = lookUp(places, member);
      const [N, Vy, Vz, T, My, Mz] = FORCE_NAMES.map((name) =>
        combine(states.map(({ members }) => members[place].forces[name].at(at, before))),
      );
      return { N, Vy, Vz, T, My, Mz };
    },
    displacements: (node) => six("x", node),
    reactions: (node) => six("reactions", node),
    behaviourFactor: behaviourFactor(spectrum),
    warnings: result.warnings,
  };
}

const known = new WeakMap<Context, Map<SpectrumAnalysis, Earthquake>>();

export function earthquakeOf(context: Context, analysis: SpectrumAnalysis, progress: Progress): Earthquake {
  const own = known.get(context) ?? new Map<SpectrumAnalysis, Earthquake>();
  const earthquake = own.get(analysis) ?? shake(context, analysis, progress);
  known.set(context, own.set(analysis, earthquake));
  return earthquake;
}
