/** Every member of a frame under many combinations, by EN 1993-1-1. */
import { isColumn, Sites } from "@fixity/frame";
import type { MemberLength } from "@fixity/frame";
import type { Step } from "@fixity/joints";
import { fullLength } from "@fixity/model";
import type { Member, Model, PartialFactors } from "@fixity/model";
import type { SectionClass } from "../classify";
import type { Loaded } from "../diagrams";
import { subjectsOf } from "../subject";
import type { Subject } from "../subject";
import { greatestOf } from "./greatest";
import { checkSection, sectionBound } from "./section-check";
import { checkStability, stabilityBound } from "./stability-check";
import type { Restraint } from "./stability-check";

type InFrame = Partial<Record<"y" | "z", MemberLength>>;
type Case = { load: string; subject: Subject };

export interface MemberVerdict {
  /** The combination that governs, which all the rest is for. */
  load: string;
  sectionClass: SectionClass | null;
  utilisations: Partial<Record<"section" | "shear" | "buckling" | "lateral-torsional" | "interaction", number>>;
  /** Why the member cannot be passed, whatever its utilisations. */
  notChecked?: string;
  lengths: Record<"y" | "z" | "LT", Restraint & { source: string }>;
  /** Its unbraced length runs on past a node that nothing holds, or to a free end. */
  isUnbraced: boolean;
  /** It can sway, yet is checked on its system length. */
  ignoresSway: boolean;
  working: Step[];
}

/** Torsion is neglected while its shear stress is below this part of the yield strength in shear. */
const SLIGHT_TORSION = 0.1;

function beyondScope(subject: Subject): string | undefined {
  const { member, demand, sectionClass } = subject;
  const { shape, It = Infinity } = member.section;
  const { fy = NaN } = member.material;
  if (sectionClass === 4) return "class 4";
  if (!shape) return undefined;
  if (demand.compression && !member.tensionOnly && (shape.shape === "angle" || shape.shape === "channel"))
    return "torsional buckling";
  if ("tw" in shape && (shape.h - 2 * shape.tf) / shape.tw > 72 * Math.sqrt(235e6 / fy) && subject.greatestShear)
    return "shear buckling";
  const lever =
    "tf" in shape
      ? shape.tf
      : shape.shape === "angle"
        ? shape.t
        : (shape.shape === "CHS" ? shape.d : Math.max(shape.h, shape.b)) / 2;
  return (Math.sqrt(3) * demand.own.peak("T") * lever) / It > SLIGHT_TORSION * fy ? "torsion" : undefined;
}

function lengthsOf(
  { bucklingLengths: given = {} }: Member,
  system: number,
  inFrame: InFrame,
): MemberVerdict["lengths"] {
  const lengthOf = (axis: "y" | "z" | "LT") => {
    const found = axis === "LT" ? undefined : inFrame[axis];
    if (given[axis] !== undefined)
      return { length: given[axis], source: "given", sways: found?.sways && given[axis] > system };
    return found
      ? { ...found, sways: found.sways && found.source === "frame" }
      : { length: system, source: "between nodes" };
  };
  return { y: lengthOf("y"), z: lengthOf("z"), LT: lengthOf("LT") };
}

/** A failure comes first, then what cannot be checked, then the greatest utilisation. */
function governing(cases: Case[], lengths: MemberVerdict["lengths"], factors: PartialFactors) {
  const { section, material, tensionOnly } = cases[0].subject.member;
  const { fy } = material;
  const unchecked = ({ load }: Case, notChecked: string, sectionClass: SectionClass | null = null) => ({
    load,
    notChecked,
    sectionClass,
    utilisations: {},
    working: [],
  });
  if (fy === undefined) return unchecked(cases[0], "no yield strength");
  if (!section.shape && !tensionOnly) return unchecked(cases[0], "no shape");

  const sheetOf = (subject: Subject) => subject.sheet().given("ratio", factors);
  const ofStability = stabilityBound(sheetOf, lengths, fy / factors.gammaM1);
  const worstOf = (some: Case[]) =>
    greatestOf(
      some,
      ({ subject }) => Math.max(sectionBound(subject, fy / factors.gammaM0), ofStability(subject)),
      ({ load, subject }) => {
        const sheet = sheetOf(subject);
        const utilisations = {
          ...checkSection(sheet, subject, fy / factors.gammaM0),
          ...checkStability(sheet, subject, lengths),
        };
        const verdict = {
          load,
          utilisations,
          sectionClass: subject.sectionClass,
          notChecked: beyondScope(subject),
          working: sheet.steps,
        };
        return { value: Math.max(...Object.values(utilisations)), verdict };
      },
    );
  const slender = cases.find(({ subject }) => subject.sectionClass === 4);
  const stocky = cases.filter(({ subject }) => subject.sectionClass < 4);
  const worst = stocky.length ? worstOf(stocky) : undefined;
  if (worst && worst.value > 1) return worst.verdict;
  if (slender || !worst) return unchecked(slender ?? cases[0], "class 4", 4);
  const open = stocky.filter(({ subject }) => beyondScope(subject));
  return open.length && !worst.verdict.notChecked ? worstOf(open).verdict : worst.verdict;
}

export function checkMembers(
  model: Model,
  combinations: readonly Loaded[],
  inFrame: ReadonlyMap<string, InFrame>,
  tick: (done: number) => void,
): Map<string, MemberVerdict> {
  const sites = new Sites(model);
  const forAll = combinations.filter(({ columnsOnly }) => !columnsOnly);
  return new Map(
    [...model.members.values()].map((member, index): [string, MemberVerdict] => {
      tick(index / model.members.size);
      const subjectOf = subjectsOf(sites, member, member.bucklingLengths?.LT, false);
      const cases = (isColumn(member) ? combinations : forAll).map((loaded) => ({
        load: loaded.name,
        subject: subjectOf(loaded),
      }));
      const { system } = cases[0].subject;
      const found = inFrame.get(member.id) ?? {};
      const lengths = lengthsOf(member, system, found);
      const isUnbraced =
        system !== fullLength(member) &&
        !member.tensionOnly &&
        Object.values(lengths).some(({ source }) => source === "between nodes");
      const ignoresSway =
        cases.some(({ subject }) => subject.demand.compression > 0) &&
        (["y", "z"] as const).some((axis) => found[axis]?.sways && lengths[axis].source === "system length");
      return [member.id, { lengths, isUnbraced, ignoresSway, ...governing(cases, lengths, model.partialFactors) }];
    }),
  );
}
