import { AnalysisFailure, attempt, hasJoints, withJointStiffness } from "@fixity/frame";
import type { Progress } from "@fixity/frame";

import type { JointComparisonAnalysis, Warning } from "@fixity/model";
import { largestSize } from "@fixity/numerics";
import { Context } from "../context";
import type { JointComparisonResult } from "../joint-result";
import type { StaticResult, Verdict } from "../result";
import { sayFactor } from "../words";
import { scopeWarning } from "./buckling";
import { runStatic } from "./static";

type Variant = JointComparisonResult["variants"][number];

const STIFFNESS: Record<Variant["name"], number> = { pinned: 0, half: 0.5, designed: 1, twice: 2, rigid: Infinity };

function outcome<Value>(work: () => Value) {
  const value = attempt(work);
  return value instanceof AnalysisFailure ? { error: { code: value.code, message: value.message } } : value;
}

/** `ends` are the member ends that have a joint in the frame as designed. */
function figuresOf({ nodes, members }: StaticResult, ends: readonly { member: string; end: "start" | "end" }[]) {
  const all = Object.values(members);
  return {
    sway: largestSize(Object.values(nodes).map(({ ux, uy }) => Math.hypot(ux, uy))),
    deflection: largestSize(all.map(({ deflection }) => deflection)),
    moment: largestSize(all.flatMap(({ max, min }) => [max.My, min.My, max.Mz, min.Mz])),
    jointMoment: largestSize(ends.map(({ member, end }) => members[member][end].My)),
    members: Object.fromEntries(
      Object.entries(members).map(([id, { max, min, deflection }]) => [
        id,
        { maxMy: max.My, minMy: min.My, deflection },
      ]),
    ),
  };
}

function verdictOf(variants: Variant[]): Verdict {
  const [pinned, half, designed, twice, rigid] = variants.map(({ buckling }) =>
    "factor" in buckling ? sayFactor(buckling.factor) : buckling.error.code === "mechanism" ? "a mechanism" : "none",
  );
  const text = `αcr as designed: ${designed}; from ${half} to ${twice} with joints half to twice as stiff. Pinned: ${pinned}. Rigid: ${rigid}.`;
  const fails = (name: Variant["name"]) =>
    variants.some((variant) => variant.name === name && "error" in variant.static);
  if (fails("designed")) return { level: "danger", text: `${text} As designed, the static analysis fails.` };
  return fails("half")
    ? { level: "caution", text: `${text} At half the stiffness, the static analysis fails.` }
    : { level: "neutral", text };
}

export function runJointComparison(
  context: Context,
  analysis: JointComparisonAnalysis,
  progress: Progress,
): JointComparisonResult {
  const { load, order, imperfections } = analysis;
  const { structure } = context.frame(load, () => progress(0));
  const ends = [...structure.model.members.values()].flatMap((member) =>
    (["start", "end"] as const)
      .filter((end) => !["rigid", "free"].includes(member[end][4].kind))
      .map((end) => ({ member: member.id, end })),
  );
  if (!hasJoints(structure.model))
    throw new AnalysisFailure(
      "not-applicable",
      "The frame has no joints, springs or fixities to compare: its ends are all rigid or pinned.",
    );

  const warnings: Warning[] = [];
  const variants = Object.entries(STIFFNESS).map(([name, by], index, { length }): Variant => {
    const varied = by === 1 ? context : new Context(context.model, (model) => withJointStiffness(model, by));
    const report: Progress = (own) => progress((index + own) / length);
    const solved = outcome(() => runStatic(varied, { type: "static", load, order, after: [], imperfections }, report));
    if (by === 1 && !("error" in solved)) warnings.push(...solved.warnings);
    return {
      name: name as Variant["name"],
      static: "error" in solved ? solved : figuresOf(solved, ends),
      buckling: outcome(() => ({ factor: varied.buckling(load, "any", () => report(1)).modes.pairs[0].value })),
    };
  });
  return {
    type: "joint-comparison",
    status: "ok",
    verdict: verdictOf(variants),
    warnings: [...warnings, scopeWarning(context.model)],
    load,
    order,
    variants,
  };
}
