/** Iterates β and the bases' axial forces with the frame's forces. */
import type { Warning } from "@fixity/model";
import { AnalysisFailure } from "../failure";
import type { StaticSolution } from "../static/solve";
import type { Demands, Joinery, JointUse } from "./joinery";

const FREE_ROUNDS = 8;
const MOST_ROUNDS = 30;

/** Whether what the joint was worked out for is, closely enough, what the frame asks of it. */
function agrees({ worked, site }: JointUse, found: Demands, onlyRising: boolean): boolean {
  const demand = found.get(site);
  if (!worked || !demand) return true;
  const { parts, setting } = worked;
  if (parts.type === "base")
    return (
      parts.axialForce !== "auto" ||
      Math.abs(demand.axialForce - setting.axialForce) <= 0.01 * Math.max(Math.abs(demand.axialForce), 1e4)
    );
  const rise = demand.beta - setting.beta;
  return !("beta" in parts) || parts.beta !== "auto" || (onlyRising ? rise : Math.abs(rise)) < 0.015;
}

export function settle<Frame extends { uses: JointUse[] }>(
  joinery: Joinery,
  start: Demands | undefined,
  build: (demands: Demands | undefined) => Frame,
  solve: (frame: Frame) => StaticSolution,
): { frame: Frame; solution: StaticSolution; demands: Demands | undefined; warnings: Warning[] } {
  let demands = start;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const frame = build(demands);
    const solution = solve(frame);
    const found = joinery.demandsIn(solution);
    const hasSettled = (onlyRising: boolean) => frame.uses.every((use) => agrees(use, found, onlyRising));
    if (hasSettled(false)) return { frame, solution, demands, warnings: [] };
    // The β of a joint with next to no moment can swing for ever. From here on it may only rise, which is safe.
    const onlyRising = round >= FREE_ROUNDS;
    if (onlyRising && hasSettled(true)) {
      const message = "β did not settle at every joint, so some have a higher one than their moments ask for.";
      return { frame, solution, demands, warnings: [{ code: "beta-unsettled", message }] };
    }
    const before = demands;
    demands = new Map(
      [...found].map(([site, demand]) => [
        site,
        onlyRising ? { ...demand, beta: Math.max(demand.beta, before?.get(site)?.beta ?? 0) } : demand,
      ]),
    );
  }
  throw new AnalysisFailure(
    "not-converged",
    'The joints and the frame\'s forces did not settle. Give "beta" and "axialForce" as numbers.',
  );
}
