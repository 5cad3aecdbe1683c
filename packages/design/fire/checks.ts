/** The simple method of EN 1993-1-2 for every heated member of a frame, under its forces at the start of the fire. */
import { HOTTEST, reductionAt } from "@fixity/fire";
import type { Heating } from "@fixity/fire";
import { isColumn, memberBucklingLengths, refuseFeatures, Sites } from "@fixity/frame";
import type { MemberLength, StaticSolution, Structure } from "@fixity/frame";
import type { Step } from "@fixity/joints";
import { bendingAxes, lookUp } from "@fixity/model";
import type { Exposure, Fire, FireCheckAnalysis, Load } from "@fixity/model";
import { bisect } from "@fixity/numerics";
import type { SectionClass } from "../classify";
import { loadedBy } from "../diagrams";
import { subjectsOf } from "../subject";
import { checkMember, criticalTemperatureByFormula } from "./member-check";
import type { FireCheckName, HotSubject, Lengths, MemberCheck } from "./member-check";

export type Length = { length: number; source: string };
type MemberLengths = Record<keyof Lengths, Length>;

/** When a member first fails a check. `temperature` is null if it never does, and `clock` if the fire never gets it there. */
export interface Limit {
  member: string;
  check: FireCheckName | "class 4";
  temperature: number | null;
  clock: number | null;
}

export interface CheckedMember {
  temperature: number;
  sectionClass: SectionClass;
  lengths: MemberLengths;
  utilisations: MemberCheck["utilisations"];
  /** Only where buckling plays no part. */
  formulaTemperature?: number;
  working: Step[];
}

/** Clause 4.2.3.6. */
const CLASS_4_TEMPERATURE = 350;

const worstOf = (utilisations: MemberCheck["utilisations"]) =>
  (Object.entries(utilisations) as [FireCheckName, number][]).reduce((a, b) => (b[1] > a[1] * (1 + 1e-9) ? b : a));
const plain = ({ y, z, LT }: MemberLengths): Lengths => ({ y: y.length, z: z.length, LT: LT.length });

export class FireChecks {
  /** Members whose unbraced length runs past a node, or to a free end. */
  readonly unbraced: string[] = [];
  private readonly subjects = new Map<string, HotSubject & { held?: Length }>();

  constructor(
    private readonly structure: Structure,
    private readonly loads: readonly Load[],
    state: StaticSolution,
    heated: Fire["heated"],
    private readonly tick: () => void,
  ) {
    const { model } = structure;
    refuseFeatures(model, "A check in fire", ["offsets"]);
    const [sites, loaded] = [new Sites(model), loadedBy("", state)];
    for (const [id, exposure] of heated) {
      const member = lookUp(model.members, id);
      const isUnderSlab = exposure.sides === 3 && !isColumn(member);
      const held = heldAt(exposure, isUnderSlab);
      const subject = subjectsOf(sites, member, held?.length ?? member.bucklingLengths?.LT, true)(loaded);
      const isGiven = held !== undefined || member.bucklingLengths?.LT !== undefined;
      if (!isGiven && subject.system !== member.length && !member.tensionOnly) this.unbraced.push(id);
      const kappa = isUnderSlab && !subject.demand.Mz ? (exposure.protection ? 0.85 : 0.7) : 1;
      this.subjects.set(id, { subject, kappa, gammaM0: model.partialFactors.gammaM0, held });
    }
  }

  at(
    temperatures: ReadonlyMap<string, number>,
    method: FireCheckAnalysis["bucklingLength"],
  ): Map<string, CheckedMember> {
    const all = this.lengthsAt(temperatures, method);
    return new Map(
      [...this.subjects].map(([id, own]) => {
        const { subject } = own;
        const [temperature, lengths] = [lookUp(temperatures, id), lookUp(all, id)];
        const { utilisations, working } = checkMember(own, plain(lengths), temperature);
        // Hot enough that the cold resistance no longer caps the moment, so that the utilisation goes as 1/ky.
        const hot = checkMember(own, plain(lengths), 700).utilisations;
        const mu0 = worstOf(hot)[1] * reductionAt(700).ky;
        const isStable = !hot.buckling && !hot["lateral-torsional"] && subject.sectionClass < 4;
        const formula = isStable && mu0 <= 1 ? criticalTemperatureByFormula(mu0) : undefined;
        const steps = [...working, ...(formula?.working ?? [])];
        return [
          id,
          {
            temperature,
            lengths,
            utilisations,
            sectionClass: subject.sectionClass,
            formulaTemperature: formula?.temperature,
            working: steps,
          },
        ];
      }),
    );
  }

