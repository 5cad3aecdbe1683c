/** The response to the earthquake along one axis. */
import { combiner, empiricalPeriod, RPA_MINIMUM, staticShares } from "@fixity/design";
import { AnalysisFailure, GRAVITY } from "@fixity/frame";
import type { LinearState, ModalSolution } from "@fixity/frame";
import type { SpectrumAnalysis } from "@fixity/model";
import { AXES } from "../analyses/modal";
import type { Excitation } from "../seismic-result";
import { floorShares, lateralLoads, torsionLoads } from "./floor-forces";
import type { Storey } from "./storeys";

/** Reads one signed quantity from a state of the frame. */
export type Reader = (state: LinearState) => number;

export interface Shaking {
  axis: number;
  /** In SI, and before any amplification for P-Δ. */
  figures: Omit<Excitation, "amplification">;
  /** Each mode's own base shear. */
  modalShears: number[];
  /** The peak of a quantity without torsion; `modal` is what `read` gives in each mode. */
  sway(read: Reader, modal: readonly number[]): number;
  twist(read: Reader): number;
}

export interface Building {
  solution: ModalSolution;
  storeys: Storey[];
  /** Sa/g for each mode. */
  accelerations: number[];
}

function staticForceOf({ solution, storeys }: Building, analysis: SpectrumAnalysis, axis: number, ofMode: number) {
  const { spectrum, damping, staticForce } = analysis;
  if (spectrum.kind === "table") return null;
  const height = storeys.length ? storeys[storeys.length - 1].top - storeys[0].bottom : 0;
  const period = staticForce?.period ?? (staticForce?.CT ? empiricalPeriod(staticForce.CT, height) : ofMode);
  const { coefficient, atTop } = staticShares(spectrum, { period, damping, storeys: storeys.length });
  const weight = GRAVITY * solution.mass[axis];
  return { period, coefficient, weight, baseShear: coefficient * weight, topForce: atTop * coefficient * weight };
}

export function shakeAlong(building: Building, analysis: SpectrumAnalysis, axis: number): Shaking {
  const { solution, storeys, accelerations } = building;
  const { modes, system, massAtNodes } = solution;
  const { use } = analysis.staticForce ?? {};
  const direction = AXES[axis];
  const refuse = (message: string) => new AnalysisFailure("not-applicable", message);

  const weights = modes.map(({ participation }, index) => participation[axis] * accelerations[index]);
  const combine = combiner(
    modes.map(({ omega }) => omega),
    weights,
    analysis,
  );
  const pulls = modes.map(({ participation }) => GRAVITY * participation[axis]);
  const modalShear = combine(pulls);
  const main = pulls.reduce((best, pull, index) => (Math.abs(pull) > Math.abs(pulls[best]) ? index : best), 0);
  const period = (2 * Math.PI) / modes[main].omega;

  if (use && storeys.length === 0) throw refuse("The static force is for buildings, and this frame has no storeys.");
  const needsModes = use === "minimum" || (use && !(analysis.staticForce?.period ?? analysis.staticForce?.CT));
  if (needsModes && modalShear === 0)
    throw refuse(
      `None of these modes moves along ${direction}, which the static force needs here. Ask for more modes.`,
    );
  const byCode = staticForceOf(building, analysis, axis, period);
  const staticForce = use ? byCode : null;
  const scale = staticForce && use === "minimum" ? Math.max(1, (RPA_MINIMUM * staticForce.baseShear) / modalShear) : 1;
  const instead = use === "instead" ? staticForce : null;
  const baseShear = instead?.baseShear ?? scale * modalShear;

  const atTop = staticForce?.topForce ? staticForce.topForce / staticForce.baseShear : 0;
  const floors = instead || analysis.torsion ? floorShares(system.model, storeys, massAtNodes, atTop) : [];
  const pushed = instead && solution.push(lateralLoads(floors, axis, baseShear));
  // EN 1998-1 4.3.3.3.3 takes the torques from its lateral forces even in a modal analysis.
  const isEurocode = analysis.spectrum.kind === "EN 1998-1";
  const twisting = byCode && isEurocode ? byCode.baseShear : baseShear;
  const torsion = analysis.torsion ? torsionLoads(floors, axis, twisting, !isEurocode && use === "instead") : null;
  const twisted = torsion && solution.push(torsion.loads);

  return {
    axis,
    figures: { direction, period, modalShear, staticForce, scale, baseShear, torque: torsion?.torque ?? null },
    modalShears: pulls.map((pull, index) => pull * weights[index]),
    sway: (read, modal) => (pushed ? Math.abs(read(pushed)) : scale * combine(modal)),
    twist: (read) => (twisted ? Math.abs(read(twisted)) : 0),
  };
}
