import { displacementOf, participationIn } from "@fixity/frame";
import type { BucklingLength, BucklingSolution, Progress } from "@fixity/frame";
import { DIMENSIONS, lookUp, warnAbout } from "@fixity/model";
import type { BucklingAnalysis, Model, Warning } from "@fixity/model";
import type { Eigenpair } from "@fixity/numerics";
import type { Context } from "../context";
import { modeShapes } from "../mode-shapes";
import type { BucklingResult, MemberBuckling, Verdict } from "../result";
import { sixFigures } from "../stations";
import { sayFactor } from "../words";

export function scopeWarning({ plane }: Model): Warning {
  return plane
    ? {
        code: "in-plane-only",
        message: "Only buckling in the frame's plane is found. Buckling out of it often governs.",
      }
    : { code: "flexural-only", message: "Only flexural buckling is found: not torsional, lateral-torsional or local." };
}

function softJointWarnings({ members, supports }: Model): Warning[] {
  const restraints = [...[...members.values()].flatMap(({ start, end }) => [start, end]), ...supports.values()].flat();
  const softening = restraints.flatMap((given) =>
    given.kind === "joint" && [given.joint.hogging, given.joint.sagging].some(({ law }) => law !== "linear")
      ? given.joint.id
      : [],
  );
  return warnAbout(
    softening,
    "initial-stiffness",
    (list) =>
      `Joints keep their initial stiffness here (${list}). Once they soften the frame buckles sooner: a second-order analysis follows that.`,
  );
}

export function memberBuckling(context: Context, length: BucklingLength): MemberBuckling {
  return { ...length, Ncr: length.Ncr && context.converter(DIMENSIONS.force)(length.Ncr) };
}

/** EN 1993-1-1:2005 5.2.1(3) and 5.2.2(5). */
function verdictOf(factor: number, lengths: BucklingSolution["lengths"]): Verdict {
  const alpha = `αcr = ${sayFactor(factor)}`;
  const [alone] = [...lengths].find(([, { share }]) => share > 0.95 && lengths.size > 1) ?? [];
  const say = (level: Verdict["level"], text: string) => ({
    level,
    text: `${alpha}: ${text}.${alone === undefined ? "" : ` The first mode is almost wholly ${alone}'s.`}`,
  });
  if (factor <= 1) return say("danger", "the frame buckles before it carries this load");
  if (factor < 3) return say("caution", "very sensitive; a second-order analysis is required");
  if (factor < 10) return say("caution", "second-order effects matter");
  return say("good", "second-order effects are small in an elastic analysis");
}

function modeOf(context: Context, { modes }: BucklingSolution, pair: Eigenpair): BucklingResult["modes"][number] {
  const shares = participationIn(modes, [pair]);
  const shapes = modeShapes(
    context,
    modes.system.members.map((parts) => [parts.member, displacementOf(parts, pair.vector)]),
  );
  const members = Object.entries(shapes).map(
    ([id, shape]) => [id, { ...shape, share: sixFigures(lookUp(shares, id).share) }] as const,
  );
  return { factor: pair.value, members: Object.fromEntries(members) };
}

export function runBuckling(context: Context, analysis: BucklingAnalysis, progress: Progress): BucklingResult {
  const solution = context.buckling(analysis.load, analysis.modes, progress);
  const { limit, count } = solution.modes;
  const pairs = solution.modes.pairs.slice(0, analysis.modes);
  return {
    type: "buckling",
    status: "ok",
    verdict: verdictOf(pairs[0].value, solution.lengths),
    warnings: [
      ...solution.warnings,
      ...softJointWarnings(context.frame(analysis.load, progress).structure.model),
      scopeWarning(context.model),
    ],
    equilibrium: { residual: solution.residual },
    load: analysis.load,
    factors: pairs.map(({ value }) => value),
    modeCount: { limit, count, tied: count - pairs.length },
    members: Object.fromEntries([...solution.lengths].map(([id, length]) => [id, memberBuckling(context, length)])),
    modes: pairs.map((pair) => modeOf(context, solution, pair)),
  };
}
