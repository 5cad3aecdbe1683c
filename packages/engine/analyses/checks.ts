import { checkMembers } from "@fixity/design";
import type { MemberVerdict } from "@fixity/design";
import { placeText } from "@fixity/frame";
import type { Progress } from "@fixity/frame";
import { printStep } from "@fixity/joints";
import { DIMENSIONS, formatList, lookUp, warnAbout } from "@fixity/model";
import type { ChecksAnalysis, Warning } from "@fixity/model";
import type { ChecksResult, MemberCheck } from "../checks-result";
import { checkJoints } from "../checks/joints";
import { checkLimits } from "../checks/limits";
import { RANKS } from "../checks/outcome";
import type { Judged, Outcome } from "../checks/outcome";
import { stabilityOf, stabilityText } from "../checks/stability";
import type { Context } from "../context";
import { responsesTo } from "../situations/responses";
import { combinedWarnings } from "../situations/warnings";
import type { Verdict } from "../verdict";
import { judgedPanels, panelsInCombinations } from "../walls/in-frame";
import { sayFactor } from "../words";
import { levelOf } from "./static-warnings";

const ASSUMPTIONS: Warning = {
  code: "check-assumptions",
  message:
    "Members are held sideways and against twisting at their ends, loads act at the shear centre, and sections have no holes.",
};

function judge({ utilisations, notChecked, load }: MemberVerdict): Judged {
  const [governing, utilisation] = Object.entries(utilisations).reduce(
    (a, b) => (b[1] > a[1] * (1 + 1e-9) ? b : a),
    ["section", 0],
  );
  if (utilisation > 1) return { outcome: "fails", utilisation, governing, load };
  return notChecked
    ? { outcome: "not checked", utilisation: null, governing: notChecked, load }
    : { outcome: "passes", utilisation, governing, load };
}

function verdictOf(result: Omit<ChecksResult, "verdict">): Verdict {
  const { members, joints, limits, stability, outcome, warnings } = result;
  const ofMembers = [
    ...Object.entries(members),
    ...judgedPanels(result),
    ...limits.map((own): [string, Judged] => [own.member, { ...own, governing: own.kind }]),
  ];
  const all = [
    ...ofMembers,
    ...joints.map((own): [string, Judged] => [`joint ${own.joint} at ${placeText(own.place)}`, own]),
  ];
  const those = (wanted: Outcome) => all.filter(([, own]) => own.outcome === wanted);
  const [failing, open] = [those("fails"), those("not checked")];
  const [worst] = (failing.length ? failing : ofMembers)
    .filter(([, own]) => own.utilisation !== null)
    .toSorted(([, a], [, b]) => (b.utilisation ?? 0) - (a.utilisation ?? 0));
  const names = [...new Set(failing.map(([name]) => name))];
  const head = {
    fails: `${formatList(names, 3)} ${names.length > 1 ? "fail" : "fails"}`,
    "not checked": "Nothing that is checked fails",
    passes: "Everything passes",
  };
  const usage = worst
    ? `: the utilisation is ${sayFactor(worst[1].utilisation ?? 0)} in ${worst[0]} (${worst[1].governing}, under ${worst[1].load})`
    : "";
  const ofJoints = joints.reduce((most, { utilisation }) => Math.max(most, utilisation ?? 0), 0);
  const joined =
    !failing.length && ofJoints > (worst?.[1].utilisation ?? 0) ? ` In joints it is ${sayFactor(ofJoints)}.` : "";
  const rest = open.length
    ? ` Not checked: ${formatList(
        open.map(([name, own]) => `${name} (${own.governing})`),
        3,
      )}.`
    : "";
  const frame = stability.outcome === "passes" ? "" : ` ${stabilityText(stability).replace(/\.$/, "")}.`;
  const isDoubtful = outcome === "not checked" || levelOf(warnings) !== "neutral";
  return {
    level: outcome === "fails" ? "danger" : isDoubtful ? "caution" : "good",
    text: `${head[outcome]}${usage}.${joined}${rest}${frame}`,
  };
}

export function runChecks(context: Context, analysis: ChecksAnalysis, progress: Progress): ChecksResult {
  const { order, imperfections } = analysis;
  const responses = responsesTo(context, analysis, (own) => progress(0.5 * own));
  const { model, lengths, stability } = stabilityOf(context, analysis, responses, () => progress(0.5));
  const verdicts = [...checkMembers(model, responses.all, lengths, (own) => progress(0.6 + 0.2 * own))];
  const joints = checkJoints(responses.all, model.units);
  const service = analysis.limits && checkLimits(context, analysis.limits, order, (own) => progress(0.8 + 0.2 * own));
  const limits = service?.limits ?? [];

  const toLength = context.converter(DIMENSIONS.length);
  const members = verdicts.map(([id, verdict]): [string, MemberCheck] => {
    const [y, z, LT] = Object.values(verdict.lengths).map(({ length, source }) => ({
      length: toLength(length),
      source,
    }));
    const { sectionClass, utilisations: checks, working } = verdict;
    return [id, { ...judge(verdict), sectionClass, checks, lengths: { y, z, LT }, working: working.map(printStep) }];
  });
  const where = (test: (verdict: MemberVerdict) => boolean) =>
    verdicts.filter(([, own]) => test(own)).map(([id]) => id);
  const byName = new Map(responses.all.map((response) => [response.name, response]));
  const general = combinedWarnings(
    model,
    order,
    responses,
    verdicts.map(([id, { load }]) => [lookUp(model.members, id), lookUp(byName, load)]),
  );
  const isSensitive =
    order === 1 && stability.sways && stability.outcome === "passes" && (stability.factor ?? Infinity) < 10;
  const warnings = [
    ...(isSensitive ? [{ code: "second-order", message: `${stabilityText(stability)}.` }] : []),
    ASSUMPTIONS,
    ...warnAbout(
      where((own) => own.isUnbraced),
      "unbraced-length",
      (list) =>
        `Nothing in the model holds ${list} at an end, so the unbraced length runs on past it. Give "bucklingLengths" if something does.`,
    ),
    ...warnAbout(
      where((own) => own.ignoresSway && !(order === 2 && imperfections)),
      "sway-ignored",
      (list) => `${list} can sway. The system length is safe for that only in second order, with imperfections.`,
    ),
    ...general.filter(({ code }) => code !== "past-yield"),
    ...(service?.warnings ?? []).filter(({ code }) => general.every((own) => own.code !== code)),
  ];
  const utilisations = members.flatMap(([, { utilisation }]) => utilisation ?? []);
  const panels = panelsInCombinations(context, responses.all, order);
  const outcomes = new Set(
    [...[...members, ...judgedPanels(panels)].map(([, own]) => own), ...joints, ...limits, stability].map(
      ({ outcome }) => outcome,
    ),
  );
  const result = {
    ...({ type: "checks", status: "ok" } as const),
    ...{ warnings, equilibrium: { residual: responses.residual }, loads: [...byName.keys()], order },
    outcome: RANKS.findLast((own) => outcomes.has(own)) ?? "passes",
    utilisation: utilisations.length ? utilisations.reduce((a, b) => Math.max(a, b)) : null,
    ...{ stability, members: Object.fromEntries(members), joints, limits, ...panels },
  };
  return { ...result, verdict: verdictOf(result) };
}
