/** The members, and the ends of members, that an input sets. */
import { AnalysisFailure } from "@fixity/frame";
import { dot, formatList, goesSlack } from "@fixity/model";
import type { Member, MemberChoice, Model } from "@fixity/model";

type End = [member: Member, end: "start" | "end"];

/** cos 15°: a member steeper than this is a column. */
const UPRIGHT = 0.966;
const IN_LINE = 1 - 1e-6;

const isColumn = ({ axes }: Member) => Math.abs(axes[0][2]) > UPRIGHT;
const isBeam = ({ axes, length }: Member) => Math.abs(axes[0][2] * length) <= 1e-3;
const nodeAt = ([member, end]: End) => (end === "start" ? member.from : member.to);
const farEnd = ([member, end]: End): End => [member, end === "start" ? "end" : "start"];
const endsOf = (member: Member): End[] => [
  [member, "start"],
  [member, "end"],
];

export const sayMembers = ({ members = [], group, every }: MemberChoice) =>
  every ? `every ${every}` : group === undefined ? formatList(members, 2) : `group ${group}`;

export function chosenMembers(model: Model, choice: MemberChoice): Member[] {
  const named = new Set(choice.members);
  const chosen = [...model.members.values()].filter((member) =>
    choice.every
      ? !goesSlack(member) && (choice.every === "beam" ? isBeam(member) : isColumn(member))
      : named.has(member.id) || (choice.group !== undefined && member.group === choice.group),
  );
  if (chosen.length > 0) return chosen;
  const kind = choice.every === "beam" ? "level beam" : "column";
  throw new AnalysisFailure("not-applicable", `The study varies ${sayMembers(choice)}, but the model has no ${kind}.`);
}

/**
 * A beam that is drawn in pieces must not get a hinge between them: `through` lists the nodes that are spared so,
 * and an end's `span` is that of all the pieces.
 */
export function chosenEnds(model: Model, choice: MemberChoice & { ends: "both" | "start" | "end" }) {
  const members = new Set(chosenMembers(model, choice));
  const meeting = new Map<string, End[]>();
  for (const end of [...model.members.values()].flatMap(endsOf))
    meeting.set(nodeAt(end), [...(meeting.get(nodeAt(end)) ?? []), end]);

  const isRigid = ([member, end]: End) => member[end].every(({ kind }) => kind === "rigid");
  function runsInto(end: End): End | undefined {
    const node = nodeAt(end);
    const others = (meeting.get(node) ?? []).filter(([member]) => member !== end[0]);
    const next = others.find(([{ axes }]) => Math.abs(dot(axes[0], end[0].axes[0])) > IN_LINE);
    if (!next || !members.has(next[0]) || !isRigid(end) || !isRigid(next)) return undefined;
    const isPropped = (model.supports.get(node)?.[2].kind ?? "free") !== "free";
    return !isPropped && (others.length === 1 || !others.some(([member]) => isColumn(member))) ? next : undefined;
  }

  function spanFrom(first: End): number {
    const pieces = new Set<Member>();
    for (let end: End | undefined = first; end && !pieces.has(end[0]); end = runsInto(farEnd(end))) pieces.add(end[0]);
    return [...pieces].reduce((sum, { length }) => sum + length, 0);
  }

  const asked = [...members].flatMap(endsOf).filter(([, end]) => choice.ends === "both" || choice.ends === end);
  return {
    ends: asked.filter((end) => !runsInto(end)).map((end) => ({ member: end[0], end: end[1], span: spanFrom(end) })),
    through: asked.filter(runsInto).map(nodeAt),
  };
}
