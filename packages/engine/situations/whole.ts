import { loadedBy } from "@fixity/design";
import { byMember, solveLinear, solveStatic, swayForces, under } from "@fixity/frame";
import type { Progress, Stage, StaticSolution } from "@fixity/frame";
import { DIMENSIONS, resolveLoads } from "@fixity/model";
import type { Lean, Load, Model } from "@fixity/model";
import { tieWarnings } from "../analyses/static-warnings";
import type { Context, Frame } from "../context";
import { jointsInFrame } from "../joints/in-frame";
import type { Response } from "./response";

export interface Loading {
  name: string;
  load: string;
  lean?: Lean;
}

export function loadsOf(model: Model, { load, lean }: Loading): Load[] {
  const given = resolveLoads(model, load);
  return lean ? [...given, ...swayForces(model, given, lean)] : given;
}

/** Solved as one load, with the joints following their laws. */
export function solveWhole(context: Context, loading: Loading, order: 1 | 2, tick: () => void): Response {
  const { name, load } = loading;
  const stages = [{ name, loads: loadsOf(context.model, loading) }];
  const { frame, solution } = under(name, () =>
    context.settle(context.frame(load, tick), ({ structure }) => solveStatic(structure, stages, order, tick)),
  );
  return responseOf(context, name, frame, solution, order);
}

/** The same for several loads on a linear frame, together. */
export function solveTogether(context: Context, stages: readonly Stage[], progress: Progress): Response[] {
  const frame = under(stages[0].name, () => context.frame(undefined, progress));
  const solutions = solveLinear(frame.structure, stages, progress);
  return solutions.map((solution, index) => responseOf(context, stages[index].name, frame, solution, 1));
}

/** Only what is read later is kept. */
function responseOf(context: Context, name: string, frame: Frame, solution: StaticSolution, order: 1 | 2): Response {
  const { reactions, residual } = solution;
  const { layout, model } = frame.structure;
  const nodal = solution.trial.x.slice(0, reactions.length);
  const six = (values: Float64Array) => (node: string) =>
    Array.from(values.subarray(layout.freedomsOf(node), layout.freedomsOf(node) + 6));
  // In second order each load has a division of its own, which its fields hold on to.
  const kept =
    order === 1 ? solution.members : solution.members.map(({ forces, displacement }) => ({ forces, displacement }));
  const fieldsOf = byMember(model, kept);
  const inFrame = jointsInFrame(context, frame, solution, context.converter(DIMENSIONS.moment));
  return {
    ...loadedBy(name, solution, kept),
    shape: (member) => fieldsOf(member).displacement,
    displacements: six(nodal),
    reactions: six(reactions),
    joints: inFrame.joints.map((state, index) => ({ state, use: inFrame.uses[index] })),
    residual,
    warnings: [...solution.warnings, ...inFrame.warnings, ...frame.warnings, ...tieWarnings(model, solution, name)],
  };
}
