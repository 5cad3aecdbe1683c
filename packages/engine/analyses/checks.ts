import { checkMembers } from "@fixity/design";
import type { MemberVerdict } from "@fixity/design";
import { AnalysisFailure, attempt, placeText, solveStatic, swayForces } from "@fixity/frame";
import type { Progress } from "@fixity/frame";
import { printStep } from "@fixity/joints";
import { DIMENSIONS, formatList, resolveLoads, warnAbout } from "@fixity/model";
import type { ChecksAnalysis, Warning } from "@fixity/model";
import type { ChecksResult, JointCheck, MemberCheck } from "../checks-result";
import type { Context } from "../context";
import type { JointResult } from "../joint-result";
import { jointsInFrame } from "../joints/in-frame";
import type { Verdict } from "../verdict";
import { sayFactor } from "../words";
import { staticWarnings } from "./static-warnings";

type Outcome = MemberCheck["outcome"];
type Judged = Pick<MemberCheck, "outcome" | "utilisation" | "governing" | "load">;

const RANKS: Outcome[] = ["passes", "not checked", "fails"];
const isWorse = (a: Judged, b: Judged | undefined) =>
  !b ||
  RANKS.indexOf(a.outcome) > RANKS.indexOf(b.outcome) ||
  (a.outcome === b.outcome && (a.utilisation ?? 0) > (b.utilisation ?? 0));

function judge({ utilisations, notChecked }: MemberVerdict, load: string): Judged {
  const [governing, utilisation] = Object.entries(utilisations).reduce(
    (a, b) => (b[1] > a[1] * (1 + 1e-9) ? b : a),
    ["section", 0],
  );
  if (utilisation > 1) return { outcome: "fails", utilisation, governing, load };
  return notChecked
    ? { outcome: "not checked", utilisation: null, governing: notChecked, load }
    : { outcome: "passes", utilisation, governing, load };
}

/** A joint follows its law, so its moment stops at its resistance. It passes there only if it is shown to be able to turn. */
function judgeJoint(
  { joint, place, utilisation, shearUtilisation = 0, governing = "moment", curve }: JointResult,
  canTurn: boolean,
  load: string,
): JointCheck {
  const named = { joint, place, load };
  const [moment, hasYielded] = [utilisation ?? 0, (utilisation ?? 0) >= 0.995];
  if (shearUtilisation > 1) return { ...named, outcome: "fails", utilisation: shearUtilisation, governing: "shear" };
  if (utilisation === null && curve !== null)
    return { ...named, outcome: "not checked", utilisation, governing: "no resistance" };
  if (hasYielded && !canTurn)
    return { ...named, outcome: "not checked", utilisation: null, governing: "rotation capacity" };
  return {
    ...named,
    outcome: "passes",
    utilisation: Math.max(moment, shearUtilisation),
    governing: shearUtilisation > moment ? "shear" : governing,
  };
}

function verdictOf(members: [string, MemberCheck][], joints: JointCheck[]): Verdict {
  const all: [string, Judged][] = [
    ...members,
    ...joints.map((own): [string, Judged] => [`joint ${own.joint} at ${placeText(own.place)}`, own]),
  ];
  const those = (outcome: Outcome) => all.filter(([, own]) => own.outcome === outcome);
  const [failing, open] = [those("fails"), those("not checked")];
  const [worst] = (failing.length ? failing : members)
    .filter(([, own]) => own.utilisation !== null)
    .toSorted(([, a], [, b]) => (b.utilisation ?? 0) - (a.utilisation ?? 0));
  const head = failing.length
    ? `${formatList(
        failing.map(([name]) => name),
        3,
      )} ${failing.length > 1 ? "fail" : "fails"}`
    : open.length
      ? "Nothing that is checked fails"
      : "Everything passes";
  const usage = worst
    ? `: the utilisation is ${sayFactor(worst[1].utilisation ?? 0)} in ${worst[0]} (${worst[1].governing}, under ${worst[1].load})`
    : "";
  const rest = open.length
    ? ` Not checked: ${formatList(
        open.map(([name, own]) => `${name} (${own.governing})`),
        3,
      )}.`
    : "";
  return { level: failing.length ? "danger" : open.length ? "caution" : "good", text: `${head}${usage}.${rest}` };
}

