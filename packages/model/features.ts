import type { Member, Model } from "./model";

export const goesSlack = ({ tensionOnly, compressionOnly }: Member) => tensionOnly || compressionOnly;

/** Members that go slack, or supports that open: with any, the results of two loads cannot be added. */
export const hasOneWayParts = ({ members, supports }: Model) =>
  [...members.values()].some(goesSlack) || [...supports.values()].flat().some(({ kind }) => kind === "contact");

/** For each node in a diaphragm, that diaphragm's id. */
export const diaphragmOf = ({ diaphragms }: Model) =>
  new Map([...diaphragms].flatMap(([id, { nodes }]) => nodes.map((node) => [node, id] as const)));
