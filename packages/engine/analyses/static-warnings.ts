/** Where a static result is right for its assumptions, but those may not hold. */
import {
  AnalysisFailure,
  attempt,
  contactText,
  eulerLoad,
  isColumn,
  prepareStructure,
  withContacts,
  withoutSlack,
} from "@fixity/frame";
import type { MemberFields, StaticSolution } from "@fixity/frame";
import { bendingAxes, COMPONENTS, formatList, isPlainTie, warnAbout } from "@fixity/model";
import type { Model, StaticAnalysis, Warning } from "@fixity/model";

/** In radians. Past it, a small-displacement answer is out by about a per cent. */
const LARGE_ROTATION = 0.1;
const SAMPLES = [0, 0.25, 0.5, 0.75, 1];
const GRAVE = [
  "past-buckling",
  "past-yield",
  "joint-yield",
  "joint-axial-force",
  "beta-too-low",
  "large-displacement",
  "precision",
  "second-order",
  "equilibrium",
  // These come with a seismic combination.
  ...["missing-mass", "p-delta", "p-delta-second-order", "p-delta-limit", "drift-limit", "lift-off"],
];

export const NO_IMPERFECTIONS: Warning = {
  code: "no-imperfections",
  message:
    "No imperfections are applied, and the horizontal load is under 15 % of the vertical. " +
    'For a strength check that is unsafe (EN 1993-1-1 5.3.2): add "imperfections".',
};

type Fields = Omit<MemberFields, "endActions">;

export function levelOf(warnings: Warning[]): "danger" | "caution" | "neutral" {
  const has = (codes: string[]) => warnings.some(({ code }) => codes.includes(code));
  return has(["joint-brittle", "joint-shear"]) ? "danger" : has(GRAVE) ? "caution" : "neutral";
}

function isPastYield({ member: { section, material }, forces }: Fields): boolean {
  const { A = Infinity, Wely = Infinity, Welz = Infinity, shape } = section;
  const { fy = Infinity } = material;
  if (forces.N.bound / A + forces.My.bound / Wely + forces.Mz.bound / Welz <= fy) return false;
  const peaks = [forces.My, forces.Mz].map((moment) => moment.extremes()).flatMap(({ minAt, maxAt }) => [minAt, maxAt]);
  return [0, 1, ...peaks].some((at) =>
    [true, false].some((before) => {
      const [N, My, Mz] = [forces.N, forces.My, forces.Mz].map((force) => Math.abs(force.at(at, before)));
      const bending = shape?.shape === "CHS" ? Math.hypot(My, Mz) / Wely : My / Wely + Mz / Welz;
      return N / A + bending > fy;
    }),
  );
}

const turnsFar = ({ member, displacement: [, v, w] }: Fields) =>
  SAMPLES.slice(1).some((at, index) => {
    const rise = Math.hypot(v.at(at) - v.at(SAMPLES[index]), w.at(at) - w.at(SAMPLES[index]));
    return rise > LARGE_ROTATION * member.length * (at - SAMPLES[index]);
  });

/** Compressed all along past what it could carry with the best restraint that its own ends allow. */
function hasBuckled({ member, forces }: Fields, plane: boolean): boolean {
  const compression = -forces.N.extremes().max;
  if (compression <= 0 || isPlainTie(member, plane)) return false;
  return bendingAxes(member, plane).some((axis) => {
    const hinges = [member.start, member.end].filter((end) => end[axis === "y" ? 4 : 5].kind === "free").length;
    return compression > [4, 2.046, 1][hinges] * eulerLoad(member, axis);
  });
}

/** EN 1993-1-1:2005 5.3.2(4): sway imperfections may be left out only where H ≥ 0.15 V. */
function needsImperfections({ reactions, members, forceScale }: StaticSolution): boolean {
  const total = [0, 1, 2].map((k) =>
    reactions.reduce((sum, value, freedom) => sum + (freedom % 6 === k ? value : 0), 0),
  );
  const hasColumns = members.some(
    ({ member, forces }) => isColumn(member) && forces.N.extremes().min < -1e-6 * forceScale,
  );
  return hasColumns && Math.hypot(total[0], total[1]) < 0.15 * total[2];
}

export function tieWarnings(model: Model, { slack, open, leaned }: StaticSolution, load = "this load"): Warning[] {
  if (slack.length + open.length === 0 && !leaned) return [];
  const places = open.map(contactText);
  const bending = warnAbout(
    slack.filter((id) => {
      const tie = model.members.get(id);
      const holdsMoment = (axis: string) =>
        [tie?.start, tie?.end].some((end) => end?.[axis === "y" ? 4 : 5].kind !== "free");
      return tie && !isPlainTie(tie, model.plane) && bendingAxes(tie, model.plane).some(holdsMoment);
    }),
    "slack-bending",
    (list) => `Though slack, ${list} can still bend, since an end takes moment. Pin its ends.`,
  );
  const warnings = [
    ...warnAbout(places, "open-supports", (list) => `Under ${load}, these supports do not bear: ${list}.`),
    ...bending,
  ];
  const isTies = !open.length && slack.length > 0 && slack.every((id) => model.members.get(id)?.tensionOnly);
  if (leaned) {
    const message = `The frame leans until ${isTies ? "a slack tie draws taut" : "a member or a support catches it"}. It could as well lean the other way: check both.`;
    return [...warnings, { code: "slack-sway", message }];
  }
  const bears = (node: string, k: number) => !open.some((own) => own.node === node && own.component === COMPONENTS[k]);
  const rest = attempt(() => prepareStructure(withoutSlack(withContacts(model, bears), slack)));
  if (!(rest instanceof AnalysisFailure) || rest.code !== "mechanism") return warnings;
  const message = `With ${formatList([...slack, ...places])} ${isTies ? "slack" : "carrying nothing"}, the frame can drift until ${isTies ? "a tie draws taut" : "something bears"}. The forces hold, but the displacements are not unique.`;
  return [...warnings, { code: "slack-sway", message }];
}

export function memberWarnings(members: Fields[], order: 1 | 2, plane: boolean): Warning[] {
  const idsWhere = (test: (fields: Fields) => boolean) => members.filter(test).map(({ member }) => member.id);
  return [
    ...warnAbout(
      idsWhere((fields) => order === 1 && hasBuckled(fields, plane)),
      "past-buckling",
      (list) => `${list} would buckle under this load, which a first-order analysis does not see.`,
    ),
    ...warnAbout(
      idsWhere((fields) => fields.member.material.fy !== undefined && isPastYield(fields)),
      "past-yield",
      (list) => `The elastic stress passes fy in ${list}. Members stay elastic in this analysis.`,
    ),
    ...warnAbout(
      idsWhere(turnsFar),
      "large-displacement",
      (list) => `Rotations pass ${LARGE_ROTATION} rad in ${list}, which is outside small-displacement theory.`,
    ),
  ];
}

export const staticWarnings = (model: Model, analysis: StaticAnalysis, solution: StaticSolution): Warning[] => [
  ...memberWarnings(solution.members, analysis.order, model.plane),
  ...tieWarnings(model, solution),
  ...(!analysis.imperfections && needsImperfections(solution) ? [NO_IMPERFECTIONS] : []),
];
