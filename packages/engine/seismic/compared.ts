/** The few figures of an earthquake by which frames are compared. */
import type { Progress } from "@fixity/frame";
import { DIMENSIONS, lookUp } from "@fixity/model";
import type { Model, SpectrumAnalysis } from "@fixity/model";
import { largestSize } from "@fixity/numerics";
import type { Context } from "../context";
import type { SectionForces } from "../frame-result";
import { earthquakeOf } from "./earthquake";
import { memberPeaks } from "./member-peaks";
import { levelOf, scopeWarnings } from "./warnings";
import { addGravity } from "./with-gravity";

/** The greatest moment with tension underneath, in those members at `ends` that are more level than upright. */
export function saggingMoment(
  model: Model,
  ends: readonly { member: string }[],
  members: Record<string, Record<"max" | "min", SectionForces>>,
): number | null {
  const moments = ends.flatMap(({ member }) => {
    const upward = lookUp(model.members, member).axes[2][2];
    if (Math.abs(upward) < Math.SQRT1_2) return [];
    return Math.max(0, upward > 0 ? members[member].max.My : -members[member].min.My);
  });
  return moments.length ? largestSize(moments) : null;
}

export function shakenFigures(
  context: Context,
  analysis: SpectrumAnalysis,
  ends: readonly { member: string; end: "start" | "end" }[],
  progress: Progress,
) {
  const { model } = context;
  const earthquake = earthquakeOf(context, analysis, progress);
  const summed = analysis.gravity === undefined ? null : addGravity(context, analysis.gravity, earthquake, progress);
  const members =
    summed?.result.members ??
    Object.fromEntries([...model.members.keys()].map((id) => [id, memberPeaks(context, earthquake, id)]));
  const atJoints = ends.flatMap(({ member, end }) => {
    const section = members[member][end];
    return "max" in section ? [section.max.My, section.min.My] : section.My;
  });
  const warnings = [...earthquake.warnings, ...(summed?.warnings ?? []), ...scopeWarnings(analysis, model.plane)];
  const figures = {
    level: levelOf(warnings),
    along: earthquake.excitations.map(({ direction, period, baseShear }) => {
      const storeys = earthquake.storeys.filter((storey) => storey.direction === direction);
      return {
        ...{ direction, period, baseShear: context.converter(DIMENSIONS.force)(baseShear) },
        driftRatios: storeys.map(({ driftRatio }) => driftRatio),
        theta: storeys.length ? Math.max(...storeys.map(({ theta }) => theta)) : null,
      };
    }),
    moment: largestSize(Object.values(members).flatMap(({ max, min }) => [max.My, min.My, max.Mz, min.Mz])),
    jointMoment: largestSize(atJoints),
    saggingMoment: saggingMoment(model, ends, members),
    members: Object.fromEntries(
      Object.entries(members).map(([id, { max, min }]) => [id, { maxMy: max.My, minMy: min.My }]),
    ),
  };
  return { figures, warnings };
}
