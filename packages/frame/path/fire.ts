/** Loads the frame, then heats it until it falls or the fire is over. */
import type { Heating } from "@fixity/fire";
import { formatNumber } from "@fixity/model";
import type { FibreMethod, Fire, Load } from "@fixity/model";
import type { Progress } from "../failure";
import type { JointUse } from "../joints/joinery";
import type { Structure } from "../structure";
import { heatJoints } from "./joints";
import type { Snapshot } from "./trace";
import { Trial } from "./trial";
import type { Culprit } from "./trial";

export interface FireSolution {
  trial: Trial;
  /** Absent where the frame outlasts the fire. `limit` is the last snapshot in which it stands. */
  failure?: { limit: number; cause: "fall" | "bifurcation" | "deformation" | "joint-shear"; culprit: Culprit };
}

/** The longest step in degrees, and the part of it at which a failure is located. */
const [DEGREES, LEAST] = [20, 1 / 64];
/** No perfect member creeps on for more degrees than this after its bifurcation. */
const SOON = 100;

export function solveFireResistance(
  structure: Structure,
  uses: readonly JointUse[],
  loads: readonly Load[],
  method: FibreMethod & { fire: Fire; heatedJoints: boolean },
  heating: Heating,
  progress: Progress,
): FireSolution {
  const trial = new Trial(structure, uses, loads, method, true, () => progress(0));
  const { frame, trace, joints } = trial;
  const heat = (clock: number) => {
    const temperatureOf = (member: string) => heating.temperature(member, clock);
    frame.condition(1, temperatureOf);
    if (method.heatedJoints) heatJoints(frame, joints, (id) => method.fire.heated.has(id), temperatureOf);
    return { factor: 1, stiffness: 0 };
  };
  // Joints take their factors for fire before they are loaded.
  heat(heating.start);
  trial.load(1, (part) => progress(0.1 * part));
  trace.last.clock = heating.start;

  const { start, end } = heating;
  const hottest = ({ members }: Snapshot) => members.reduce((most, { temperature }) => Math.max(most, temperature), 20);
  const ending = trial.follow(
    {
      ...{ start, end, apply: heat, accepts: () => true },
      after: (at, size) => Math.min(heating.after(at, size * DEGREES), at + (size * (end - start)) / 20),
      isLeast: (_, size) => size <= LEAST,
      // Most frames fail long before the fire's end, and by about 750 °C.
      tick: (at) =>
        progress(0.1 + 0.89 * Math.max((at - start) / (end - start), Math.min(0.9, hottest(trace.last) / 830))),
    },
    (clock) => ({ factor: 1, clock }),
    () => {
      trial.fallen = trial.hardestWorked();
      frame.forgetWork();
      return false;
    },
  );
  if (ending.kind === "finished") return { trial };
  const limit = trace.snapshots.length - 1;
  if (ending.kind === "not-converged")
    throw trial.notConverged(
      `past ${formatNumber(trace.last.clock ?? start, 3)} ${heating.gas ? "min" : "°C"}, when the frame still stood`,
    );
  if (trial.sheared) return { trial, failure: { limit, cause: "joint-shear", culprit: trial.sheared } };
  const origin = trial.origin(limit, (from, to) => from.clock !== null && Math.abs(hottest(to) - hottest(from)) < SOON);
  if (origin)
    return { trial, failure: { limit: origin.index, cause: "bifurcation", culprit: { member: origin.member } } };
  const culprit = trial.fallen ?? trial.hardestWorked();
  return { trial, failure: { limit, cause: ending.kind === "fell" ? "fall" : "deformation", culprit } };
}
