import { heatingOf } from "@fixity/fire";
import type { Heating } from "@fixity/fire";
import { AnalysisFailure, attempt, isColumn, solveFireResistance } from "@fixity/frame";
import type { FibreTrial, Progress } from "@fixity/frame";
import { DIMENSIONS, resolveLoads } from "@fixity/model";
import type { FireResistanceAnalysis } from "@fixity/model";
import type { Context } from "../context";
import { checksOf, exposureWarnings, fireClassOf, headOf, heatedMember, simpleLimit } from "../fire/scenario";
import { resistanceVerdict } from "../fire/verdict";
import { heatWarnings } from "../fire/warnings";
import type { FireResistanceResult } from "../path-result";
import { gaugesOf } from "../path/deflection";
import { momentOf, originOf, pathOf } from "../path/path";
import { fibreWarnings } from "../path/warnings";

/** Of furnace tests: a beam's deflection over its span (BS 476-20), and a column's shortening over its height (EN 1363-1). */
const LIMITS = { deflection: 1 / 20, shortening: 1 / 100 };

function deflectionLimits(context: Context, trial: FibreTrial, last: number, heated: string[], heating: Heating) {
  const [gauges, isHeated] = [gaugesOf(trial), new Set(heated)];
  const snapshots = trial.trace.snapshots.slice(0, last + 1);
  const passed = trial.frame.members.flatMap(({ member }, index) => {
    if (!isHeated.has(member.id) || member.tensionOnly) return [];
    const kind = isColumn(member) ? ("shortening" as const) : ("deflection" as const);
    const limit = LIMITS[kind] * gauges[index].span;
    const sizes = snapshots.map(gauges[index][kind]);
    const step = sizes.findIndex((size) => size > limit);
    if (step < 0) return [];
    const [from, to] = [snapshots[step - 1], snapshots[step]].map(({ clock }) => clock ?? heating.start);
    const clock = from + ((to - from) * (limit - sizes[step - 1])) / (sizes[step] - sizes[step - 1]);
    const moment = momentOf({ factor: snapshots[step].factor, clock }, [member.id], heating);
    return { clock, entry: { member: member.id, kind, limit: context.converter(DIMENSIONS.length)(limit), ...moment } };
  });
  return passed.sort((a, b) => a.clock - b.clock).map(({ entry }) => entry);
}

export function runFireResistance(
  context: Context,
  analysis: Omit<FireResistanceAnalysis, "type">,
  progress: Progress,
): FireResistanceResult {
  const { load, fire, required, heatedJoints } = analysis;
  const { structure, uses, warnings } = context.frame(load, progress);
  const { model } = structure;
  const heating = heatingOf(fire, model.members);
  const loads = resolveLoads(model, load);
  const { trial, failure } = solveFireResistance(structure, uses, loads, analysis, heating, (part) =>
    progress(0.9 * part),
  );
  const limit = failure?.limit ?? trial.trace.snapshots.length - 1;
  const heated = [...fire.heated.keys()];
  const origin = failure && originOf(failure.culprit);
  const clock = trial.trace.snapshots[limit].clock ?? heating.start;
  const starter = origin?.member !== undefined && fire.heated.has(origin.member) ? [origin.member] : heated;
  const moment = momentOf({ factor: 1, clock }, starter, heating);

  const checks = checksOf(context, load, fire, progress, true);
  const [sideways] = checks.sidewaysLimits(heating);
  const simple = attempt(() => checks.limits(heating, "sub-frame")[0]);
  const isSooner = sideways.clock !== null && sideways.clock < clock;
  const resistanceTime = heating.gas ? Math.min(clock, sideways.clock ?? Infinity) : null;
  const outlasts = !failure && !isSooner && fire.duration === undefined && heating.gas?.burnsOut !== undefined;
  const figures = {
    ...headOf(context, analysis),
    failureTime: failure ? moment.time : null,
    failureTemperature: failure ? moment.temperature : null,
    duration: heating.gas ? heating.end : null,
    inPlaneOnly: model.plane,
    weakAxis: sideways.temperature === null ? null : simpleLimit(sideways, heating),
    resistanceTime,
    fireClass: fireClassOf(fire, resistanceTime ?? 0),
    meetsRequired: required === undefined ? null : outlasts || (resistanceTime ?? 0) >= required - 1e-9,
    deflectionLimits: deflectionLimits(context, trial, limit, heated, heating),
    ...pathOf(context, { trial, limit, last: limit, follows: origin?.member, heating, heated }),
  };
  return {
    type: "fire-resistance",
    ...figures,
    verdict: resistanceVerdict(fire, failure, figures, isSooner),
    warnings: [
      ...fibreWarnings(model, trial, limit),
      ...heatWarnings(trial, limit, heating, new Set(heated), heatedJoints),
      ...exposureWarnings(fire, checks),
      ...trial.structure.warnings,
      ...warnings,
    ],
    heated: Object.fromEntries(heated.map((id) => [id, heatedMember(heating, id)])),
    cause: failure?.cause ?? null,
    origin: origin ?? null,
    simple: simple instanceof AnalysisFailure ? null : simpleLimit(simple, heating),
  };
}
