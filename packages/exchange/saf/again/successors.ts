/** What became of each of our nodes and members in a file that may have renamed, moved, turned or split them. */
import { distance, placeBetween, Places, SAME_PLACE } from "@fixity/editing";
import { lookUp, type Member, type Model } from "@fixity/model";

export type End = "start" | "end";

export interface Successors {
  /** End to end, from the old member's start. */
  pieces: Member[];
  /** Where each of its ends is now. */
  ends: Record<End, { member: Member; end: End }>;
}

const otherNode = ({ from, to }: Member, node: string) => (from === node ? to : from);

function chain(pieces: Member[], first: string, last: string): Successors {
  const endAt = (member: Member, node: string) => ({ member, end: member.from === node ? "start" : "end" }) as const;
  return { pieces, ends: { start: endAt(pieces[0], first), end: endAt(pieces[pieces.length - 1], last) } };
}

export function successorsIn(before: Model, after: Model) {
  const places = new Places(after.nodes);
  const meeting = new Map<string, Member[]>();
  for (const member of after.members.values())
    for (const node of [member.from, member.to]) meeting.set(node, [...(meeting.get(node) ?? []), member]);

  const isStill = (node: string) =>
    after.nodes.has(node) && distance(lookUp(before.nodes, node), lookUp(after.nodes, node)) <= SAME_PLACE;
  const nodeAt = (node: string) => (isStill(node) ? node : places.at(lookUp(before.nodes, node)));

  /** The members that run straight from one node to another. Where two lie side by side, the one of the same name. */
  function between(id: string, first?: string, last?: string): Successors | undefined {
    if (first === undefined || last === undefined || first === last) return undefined;
    const [from, to] = [first, last].map((node) => after.nodes.get(node));
    if (!from || !to) return undefined;
    const pieces: Member[] = [];
    for (let [node, reached] = [first, 0]; node !== last;) {
      const here = node;
      const reach = (member: Member) => {
        const next = otherNode(member, here);
        return next === last ? Infinity : (placeBetween(lookUp(after.nodes, next), from, to) ?? -1);
      };
      const onward = (meeting.get(here) ?? []).filter((member) => reach(member) > reached);
      const piece = onward.find((member) => member.id === id) ?? (onward.length === 1 ? onward[0] : undefined);
      if (!piece) return undefined;
      pieces.push(piece);
      [node, reached] = [otherNode(piece, here), reach(piece)];
    }
    return chain(pieces, first, last);
  }

  // Names count first, since a frame that has moved by one bay finds other members in its members' old places.
  const members = new Map<string, Successors>();
  const claimed = new Set<Member>();
  const ways = [
    ({ id, from, to }: Member) => {
      const found = between(id, from, to);
      return found?.pieces.some((piece) => piece.id === id) ? found : undefined;
    },
    ({ id, from, to }: Member) => between(id, nodeAt(from), nodeAt(to)),
    ({ id, from, to }: Member) => between(id, from, to),
  ];
  for (const way of ways)
    for (const member of before.members.values()) {
      const found = members.has(member.id) ? undefined : way(member);
      if (!found || found.pieces.some((piece) => claimed.has(piece))) continue;
      members.set(member.id, found);
      for (const piece of found.pieces) claimed.add(piece);
    }

  const nodes = new Map<string, string>();
  for (const [id, { ends }] of members) {
    const { from, to } = lookUp(before.members, id);
    for (const [node, { member, end }] of [[from, ends.start] as const, [to, ends.end] as const])
      nodes.set(node, end === "start" ? member.from : member.to);
  }
  for (const node of before.nodes.keys()) {
    const now = nodes.get(node) ?? nodeAt(node);
    if (now !== undefined) nodes.set(node, now);
  }
  return { members, nodes };
}
