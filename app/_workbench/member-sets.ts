import { isLevel, isUpright, membersBy, storeysOf, type Checked } from "@fixity/editing";
import type { Member } from "@fixity/model";
import { modelGauges } from "@/packages/views/gauges";

export interface MemberSet {
  heading: string;
  title: string;
  members: string[];
}

/** The sets of members that can be chosen by name. */
export function memberSets(checked: Checked): MemberSet[] {
  const { model } = checked;
  const where = (test: (member: Member) => boolean) => [...model.members.values()].filter(test).map(({ id }) => id);
  const { length } = modelGauges(model.units);
  const named = (key: "group" | "section", heading: string, prefix: string) =>
    Array.from(membersBy(checked, key), ([name, members]) => ({ heading, title: `${prefix} ${name}`, members }));
  const sets = [
    { heading: "By kind", title: "All members", members: where(() => true) },
    { heading: "By kind", title: "All columns", members: where(isUpright) },
    {
      heading: "By kind",
      title: "All level beams",
      members: where((member) => isLevel(member) && !member.tensionOnly),
    },
    ...named("group", "By group", "Group"),
    ...named("section", "By section", "Section"),
    ...storeysOf(model).flatMap(({ level, members, columns, beams }, index) => [
      { heading: "By storey", title: `Storey ${index + 1}, up to ${length.text(level)}`, members },
      { heading: "By storey", title: `Storey ${index + 1} columns`, members: columns },
      { heading: "By storey", title: `Storey ${index + 1} beams`, members: beams },
    ]),
  ];
  return sets.filter(({ members }) => members.length > 0);
}
