import { reductionAt } from "@fixity/fire";
import { AnalysisFailure, solveFireBuckling } from "@fixity/frame";
import type { HotStep, Progress } from "@fixity/frame";
import { DIMENSIONS, formatList, formatNumber, resolveLoads, warnAbout } from "@fixity/model";
import type { FireBucklingAnalysis } from "@fixity/model";
import type { Context } from "../context";
import type { FireBucklingResult, FireStep, Verdict } from "../result";
import { memberBuckling, scopeWarning } from "./buckling";
import { fireWarnings } from "./fire-warnings";
import type { HotStates } from "./fire-warnings";

function outcomesOf(steps: HotStep[], thermalForces: boolean) {
  const states: HotStates = [];
  const failures: AnalysisFailure[] = [];
  for (const { temperature, restrained, unrestrained } of steps) {
    const outcome = thermalForces ? restrained : unrestrained;
    if (outcome instanceof AnalysisFailure) failures.push(outcome);
    else states.push({ ...outcome, temperature });
  }
  return { states, failures };
}

function verdictOf(given: FireStep[]): Verdict {
  const steps = given.toSorted((a, b) => a.temperature - b.temperature);
  const degrees = ({ temperature }: FireStep) => `${formatNumber(temperature)} °C`;
  const failing = steps.find(({ factor }) => factor <= 1);
  const least = steps.reduce((a, b) => (b.factor < a.factor ? b : a));
  const alone = steps.find(({ factor }) => factor === 0);
  const buckling = [
    !failing && `The least elastic critical factor is ${formatNumber(least.factor, 3)}, at ${degrees(least)}`,
    failing?.factor &&
      `At ${degrees(failing)}, the frame buckles under ${formatNumber(failing.factor, 3)} times its load`,
    alone && `At ${degrees(alone)}, heat alone buckles the frame`,
  ]
    .filter(Boolean)
    .join(". ");

  const unsafe = steps.filter(({ columns }) => Object.values(columns).some(({ ruleUnsafe }) => ruleUnsafe));
  if (unsafe.length === 0) return { level: failing ? "danger" : "neutral", text: `${buckling}.` };
  const ids = unsafe.flatMap(({ columns }) => Object.keys(columns).filter((id) => columns[id].ruleUnsafe));
  const range = unsafe.length > 1 ? `between ${formatNumber(unsafe[0].temperature)} and` : "at";
  const rule = `The 0.5 L / 0.7 L rule is unsafe for ${formatList([...new Set(ids)], 3)} ${range} ${degrees(unsafe[unsafe.length - 1])}`;
  return { level: failing ? "danger" : "caution", text: `${buckling}. ${rule}.` };
}

export function runFireBuckling(
  context: Context,
  analysis: FireBucklingAnalysis,
  progress: Progress,
): FireBucklingResult {
  const { structure, warnings: ofJoints } = context.frame(analysis.load, progress);
  const { model } = structure;
  const { load, heated, thermalForces } = analysis;
  const solved = solveFireBuckling(structure, resolveLoads(model, load), analysis, progress);
  const [asked, other] = [outcomesOf(solved, thermalForces), outcomesOf(solved, !thermalForces)];
  if (asked.failures.length) throw asked.failures[0];

  const toForce = context.converter(DIMENSIONS.force);
  const outline = ({ temperature, factor, columns }: HotStates[number]): Omit<FireStep, "members"> => ({
    temperature,
    kE: reductionAt(temperature).kE,
    factor,
    columns: Object.fromEntries(
      [...columns].map(([id, column]) => [id, { ...column, Ncr: column.Ncr && toForce(column.Ncr) }]),
    ),
  });
  const steps = asked.states.map((state): FireStep => {
    const members = [...state.lengths].map(
      ([id, length]) =>
        [id, { ...memberBuckling(context, length), thermalForce: toForce(state.thermalForces.get(id) ?? 0) }] as const,
    );
    return { ...outline(state), members: Object.fromEntries(members) };
  });

  return {
    type: "fire-buckling",
    status: "ok",
    verdict: verdictOf(steps),
    warnings: [
      ...fireWarnings(model, analysis, asked.states),
      ...asked.states.flatMap(({ warnings }) => warnings),
      ...warnAbout(
        other.failures.slice(0, 1).map(({ message }) => message),
        "no-comparison",
        (message) => `The curve ${thermalForces ? "without" : "with"} restrained expansion has gaps. ${message}`,
      ),
      ...ofJoints,
      scopeWarning(model),
    ],
    equilibrium: { residual: Math.max(...asked.states.map(({ residual }) => residual)) },
    load,
    heated,
    thermalForces,
    steps,
    comparison: { thermalForces: !thermalForces, steps: other.states.map(outline) },
  };
}
