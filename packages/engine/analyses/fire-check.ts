import type { CheckedMember, Limit } from "@fixity/design";
import { heatingOf } from "@fixity/fire";
import type { Heating } from "@fixity/fire";
import { hasJoints } from "@fixity/frame";
import type { Progress } from "@fixity/frame";
import { printStep } from "@fixity/joints";
import { DIMENSIONS, formatNumber, lookUp, warnAbout } from "@fixity/model";
import type { FireCheckAnalysis, Model, Warning } from "@fixity/model";
import type { Context } from "../context";
import { checksOf, exposureWarnings, fireClassOf, headOf, heatedMember } from "../fire/scenario";
import { sayDegrees, sayMinutes, sayRequired, simpleLimit } from "../fire/scenario";
import type { FireCheckResult, FireMemberCheck } from "../path-result";
import type { Verdict } from "../verdict";
import { sayFactor } from "../words";

function memberCheck(context: Context, heating: Heating, checked: CheckedMember, limit: Limit): FireMemberCheck {
  const { temperature, sectionClass, utilisations, lengths, formulaTemperature = null, working } = checked;
  const toLength = context.converter(DIMENSIONS.length);
  const inUnits = (axis: keyof typeof lengths) => ({ ...lengths[axis], length: toLength(lengths[axis].length) });
  const [governing, utilisation] = Object.entries(utilisations).reduce((a, b) => (b[1] > a[1] * (1 + 1e-9) ? b : a));
  const isSlender = sectionClass === 4;
  const { criticalTemperature, time } = simpleLimit(limit, heating);
  return {
    ...{
      temperature,
      sectionClass,
      criticalTemperature,
      formulaTemperature,
      time,
      ...heatedMember(heating, limit.member),
    },
    utilisation: isSlender ? null : utilisation,
    checks: isSlender ? {} : utilisations,
    governing: isSlender ? limit.check : governing,
    passes: utilisation <= 1 && (!isSlender || temperature <= (criticalTemperature ?? Infinity)),
    lengths: { y: inUnits("y"), z: inUnits("z"), LT: inUnits("LT") },
    working: isSlender ? [] : working.map(printStep),
  };
}

function verdictOf(
  { fire, required, temperature = 20 }: FireCheckAnalysis,
  result: Omit<FireCheckResult, "verdict">,
): Verdict {
  const { passes, first, members } = result;
  const asked =
    required === undefined
      ? `At ${formatNumber(temperature)} °C the checks ${passes ? "pass" : "fail"}`
      : `${sayRequired(fire, required)} is ${passes ? "met" : "not met"}`;
  const [worst] = Object.entries(members).filter(
    ([, own]) => own.utilisation === result.utilisation && own.utilisation !== null,
  );
  const usage = worst
    ? `: the utilisation is ${sayFactor(result.utilisation ?? 0)} in ${worst[0]} (${worst[1].governing})`
    : "";
  const after = first.time === null ? "" : `, after ${sayMinutes(first.time)}`;
  const critical =
    first.criticalTemperature === null
      ? ""
      : ` ${first.member} is the first to be critical, at ${sayDegrees(first.criticalTemperature)}${after}.`;
  return { level: passes ? "good" : "danger", text: `${asked} by the simple method${usage}.${critical}` };
}

function checkWarnings(
  model: Model,
  { bucklingLength }: FireCheckAnalysis,
  members: [string, FireMemberCheck][],
): Warning[] {
  const where = (test: (check: FireMemberCheck, id: string) => boolean) =>
    members.filter(([id, own]) => test(own, id)).map(([id]) => id);
  const usesRule = ({ lengths }: FireMemberCheck) => lengths.y.source === "rule" || lengths.z.source === "rule";
  const isOpen = (id: string) => ["angle", "channel"].includes(lookUp(model.members, id).section.shape?.shape ?? "");
  return [
    {
      code: "simple-method",
      message:
        "Members are checked one by one, under first-order forces from the start of the fire, with no thermal forces. " +
        `Torsion is not checked${hasJoints(model) ? ", and nor are the joints, whose weakening moves the moments" : ""}.`,
    },
    ...warnAbout(
      where(({ sectionClass }) => sectionClass === 4),
      "class-4",
      (list) =>
        `${list}: class 4 in fire. The resistance is not checked, and the critical temperature is at most 350 °C.`,
    ),
    ...warnAbout(
      where((own, id) => isOpen(id) && "buckling" in own.checks),
      "torsional-buckling",
      (list) => `Torsional buckling of ${list} is not checked.`,
    ),
    ...warnAbout(
      where(usesRule),
      "length-rule",
      (list) => `${list}: 0.5 L or 0.7 L, which is often unsafe below 700 °C. The sub-frame is closer.`,
    ),
    ...warnAbout(
      where((own) => bucklingLength === "rule" && !usesRule(own) && "buckling" in own.checks),
      "no-length-rule",
      (list) => `The rule does not cover ${list}: the lengths say what was used instead.`,
    ),
  ];
}

export function runFireCheck(context: Context, analysis: FireCheckAnalysis, progress: Progress): FireCheckResult {
  const { load, fire, required, temperature, bucklingLength } = analysis;
  const { structure, warnings } = context.frame(load, progress);
  const heating = heatingOf(fire, structure.model.members);
  const checks = checksOf(context, load, fire, progress, false);
  const hot = (id: string) => temperature ?? heating.peak(id, Math.min(heating.end, required ?? 0));
  const checked = checks.at(new Map([...fire.heated.keys()].map((id) => [id, hot(id)])), bucklingLength);
  const limits = checks.limits(heating, bucklingLength);
  const byMember = new Map(limits.map((limit) => [limit.member, limit]));
  const members = [...checked].map(([id, own]): [string, FireMemberCheck] => [
    id,
    memberCheck(context, heating, own, lookUp(byMember, id)),
  ]);
  const utilisations = members.flatMap(([, { utilisation }]) => utilisation ?? []);
  const result = {
    type: "fire-check" as const,
    ...headOf(context, analysis),
    warnings: [...checkWarnings(structure.model, analysis, members), ...exposureWarnings(fire, checks), ...warnings],
    bucklingLength,
    utilisation: utilisations.length ? utilisations.reduce((a, b) => Math.max(a, b)) : null,
    passes: members.every(([, own]) => own.passes),
    first: simpleLimit(limits[0], heating),
    fireClass: fireClassOf(fire, limits[0].clock ?? heating.end),
    members: Object.fromEntries(members),
  };
  return { ...result, verdict: verdictOf(analysis, result) };
}
