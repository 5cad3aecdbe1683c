/** Every member of a frame under one load, by EN 1993-1-1. */
import { memberBucklingLengths } from "@fixity/frame";
import type { StaticSolution, Structure } from "@fixity/frame";
import type { Step } from "@fixity/joints";
import type { ChecksAnalysis, Load } from "@fixity/model";
import { fullLength } from "@fixity/model";
import type { SectionClass } from "../classify";
import { subjectsIn } from "../subject";
import type { Subject } from "../subject";
import { checkSection } from "./section-check";
import { checkStability } from "./stability-check";
import type { Restraint } from "./stability-check";

export interface MemberVerdict {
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

function beyondScope({ member, demand, sectionClass, greatestShear }: Subject): string | undefined {
  const { shape, It = Infinity } = member.section;
  const { fy = NaN } = member.material;
  if (sectionClass === 4) return "class 4";
  if (!shape) return undefined;
  if (demand.compression && !member.tensionOnly && (shape.shape === "angle" || shape.shape === "channel"))
    return "torsional buckling";
  if ("tw" in shape && greatestShear && (shape.h - 2 * shape.tf) / shape.tw > 72 * Math.sqrt(235e6 / fy))
    return "shear buckling";
  const lever =
    "tf" in shape
      ? shape.tf
      : shape.shape === "angle"
        ? shape.t
        : (shape.shape === "CHS" ? shape.d : Math.max(shape.h, shape.b)) / 2;
  return (Math.sqrt(3) * demand.T * lever) / It > SLIGHT_TORSION * fy ? "torsion" : undefined;
}

export function checkMembers(
  structure: Structure,
  loads: readonly Load[],
  state: StaticSolution,
  method: ChecksAnalysis["bucklingLength"],
  tick: () => void,
): Map<string, MemberVerdict> {
  const { members, partialFactors } = structure.model;
  const subjectOf = subjectsIn(structure.model, state, false);
  const inFrame = memberBucklingLengths(
    structure,
    loads,
    new Map([...members.keys()].map((id) => [id, 20])),
    method === "frame" ? "modes" : "system",
    tick,
  );
  return new Map(
    [...members.values()].map((member): [string, MemberVerdict] => {
      tick();
      const given = member.bucklingLengths ?? {};
      const subject = subjectOf(member.id, given.LT);
      const { system } = subject;
      const lengthOf = (axis: "y" | "z" | "LT") => {
        const found = axis === "LT" ? undefined : inFrame.get(member.id)?.[axis];
        if (given[axis] !== undefined)
          return { length: given[axis], source: "given", sways: found?.sways && given[axis] > system };
        return found
          ? { ...found, sways: found.sways && found.source === "frame" }
          : { length: system, source: "between nodes" };
      };
      const lengths = { y: lengthOf("y"), z: lengthOf("z"), LT: lengthOf("LT") };
      const verdict = {
        lengths,
        isUnbraced:
          system !== fullLength(member) &&
          !member.tensionOnly &&
          Object.values(lengths).some(({ source }) => source === "between nodes"),
        ignoresSway:
          subject.demand.compression > 0 &&
          (["y", "z"] as const).some(
            (axis) => inFrame.get(member.id)?.[axis]?.sways && lengths[axis].source === "system length",
          ),
      };
      const { fy } = member.material;
      if (fy === undefined || (!member.section.shape && !member.tensionOnly))
        return [
          member.id,
          {
            ...verdict,
            sectionClass: null,
            utilisations: {},
            working: [],
            notChecked: fy === undefined ? "no yield strength" : "no shape",
          },
        ];
      const [notChecked, { sectionClass }] = [beyondScope(subject), subject];
      if (sectionClass === 4)
        return [member.id, { ...verdict, sectionClass, notChecked, utilisations: {}, working: [] }];
      const sheet = subject.sheet().given("ratio", { ...partialFactors });
      const utilisations = {
        ...checkSection(sheet, subject, fy / partialFactors.gammaM0),
        ...checkStability(sheet, subject, lengths),
      };
      return [member.id, { ...verdict, sectionClass, notChecked, utilisations, working: sheet.steps }];
    }),
  );
}