export function runChecks(context: Context, analysis: ChecksAnalysis, progress: Progress): ChecksResult {
  const { model } = context;
  const { loads: names, order, imperfections, bucklingLength } = analysis;
  const worst = new Map<string, Judged & { verdict: MemberVerdict }>();
  const joints: JointCheck[] = [];
  const [warnings, unbraced, swaying]: [Warning[], string[], string[]] = [[], [], []];
  let residual = 0;
  names.forEach((name, index) => {
    const tick = () => progress(index / names.length);
    const given = resolveLoads(model, name);
    const loads = imperfections ? [...given, ...swayForces(model, given, imperfections)] : given;
    const solved = attempt(() => {
      const { frame, solution } = context.settle(context.frame(name, tick), ({ structure }) =>
        solveStatic(structure, [{ name, loads }], order, tick),
      );
      return { frame, solution, verdicts: checkMembers(frame.structure, loads, solution, bucklingLength, tick) };
    });
    if (solved instanceof AnalysisFailure) throw solved.reworded(`Under ${name}, `);
    const { frame, solution, verdicts } = solved;
    for (const [id, verdict] of verdicts) {
      const judged = judge(verdict, name);
      if (isWorse(judged, worst.get(id))) worst.set(id, { ...judged, verdict });
      if (verdict.isUnbraced) unbraced.push(id);
      if (verdict.ignoresSway && !(order === 2 && imperfections)) swaying.push(id);
    }
    const inFrame = jointsInFrame(context, frame, solution, context.converter(DIMENSIONS.moment));
    inFrame.joints.forEach((own, k) => {
      const use = frame.uses.find(({ site }) => site.place === own.place && site.component === own.component);
      const capacity = use?.worked?.design[own.moment > 0 ? "sagging" : "hogging"]?.rotationCapacity;
      const judged = judgeJoint(
        own,
        capacity !== undefined && (capacity.ductile || Math.abs(own.rotation) <= (capacity.rotation ?? 0)),
        name,
      );
      if (isWorse(judged, joints[k])) joints[k] = judged;
    });
    residual = Math.max(residual, solution.residual);
    const ofStatic = staticWarnings(
      frame.structure.model,
      { type: "static", load: name, order, after: [], imperfections },
      solution,
    );
    warnings.push(
      ...solution.warnings,
      ...inFrame.warnings,
      ...frame.warnings,
      ...ofStatic.filter(({ code }) => code !== "past-yield"),
    );
  });

  const toLength = context.converter(DIMENSIONS.length);
  const members = [...worst].map(([id, { verdict, ...judged }]): [string, MemberCheck] => {
    const [y, z, LT] = Object.values(verdict.lengths).map(({ length, source }) => ({
      length: toLength(length),
      source,
    }));
    return [
      id,
      {
        ...judged,
        sectionClass: verdict.sectionClass,
        checks: verdict.utilisations,
        lengths: { y, z, LT },
        working: verdict.working.map(printStep),
      },
    ];
  });
  const utilisations = members.flatMap(([, { utilisation }]) => utilisation ?? []);
  const outcomes = new Set([...members.map(([, own]) => own), ...joints].map(({ outcome }) => outcome));
  return {
    type: "checks",
    status: "ok",
    verdict: verdictOf(members, joints),
    warnings: [
      {
        code: "check-assumptions",
        message:
          "Members are held sideways and against twisting at their ends, loads act at the shear centre, and sections have no holes.",
      },
      ...warnAbout(
        unbraced,
        "unbraced-length",
        (list) =>
          `Nothing in the model holds ${list} at an end, so the unbraced length runs on past it. Give "bucklingLengths" if something does.`,
      ),
      ...warnAbout(
        swaying,
        "sway-ignored",
        (list) => `${list} can sway. The system length is safe for that only in second order, with imperfections.`,
      ),
      ...warnings,
    ],
    equilibrium: { residual },
    ...{ loads: names, order, joints, members: Object.fromEntries(members) },
    outcome: RANKS.findLast((own) => outcomes.has(own)) ?? "passes",
    utilisation: utilisations.length ? utilisations.reduce((a, b) => Math.max(a, b)) : null,
  };
}
