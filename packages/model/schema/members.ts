import type * as z from "zod";
import { memberAxes, norm, subtract } from "../geometry";
import type { Member, Restraints, Vector } from "../model";

import { DIMENSIONS } from "../units";
import { choose, number, object, oneOf, reference, text } from "./fields";
import type { Quantity } from "./fields";
import type { Table } from "./reader";
import { FIXED } from "./restraints";
import type { Stock } from "./stock";

/** In metres. Nodes closer than this are one point. */
const SHORTEST = 1e-6;

interface Context {
  quantity: Quantity;
  plane: boolean;
  nodes: Table<Vector>;
  stock: Stock;
  memberEnd: z.ZodType<Restraints>;
}

/** Checked apart from the rest of a member, so that it is reported beside that member's other faults. */
export function lengthFault(nodes: Table<Vector>, from: unknown, to: unknown): string | undefined {
  if (typeof from !== "string" || typeof to !== "string") return undefined;
  if (from === to) return `the member has no length: it starts and ends at node ${JSON.stringify(from)}`;
  const [start, end] = [nodes.valid.get(from), nodes.valid.get(to)];
  if (!start || !end || norm(subtract(end, start)) >= SHORTEST) return undefined;
  return `the member has no length: nodes ${JSON.stringify(from)} and ${JSON.stringify(to)} are at the same point`;
}

/** Gives undefined for a member that rests on something with a fault of its own. */
export function memberSchema({ quantity, plane, nodes, stock, memberEnd }: Context) {
  const degrees = number.transform((value) => (value * Math.PI) / 180);
  const withUnit = quantity(DIMENSIONS.rotation);
  const roll = choose<number>((raw) => (typeof raw === "string" ? withUnit : degrees)).refine(
    (angle) => !plane || Math.abs(Math.sin(2 * angle)) < 1e-12,
    "in a plane frame the roll must be a multiple of 90°: any other bends the member out of the plane",
  );

  const distance = quantity(DIMENSIONS.length, "nonNegative").optional();

  return object({
    from: reference("node", nodes.ids),
    to: reference("node", nodes.ids),
    ...stock.names,
    roll: roll.optional(),
    start: memberEnd.optional(),
    end: memberEnd.optional(),
    acts: oneOf(["tension"]).optional(),
    group: text.optional(),
    bucklingLengths: object({ y: distance, z: distance, LT: distance }).optional(),
  }).transform((given): Omit<Member, "id"> | undefined => {
    const [start, end] = [nodes.valid.get(given.from), nodes.valid.get(given.to)];
    const piece = stock.piece(given);
    if (!start || !end || !piece) return undefined;
    const span = subtract(end, start);
    if (norm(span) < SHORTEST) return undefined;
    return {
      from: given.from,
      to: given.to,
      length: norm(span),
      axes: memberAxes(span, given.roll ?? 0),
      ...piece,
      start: given.start ?? FIXED,
      end: given.end ?? FIXED,
      tensionOnly: given.acts === "tension",
      group: given.group,
      bucklingLengths: given.bucklingLengths,
    };
  });
}
