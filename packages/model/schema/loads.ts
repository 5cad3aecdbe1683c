import * as z from "zod";
import { formatNumber, isRecord } from "../format";
import { fullLength, rigidEnds, scale, toGlobal, toLocal } from "../geometry";
import { COMPONENTS } from "../model";
import type { Load, Member, Restraints, Vector } from "../model";
import { DIMENSIONS, fromSI } from "../units";
import type { Units } from "../units";
import { choose, object, oneOf, reference, refuse, refused } from "./fields";
import type { Quantity } from "./fields";
import type { Table } from "./reader";

export const ACTIONS = ["fx", "fy", "fz", "mx", "my", "mz"] as const;
/** For each component, whether a plane frame has it. */
export const IN_PLANE = [true, false, true, false, true, false];
const OUT_OF_PLANE = 'acts out of the XZ plane: remove it, or remove "plane"';
const DIRECTIONS: Record<"x" | "y" | "z", Vector> = { x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1] };
const NONE: Vector = [0, 0, 0];

interface Context {
  quantity: Quantity;
  units: Units;
  plane: boolean;
  nodes: Table<Vector>;
  members: Table<Member>;
  supports: Table<Restraints>;
}

function nodeLoadSchemas({ quantity, plane, nodes, supports }: Context) {
  const node = reference("node", nodes.ids);
  const six = (names: readonly string[], linear: typeof DIMENSIONS.force, angular: typeof DIMENSIONS.moment) =>
    Object.fromEntries(
      names.map((name, index) => [
        name,
        quantity(index < 3 ? linear : angular)
          .refine((value) => !plane || IN_PLANE[index] || value === 0, OUT_OF_PLANE)
          .optional(),
      ]),
    );
  const actions = six(ACTIONS, DIMENSIONS.force, DIMENSIONS.moment) as Record<
    (typeof ACTIONS)[number],
    ReturnType<typeof six>[string]
  >;

  const nodal = object({ node, ...actions }).transform((given): Load => ({
    kind: "nodal",
    node: given.node,
    values: ACTIONS.map((name) => given[name] ?? 0),
  }));
  const imposed = object({ node, imposed: object(six(COMPONENTS, DIMENSIONS.length, DIMENSIONS.rotation)) }).transform(
    (given, context): Load => {
      const values = COMPONENTS.map((name) => given.imposed[name] ?? 0);
      const support = supports.valid.get(given.node);
      COMPONENTS.forEach((name, index) => {
        const isFree = support ? support[index].kind === "free" : !supports.ids.has(given.node);
        if (values[index] !== 0 && isFree)
          refuse(context, `only a support can move, and none holds ${name} at this node`, ["imposed", name]);
      });
      return { kind: "imposed", node: given.node, values };
    },
  );
  return { nodal, imposed };
}

function memberLoadSchemas({ quantity, units, plane, members }: Context) {
  const member = reference("member", members.ids);
  const direction = oneOf(["x", "y", "z"]);
  const distance = quantity(DIMENSIONS.length);
  const intensity = quantity(DIMENSIONS.lineLoad);
  const uniform = intensity.transform((q): [number, number] => [q, q]);
  const varying = z.tuple([intensity, intensity], { error: "must be one value, or [q1, q2]" });

  /** Forgives a length typed to the nearest millimetre. A document's distances take in the rigid ends. */
  function onMember(at: number, loaded: Member, key: string, context: z.RefinementCtx): number {
    const length = fullLength(loaded);
    const slack = Math.min(1e-3, 1e-3 * length);
    if (at < -slack || at > length + slack) {
      const span = `${formatNumber(fromSI(length, DIMENSIONS.length, units), 6)} ${units.length}`;
      refuse(context, `lies off the member, which is ${span} long`, [key]);
    }
    return (at < 1e-9 * length ? 0 : at > length * (1 - 1e-9) ? length : at) - rigidEnds(loaded)[0];
  }

  function localDirection(
    given: { direction: "x" | "y" | "z"; axes?: string; moment?: number },
    { axes }: Member,
    context: z.RefinementCtx,
  ): Vector {
    const local = given.axes === "local" ? DIRECTIONS[given.direction] : toLocal(axes, DIRECTIONS[given.direction]);
    const isAlongY = Math.abs(toGlobal(axes, local)[1]) > 0.5;
    if (plane && isAlongY !== (given.moment !== undefined)) refuse(context, OUT_OF_PLANE, ["direction"]);
    return given.axes === "projected" ? scale(local, Math.hypot(local[1], local[2])) : local;
  }

  const distributed = object({
    member,
    direction,
    q: choose((raw) => (Array.isArray(raw) ? varying : uniform)),
    from: distance.optional(),
    to: distance.optional(),
    axes: oneOf(["global", "local", "projected"]).optional(),
  }).transform((given, context): Load | undefined => {
    const loaded = members.valid.get(given.member);
    if (!loaded) return undefined;
    const from = onMember(given.from ?? 0, loaded, "from", context);
    const to = onMember(given.to ?? fullLength(loaded), loaded, "to", context);
    if (context.issues.length === 0 && to - from < 1e-6 * loaded.length)
      refuse(context, '"to" must lie beyond "from"', [given.to === undefined ? "from" : "to"]);
    const along = localDirection(given, loaded, context);
    return {
      kind: "distributed",
      member: given.member,
      from,
      to,
      q: [scale(along, given.q[0]), scale(along, given.q[1])],
    };
  });

  const point = object({
    member,
    direction,
    force: quantity(DIMENSIONS.force).optional(),
    moment: quantity(DIMENSIONS.moment).optional(),
    at: distance,
    axes: oneOf(["global", "local"]).optional(),
  }).transform((given, context): Load | undefined => {
    if ((given.force === undefined) === (given.moment === undefined))
      return refuse(context, 'give either a "force" or a "moment"');
    const loaded = members.valid.get(given.member);
    if (!loaded) return undefined;
    const along = localDirection(given, loaded, context);
    const [force, moment] = [given.force, given.moment].map((size) => (size ? scale(along, size) : NONE));
    return { kind: "point", member: given.member, at: onMember(given.at, loaded, "at", context), force, moment };
  });

  const warming = object({
    member,
    temperature: quantity(DIMENSIONS.temperature).optional(),
    gradient: quantity(DIMENSIONS.gradient).optional(),
  }).transform(({ member: id, temperature = 0, gradient = 0 }, context): Load => {
    const isRolled = Math.abs(members.valid.get(id)?.axes[2][1] ?? 0) > 0.5;
    if (plane && isRolled && gradient !== 0) refuse(context, OUT_OF_PLANE, ["gradient"]);
    return { kind: "warming", member: id, temperature, gradient };
  });

  return { distributed, point, warming };
}

/** Gives undefined for a load on a member that has a fault of its own. */
export function loadSchema(context: Context): z.ZodType<Load | undefined> {
  const { nodal, imposed } = nodeLoadSchemas(context);
  const { distributed, point, warming } = memberLoadSchemas(context);
  return choose<Load | undefined>((raw) => {
    if (!isRecord(raw)) return refused("must be an object in { }");
    if ("imposed" in raw) return imposed;
    if (!("member" in raw) && ("node" in raw || ACTIONS.some((key) => key in raw))) return nodal;
    if ("q" in raw) return distributed;
    if ("force" in raw || "moment" in raw || "at" in raw) return point;
    return "temperature" in raw || "gradient" in raw ? warming : distributed;
  });
}
