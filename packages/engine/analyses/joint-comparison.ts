import { driftLimitOf } from "@fixity/design";
import { AnalysisFailure, attempt, hasJoints, withJointStiffness } from "@fixity/frame";
import type { Progress } from "@fixity/frame";

import { formatList, FREE, lookUp, RIGID } from "@fixity/model";
import type { JointComparisonAnalysis, Model, Restraint, SpectrumAnalysis, Warning } from "@fixity/model";
import { largestSize } from "@fixity/numerics";
import { Context } from "../context";
import type { JointComparisonResult } from "../joint-result";
import { mergedWarnings, namedVerdict, stiffnessVerdict, withEarthquake } from "../joints/comparison-words";
import type { StaticResult } from "../result";
import { saggingMoment, shakenFigures } from "../seismic/compared";
import { gravestFirst } from "../seismic/warnings";
import { scopeWarning } from "./buckling";
import { runStatic } from "./static";

type Variant = JointComparisonResult["variants"][number];

type End = { member: string; end: "start" | "end" };
/** Each frame is built only when its turn comes, so that one is held at a time. */
interface Comparison {
  frames: (Pick<Variant, "name" | "joint"> & { build(): Context })[];
  /** The member ends whose joints change. */
  ends: End[];
}

const RY = 4;
const STIFFNESS = { pinned: 0, half: 0.5, designed: 1, twice: 2, rigid: Infinity };

function outcome<Value>(work: () => Value) {
  const value = attempt(work);
  return value instanceof AnalysisFailure ? { error: { code: value.code, message: value.message } } : value;
}

function figuresOf(model: Model, { nodes, members }: StaticResult, ends: readonly End[]) {
  const all = Object.values(members);
  return {
    sway: largestSize(Object.values(nodes).map(({ ux, uy }) => Math.hypot(ux, uy))),
    deflection: largestSize(all.map(({ deflection }) => deflection)),
    moment: largestSize(all.flatMap(({ max, min }) => [max.My, min.My, max.Mz, min.Mz])),
    jointMoment: largestSize(ends.map(({ member, end }) => members[member][end].My)),
    saggingMoment: saggingMoment(model, ends, members),
    members: Object.fromEntries(
      Object.entries(members).map(([id, { max, min, deflection }]) => [
        id,
        { maxMy: max.My, minMy: min.My, deflection },
      ]),
    ),
  };
}

const endsWhere = ({ members }: Model, test: (restraint: Restraint) => boolean): End[] =>
  [...members.values()].flatMap((member) =>
    (["start", "end"] as const).filter((end) => test(member[end][RY])).map((end) => ({ member: member.id, end })),
  );

function byStiffness(context: Context, load: string, progress: Progress): Comparison {
  const { model } = context.frame(load, () => progress(0)).structure;
  if (!hasJoints(model))
    throw new AnalysisFailure(
      "not-applicable",
      "The frame has no joints, springs or fixities to compare: its ends are all rigid or pinned.",
    );
  return {
    ends: endsWhere(model, ({ kind }) => kind !== "rigid" && kind !== "free"),
    frames: Object.entries(STIFFNESS).map(([name, by]) => ({
      name: name as Variant["name"],
      build: () => (by === 1 ? context : new Context(context.model, (curved) => withJointStiffness(curved, by))),
    })),
  };
}

function byName(context: Context, ids: string[]): Comparison {
  const { model } = context;
  const isAmong = (some: string[]) => (given: Restraint) => "joint" in given && some.includes(given.joint.id);
  const ends = endsWhere(model, isAmong(ids));
  if (ends.length === 0)
    throw new AnalysisFailure(
      "not-applicable",
      `No member's end has ${formatList(ids)}. Name among them the joint that the others are to replace.`,
    );
  const withAll = (restraint: Restraint) => () => {
    const members = new Map(model.members);
    for (const { member, end } of ends) {
      const own = lookUp(members, member);
      members.set(member, { ...own, [end]: own[end].with(RY, restraint) });
    }
    return new Context({ ...model, members });
  };
  const named = ids.map((id): Comparison["frames"][number] => {
    if (endsWhere(model, isAmong([id])).length === ends.length)
      return { name: "designed", joint: id, build: () => context };
    const joint = lookUp(model.joints, id);
    return {
      name: "other",
      joint: id,
      build: withAll("parts" in joint ? { kind: "parts", joint } : { kind: "joint", joint }),
    };
  });
  return {
    ends,
    frames: [{ name: "pinned", build: withAll(FREE) }, ...named, { name: "rigid", build: withAll(RIGID) }],
  };
}

export function runJointComparison(
  context: Context,
  analysis: JointComparisonAnalysis,
  progress: Progress,
): JointComparisonResult {
  const { load, order, imperfections, joints, earthquake: shakenBy } = analysis;
  const { frames, ends } = joints ? byName(context, joints) : byStiffness(context, load, progress);
  // The model check lets only a spectrum analysis be named.
  const spectrum = shakenBy === undefined ? undefined : (lookUp(context.model.analyses, shakenBy) as SpectrumAnalysis);

  const heard: { variant: Variant; warnings: Warning[] }[] = [];
  const variants = frames.map(({ build, ...which }, index, { length }): Variant => {
    const varied = build();
    const report: Progress = (own) => progress((index + own) / length);
    const solved = outcome(() => runStatic(varied, { type: "static", load, order, after: [], imperfections }, report));
    const buckling = outcome(() => ({ factor: varied.buckling(load, "any", () => report(1)).modes.pairs[0].value }));
    const shaken = spectrum && outcome(() => shakenFigures(varied, spectrum, ends, () => report(1)));
    const variant: Variant = {
      ...{ ...which, static: "error" in solved ? solved : figuresOf(context.model, solved, ends), buckling },
      ...(shaken && { earthquake: "error" in shaken ? shaken : shaken.figures }),
    };
    if (which.name === "designed" || which.name === "other")
      heard.push({
        variant,
        warnings: [solved, shaken].flatMap((own) => (own && "warnings" in own ? own.warnings : [])),
      });
    return variant;
  });
  const verdict = joints ? namedVerdict(variants) : stiffnessVerdict(variants);
  const driftLimit = spectrum ? driftLimitOf(spectrum) : null;
  return {
    type: "joint-comparison",
    status: "ok",
    verdict: withEarthquake(verdict, variants, driftLimit),
    warnings: [...gravestFirst(mergedWarnings(heard)), scopeWarning(context.model)],
    ...{ load, order, variants },
    ...(shakenBy !== undefined && {
      earthquake: { analysis: shakenBy, gravity: spectrum?.gravity ?? null, driftLimit },
    }),
  };
}
