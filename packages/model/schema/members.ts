import * as z from "zod";
import { add, dot, memberAxes, norm, scale, subtract, tiltedAxes, toGlobal, toLocal } from "../geometry";
import type { Member, Restraints, Vector } from "../model";

import { DIMENSIONS } from "../units";
import { angleIn, object, oneOf, reference, refuse, text } from "./fields";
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
  const start = nodes.valid.get(from);
  const end = nodes.valid.get(to);
  if (!start || !end || norm(subtract(end, start)) >= SHORTEST) return undefined;
  return `the member has no length: nodes ${JSON.stringify(from)} and ${JSON.stringify(to)} are at the same point`;
}

type Line = Pick<Member, "length" | "axes" | "offsets">;

/** The part that strains, given arms in the axes of the line between the nodes. */
function between(line: Line, given: { start?: Vector; end?: Vector }, plane: boolean, context: z.RefinementCtx): Line {
  const [start, end] = (["start", "end"] as const).map((key) => {
    const arm = toGlobal(line.axes, given[key] ?? [0, 0, 0]);
    if (plane && Math.abs(arm[1]) > 1e-9) refuse(context, "leads out of the XZ plane", ["offsets", key]);
    return arm;
  });
  if (norm(start) + norm(end) === 0) return line;
  const span = add(scale(line.axes[0], line.length), subtract(end, start));
  if (dot(span, line.axes[0]) < SHORTEST)
    return refuse(context, "the rigid ends meet or overlap, and leave nothing of the member", ["offsets"]);
  const axes = tiltedAxes(line.axes, span);
  return { length: norm(span), axes, offsets: [toLocal(axes, start), toLocal(axes, end)] };
}

/** The id is left for the caller to set. Gives undefined for a member that rests on something with a fault of its own. */
export function memberSchema({ quantity, plane, nodes, stock, memberEnd }: Context) {
  const roll = angleIn(quantity).refine(
    (angle) => !plane || Math.abs(Math.sin(2 * angle)) < 1e-12,
    "in a plane frame the roll must be a multiple of 90°: any other bends the member out of the plane",
  );

  const distance = quantity(DIMENSIONS.length, "nonNegative").optional();
  const coordinate = quantity(DIMENSIONS.length);
  const arm = z.tuple([coordinate, coordinate, coordinate], { error: "must be [x, y, z], in the member's axes" });

  return object({
    from: reference("node", nodes.ids),
    to: reference("node", nodes.ids),
    ...stock.names,
    roll: roll.optional(),
    start: memberEnd.optional(),
    end: memberEnd.optional(),
    acts: oneOf(["tension", "compression"]).optional(),
    offsets: object({ start: arm.optional(), end: arm.optional() }).optional(),
    group: text.optional(),
    bucklingLengths: object({ y: distance, z: distance, LT: distance }).optional(),
  }).transform((given, context): Member | undefined => {
    const start = nodes.valid.get(given.from);
    const end = nodes.valid.get(given.to);
    const piece = stock.piece(given);
    if (!start || !end || !piece) return undefined;
    const span = subtract(end, start);
    if (norm(span) < SHORTEST) return undefined;
    const line = { length: norm(span), axes: memberAxes(span, given.roll ?? 0) };
    const { length, axes, offsets }: Line = given.offsets ? between(line, given.offsets, plane, context) : line;
    // Spelled out, so that all members have one layout in memory.
    return {
      id: "",
      from: given.from,
      to: given.to,
      length,
      axes,
      offsets,
      sectionName: piece.sectionName,
      section: piece.section,
      materialName: piece.materialName,
      material: piece.material,
      start: given.start ?? FIXED,
      end: given.end ?? FIXED,
      tensionOnly: given.acts === "tension",
      compressionOnly: given.acts === "compression",
      group: given.group,
      bucklingLengths: given.bucklingLengths,
    };
  });
}
