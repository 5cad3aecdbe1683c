/** The standard joints that suit a group of beams' ends, for the sections that meet there. */
import type { Yardstick } from "@fixity/frame";
import { beamJointBounds, designJoint, InvalidJoint, standardMomentJoints, standardPins } from "@fixity/joints";
import { stiffnessClass, takeOff } from "@fixity/joints";
import type { JointDesign, StandardJoint } from "@fixity/joints";
import { rolledOf } from "@fixity/model";
import type { JointKind, Member, PartialFactors, Rolled } from "@fixity/model";
import { jointBill, shareAt, totalOf } from "./cost";
import type { Bill } from "./cost";
import { withSection } from "./groups";
import type { BeamEnd, Group, JointGroup } from "./groups";

/** "moment" is any joint that is not a pin. */
export type Wanted = JointKind | "moment";

/** One layout at all of a group's ends. Each figure is the least of any, in hogging. */
export interface JointOption {
  layout: string;
  /** One for each list that `alike` gives. */
  parts: StandardJoint[];
  bill: Bill;
  stiffness: number;
  resistance: number;
  shear: number;
  isDuctile: boolean;
}

/** Ends that can have the very same joint. */
export function alike({ ends }: JointGroup): BeamEnd[][] {
  const found = new Map<string, BeamEnd[]>();
  for (const end of ends) {
    const key = JSON.stringify([end.columnGroup, end.columnEnds, end.beam.materialName, end.column.materialName]);
    found.set(key, [...(found.get(key) ?? []), end]);
  }
  return [...found.values()];
}

interface Worked {
  parts: StandardJoint;
  /** Undefined where the parts do not fit. */
  at: (beta: 1 | 2) => JointDesign | undefined;
}

export class JointOptions {
  private readonly worked = new Map<string, Map<string, Worked>>();

  constructor(
    private readonly groups: Group[],
    private readonly factors: PartialFactors,
    private readonly yardsticks: ReadonlyMap<unknown, Pick<Yardstick, "frame">>,
  ) {}

  /** Each is worked out only when it is reached. `only` names the one layout that is asked for. */
  *of(group: JointGroup, sections: number[], wanted: Wanted, only?: string): Generator<JointOption> {
    const lists = alike(group).map((ends) => {
      const rolled = (member: Member, place: number) =>
        rolledOf(withSection(member, this.groups[place].candidates[sections[place]])) as Rolled;
      const [{ beam, beamGroup, column, columnGroup, columnEnds }] = ends;
      const members = { beam: rolled(beam, beamGroup), column: rolled(column, columnGroup) };
      return { ends, members, all: this.layouts(members.beam, members.column, columnEnds, wanted === "pinned") };
    });
    for (const layout of only === undefined ? lists[0].all.keys() : [only]) {
      const fitted = lists.flatMap(({ ends, members, all }) => {
        const own = all.get(layout);
        const design = own?.at(1);
        const isWanted = own && design && ends.every((end) => this.isOfClass(own, end, members.beam, wanted));
        return isWanted ? [{ ends, members, design, parts: own.parts }] : [];
      });
      if (fitted.length < lists.length) continue;
      const least = (of: (design: JointDesign) => number | undefined) =>
        Math.min(...fitted.map(({ design }) => of(design) ?? 0));
      yield {
        layout,
        parts: fitted.map(({ parts }) => parts),
        bill: totalOf(
          fitted.flatMap(({ ends, members, parts }) =>
            ends.map((end) => jointBill(takeOff(parts, members, shareAt(end, ends)))),
          ),
        ),
        stiffness: least(({ hogging }) => hogging?.stiffness),
        resistance: least(({ hogging }) => hogging?.resistance),
        shear: least(({ shear }) => shear?.resistance),
        isDuctile: fitted.every(({ design }) => design.hogging?.rotationCapacity.ductile),
      };
    }
  }

  /** By EN 1993-1-8 5.2.2.5. Between two beams a joint is rigid only if it stays so when the frame sways, with β = 2. */
  private isOfClass({ at }: Worked, end: BeamEnd, { steel, Iy }: Rolled, wanted: Wanted): boolean {
    if (wanted === "pinned") return true;
    const bounds = beamJointBounds((steel.E * Iy) / (end.span ?? end.beam.length));
    const rigidFrom = this.yardsticks.get(end)?.frame === "braced" ? bounds.braced : bounds.unbraced;
    const classAt = (beta: 1 | 2) => stiffnessClass(at(beta)?.hogging?.stiffness ?? 0, bounds.pinnedUpTo, rigidFrom);
    const found = classAt(1) === "rigid" && end.opposite ? classAt(2) : classAt(1);
    return wanted === "moment" ? found !== "pinned" : found === wanted;
  }

  private layouts(beam: Rolled, column: Rolled, columnEnds: boolean, arePins: boolean): Map<string, Worked> {
    const key = JSON.stringify(arePins ? beam : [beam, column, columnEnds]);
    const known = this.worked.get(key);
    if (known) return known;
    const work = (parts: StandardJoint): Worked => {
      const designs = new Map<number, JointDesign | undefined>();
      const design = (beta: number) => {
        try {
          return { ...designJoint(parts, { factors: this.factors, beam, column, beta, axialForce: 0 }), working: [] };
        } catch (error) {
          if (!(error instanceof InvalidJoint)) throw error;
        }
      };
      return { parts, at: (beta) => (designs.has(beta) ? designs : designs.set(beta, design(beta))).get(beta) };
    };
    const all = arePins ? standardPins(beam) : standardMomentJoints(beam, column, columnEnds);
    const found = new Map(Array.from(all, ([layout, parts]) => [layout, work(parts)]));
    this.worked.set(key, found);
    return found;
  }
}
