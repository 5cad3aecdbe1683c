import type { Warning } from "./fault";
import { diaphragmOf } from "./features";
import { asRecord, formatList } from "./format";
import { bendingAxes } from "./geometry";
import { COMPONENTS } from "./model";
import type { Member, Model, Restraint, Restraints } from "./model";
import { isPlainTie } from "./requirements";
import { mayBeThousands } from "./test-points";

/** One warning for all `ids`, or none if there are none. */
export const warnAbout = (ids: Iterable<string>, code: string, message: (list: string) => string): Warning[] => {
  const unique = [...new Set(ids)];
  return unique.length ? [{ code, message: message(formatList(unique)) }] : [];
};

/** The ids of the joints' fits and of the walls whose pasted points are in doubt. */
function withDoubtfulPoints({ document }: Model): string[] {
  const isDoubtful = (points: unknown) => typeof points === "string" && mayBeThousands(points);
  const isFit = ({ type, points }: Record<string, unknown>) => type === "joint-fit" && isDoubtful(points);
  const hasCurve = ({ screws }: Record<string, unknown>) =>
    Object.values(asRecord(asRecord(screws).curves)).some(isDoubtful);
  const { analyses, walls } = asRecord(document);
  return [
    ...Object.entries(asRecord(analyses)).filter(([, own]) => isFit(asRecord(own))),
    ...Object.entries(asRecord(walls)).filter(([, own]) => hasCurve(asRecord(own))),
  ].map(([id]) => id);
}

export function modelWarnings(model: Model): Warning[] {
  const members = [...model.members.values()];
  const idsWhere = (test: (member: Member) => boolean) => members.filter(test).map(({ id }) => id);
  // Members share their ends, so few have to be looked at.
  const ends = new Set<Restraints>();
  for (const { start, end } of members) ends.add(start).add(end);
  const hasFixity = [...ends].some((end) => end.some(({ kind }) => kind === "fixity"));
  const anyEnd = ({ start, end }: Member, test: (restraint: Restraint, component: string) => boolean) =>
    [start, end].some((restraints) => restraints.some((restraint, index) => test(restraint, COMPONENTS[index])));
  const connected = new Set(diaphragmOf(model).keys());
  for (const { from, to } of members) connected.add(from).add(to);
  const winds = [...model.loadCases].filter(([, own]) => own.category === "wind" && own.exclusive === undefined);
  const isOddModulus = ({ material: { E } }: Member) => E !== undefined && (E < 1e9 || E > 1e12);

  return [
    ...warnAbout(
      [...model.nodes.keys()].filter((id) => !connected.has(id)),
      "loose-node",
      (list) => `No member meets ${list}.`,
    ),
    ...warnAbout(
      model.combinationSets.size > 0 && winds.length > 1 ? winds.map(([id]) => id) : [],
      "winds-together",
      (list) => `The generated combinations let ${list} blow at once. If they cannot, give them one "exclusive" name.`,
    ),
    ...warnAbout(
      members.filter(isOddModulus).map(({ materialName }) => materialName),
      "suspect-unit",
      (list) => `E of ${list} is outside 1 to 1000 GPa (steel has 210): is it in the model's units?`,
    ),
    ...warnAbout(
      idsWhere(
        (member) =>
          hasFixity && anyEnd(member, ({ kind }, name) => kind === "fixity" && name !== "ry" && name !== "rz"),
      ),
      "fixity-not-bending",
      (list) =>
        `A fixity on ux, uy, uz or rx (${list}) is taken as 1/(1 + k/S), with k = EA/L, 3EI/L³ or GIt/L of the member.`,
    ),
    ...warnAbout(
      idsWhere(
        (member) =>
          model.plane &&
          anyEnd(
            member,
            ({ kind }, name) =>
              name[0] === "r" && name !== `r${bendingAxes(member, true)[0]}` && kind !== "rigid" && kind !== "free",
          ),
      ),
      "out-of-plane-joint",
      (list) => `A joint or spring of ${list} turns out of the frame's plane, so it has no effect.`,
    ),
    ...warnAbout(
      idsWhere((member) => isPlainTie(member, model.plane)),
      "plain-tie",
      (list) => `${list}: with no full set of section properties, taken as straight ties, hinged at both ends.`,
    ),
    ...warnAbout(
      withDoubtfulPoints(model),
      "thousands",
      (list) =>
        `In the pasted points of ${list}, a number such as 1,250 or 1.250 is read as 1.25. If it means 1250, write that.`,
    ),
  ];
}