  /** Every member's critical temperature, earliest first, with the buckling lengths of the moment when the first fails. */
  limits(heating: Heating, method: FireCheckAnalysis["bucklingLength"]): Limit[] {
    let [clock, limits]: [number, Limit[]] = [heating.start, []];
    for (let round = 0, moved = Infinity; round < 4 && moved > 2e-3 * (clock - heating.start); round++) {
      const lengths = this.lengthsAt(
        new Map([...this.subjects.keys()].map((id) => [id, heating.peak(id, clock)])),
        method,
      );
      limits = this.search(heating, (hot, T) => {
        const { subject } = hot;
        const [check, usage] = worstOf(checkMember(hot, plain(lookUp(lengths, subject.member.id)), T).utilisations);
        return subject.sectionClass === 4 && usage <= 1 ? ["class 4", T / CLASS_4_TEMPERATURE] : [check, usage];
      });
      const next = limits[0].clock ?? heating.end;
      [clock, moved] = [next, Math.abs(next - clock)];
    }
    return limits;
  }

  /** The same for what fibre members cannot do: buckle out of a plane frame's plane, and twist as they buckle. */
  sidewaysLimits(heating: Heating): Limit[] {
    const { plane } = this.structure.model;
    return this.search(heating, (hot, T) => {
      const { subject } = hot;
      const lengths = plain(this.lengthsOf(subject.member.id, {}));
      const { utilisations, parts } = checkMember(hot, lengths, T);
      if (!plane) return ["lateral-torsional", parts.LT];
      const out = bendingAxes(subject.member, true)[0] === "y" ? "z" : "y";
      const isWeaker = lengths[out] > 0 && parts[out] >= Math.max(parts.y, parts.z);
      const buckling = isWeaker ? (utilisations.buckling ?? 0) : lengths[out] > 0 ? parts[out] : 0;
      return worstOf({ buckling, "lateral-torsional": utilisations["lateral-torsional"] ?? 0 });
    });
  }

  private search(
    heating: Heating,
    usageOf: (hot: HotSubject, temperature: number) => [Limit["check"], number],
  ): Limit[] {
    const limits = [...this.subjects].map(([member, subject]): Limit => {
      this.tick();
      const holds = (T: number) => usageOf(subject, T)[1] <= 1;
      if (holds(HOTTEST)) return { member, check: usageOf(subject, HOTTEST)[0], temperature: null, clock: null };
      const temperature = holds(20) ? bisect(holds, 20, HOTTEST, 15) : 20;
      const [check] = usageOf(subject, Math.min(HOTTEST, temperature + 0.1));
      return { member, check, temperature, clock: heating.reaches(member, temperature) };
    });
    const order = ({ clock, temperature }: Limit) => clock ?? 1e6 + (temperature ?? 1e4);
    return limits.sort((a, b) => order(a) - order(b));
  }

  private lengthsAt(temperatures: ReadonlyMap<string, number>, method: FireCheckAnalysis["bucklingLength"]) {
    const found = memberBucklingLengths(this.structure, { loads: this.loads }, temperatures, method, this.tick);
    return new Map([...this.subjects.keys()].map((id) => [id, this.lengthsOf(id, found.get(id) ?? {})]));
  }

  private lengthsOf(id: string, inFrame: Partial<Record<"y" | "z", MemberLength>>): MemberLengths {
    const { subject, held } = lookUp(this.subjects, id);
    const { member, system } = subject;
    const { plane } = this.structure.model;
    const about = (axis: keyof Lengths): Length => {
      const bends = axis !== "LT" && bendingAxes(member, plane).includes(axis);
      const given = member.bucklingLengths?.[axis];
      if (held && (!bends || (axis === "z" && !plane))) return held;
      if (given !== undefined) return { length: given, source: "given" };
      const { length, source } = (bends && inFrame[axis]) || {
        length: system,
        source: bends ? "system length" : "between nodes",
      };
      return { length, source };
    };
    return { y: about("y"), z: about("z"), LT: about("LT") };
  }
}

/** What the fire itself says of a member's lateral restraints. */
function heldAt({ unbracedLength }: Exposure, isUnderSlab: boolean): Length | undefined {
  if (unbracedLength !== undefined) return { length: unbracedLength, source: "given" };
  return isUnderSlab ? { length: 0, source: "slab" } : undefined;
}
