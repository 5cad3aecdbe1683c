/** All the designs that one search may choose from. */
import type { Model } from "@fixity/model";
import { memberBill, sumOf, totalOf } from "./cost";
import type { Bill } from "./cost";
import type { Group, JointGroup } from "./groups";
import { alike } from "./joint-options";
import type { JointOption, JointOptions, Wanted } from "./joint-options";
import { writeDesign } from "./written";
import type { Entry } from "./written";
import type { Fire } from "@fixity/model";

export interface Design {
  /** For each group, a place in its candidates. */
  sections: number[];
  /** One for each group of joints that is designed. */
  joints: JointOption[];
}

export interface Stock {
  model: Model;
  groups: Group[];
  options: JointOptions;
  protectedMembers: Fire["heated"];
}

export const keyOf = ({ sections, joints }: Design) => [...sections, ...joints.map(({ layout }) => layout)].join();

export const leastBy = <Item>(items: readonly Item[], of: (item: Item) => number): Item | undefined =>
  items.length ? items.reduce((a, b) => (of(b) < of(a) ? b : a)) : undefined;

const FIGURES = ["stiffness", "resistance", "shear"] as const;
const distance = (a: JointOption, b: JointOption) =>
  sumOf(FIGURES.map((figure) => Math.abs(Math.log((a[figure] + 1) / (b[figure] + 1)))));

export class Space {
  readonly groups: Group[];
  /** What each candidate of each group adds to the objective. */
  private readonly values: number[][];

  /** `valueOf` is what the search makes least: a mass or a cost. */
  constructor(
    private readonly stock: Stock,
    readonly joints: (JointGroup & { wanted: Wanted })[],
    readonly valueOf: (bill: Bill) => number,
  ) {
    this.groups = stock.groups;
    this.values = this.groups.map(({ members, candidates }) =>
      candidates.map(({ section }) =>
        valueOf(totalOf(members.map((member) => memberBill(member, section, stock.protectedMembers.get(member.id))))),
      ),
    );
  }

  /** For each group, the candidate that is nearest in weight to its heaviest section now. */
  get start(): number[] {
    return this.groups.map(({ members, candidates }) => {
      const area = members.reduce((most, { section }) => Math.max(most, section.A ?? 0), 0);
      return leastBy([...candidates.keys()], (place) => Math.abs((candidates[place].section.A ?? 0) - area)) ?? 0;
    });
  }

  sectionValue(group: number, candidate: number): number {
    return this.values[group][candidate];
  }

  objective({ sections, joints }: Design): number {
    const ofMembers = sections.map((candidate, group) => this.values[group][candidate]);
    return sumOf([...ofMembers, ...joints.map(({ bill }) => this.valueOf(bill))]);
  }

  /** The cheapest first. */
  optionsAt(place: number, sections: number[]): JointOption[] {
    return [...this.options(place, sections)].sort((a, b) => this.valueOf(a.bill) - this.valueOf(b.bill));
  }

  /**
   * Fits joints to these sections: those of `like` if they still fit, else the nearest to them. Where none fits, the
   * column grows until one does, or else the beam. The number is the group of joints that nothing would help.
   */
  fit(wished: number[], like?: JointOption[]): Design | number {
    let sections = wished;
    const misfit = () => this.joints.findIndex((_, place) => !this.fits(place, sections));
    for (let place = misfit(); place >= 0; place = misfit()) {
      const grown = this.grownToFit(place, sections);
      if (!grown) return place;
      sections = grown;
    }
    const joints = this.joints.map(({ wanted }, place) => {
      const before = like?.[place];
      const [same] = before ? this.options(place, sections, before.layout) : [];
      if (same) return same;
      const all = this.optionsAt(place, sections);
      const isChoice = wanted === "semi-rigid" || wanted === "moment";
      const rank = (own: JointOption) =>
        before ? distance(own, before) : isChoice ? this.valueOf(own.bill) / own.resistance : 0;
      const ductile = all.filter(({ isDuctile }) => isDuctile && isChoice && (before?.isDuctile ?? true));
      return leastBy(ductile, rank) ?? leastBy(all, rank) ?? all[0];
    });
    return { sections, joints };
  }

  documentOf({ sections, joints }: Design): Entry {
    const chosen = this.groups.map(({ candidates }, group) => candidates[sections[group]]);
    const placed = this.joints.flatMap((group, place) =>
      alike(group).map((ends, list) => ({ name: group.name, ends, parts: joints[place].parts[list] })),
    );
    return writeDesign(this.stock.model, this.groups, chosen, placed);
  }

  private options(place: number, sections: number[], only?: string) {
    return this.stock.options.of(this.joints[place], sections, this.joints[place].wanted, only);
  }

  private fits(place: number, sections: number[]): boolean {
    return !this.options(place, sections).next().done;
  }

  /** The narrowest column goes up first, since it is mostly a flange that is too narrow. */
  private grownToFit(place: number, sections: number[]): number[] | undefined {
    const { ends } = this.joints[place];
    const [{ beamGroup }] = ends;
    const columns = [...new Set(ends.map(({ columnGroup }) => columnGroup))];
    const widthOf = (group: number, candidate: number) => {
      const { shape } = this.groups[group].candidates[candidate].section;
      return shape && "b" in shape ? shape.b : 0;
    };
    const canGrow = (own: number[]) => (group: number) => own[group] + 1 < this.groups[group].candidates.length;
    const withColumns = (start: number[]) => {
      for (let own = start; ;) {
        if (this.fits(place, own)) return own;
        const now = own;
        const narrowest = leastBy(columns.filter(canGrow(now)), (group) => widthOf(group, now[group]));
        if (narrowest === undefined) return undefined;
        own = own.with(narrowest, own[narrowest] + 1);
      }
    };
    for (let own = sections; ; own = own.with(beamGroup, own[beamGroup] + 1)) {
      const found = withColumns(own);
      if (found || !canGrow(own)(beamGroup)) return found;
    }
  }
}
