import type * as z from "zod";
import { didYouMean } from "../fault";
import { isRecord } from "../format";
import { turnedAxes } from "../geometry";
import type { PartsJoint } from "../joint-parts";
import { COMPONENTS } from "../model";
import type { Axes, Component, Joint, Restraint, Restraints } from "../model";
import { DIMENSIONS } from "../units";
import { angleIn, choose, number, object, onDemand, oneOf, reference, refused, sharing, text } from "./fields";
import type { Quantity } from "./fields";

export const RIGID: Restraint = { kind: "rigid" };
export const FREE: Restraint = { kind: "free" };
export const FIXED: Restraints = COMPONENTS.map(() => RIGID);
const PINNED_SUPPORT: Restraints = [RIGID, RIGID, RIGID, FREE, FREE, FREE];
const PINNED_END: Restraints = [RIGID, RIGID, RIGID, RIGID, FREE, FREE];

interface Support {
  restraints: Restraints;
  axes?: Axes;
}

export function restraintSchemas(
  quantity: Quantity,
  plane: boolean,
  jointIds: ReadonlySet<string>,
  joints: ReadonlyMap<string, Joint | PartsJoint>,
) {
  // A joint with faults of its own is absent from `joints`, and the model is refused anyway.
  const followJoint = (id: string): Restraint => {
    const joint = joints.get(id);
    if (!joint) return RIGID;
    return "parts" in joint ? { kind: "parts", joint } : { kind: "joint", joint };
  };
  const word = oneOf(["rigid", "free"]).transform((kind) => (kind === "rigid" ? RIGID : FREE));
  const byJoint = object({ joint: reference("joint", jointIds) }).transform(({ joint }) => followJoint(joint));
  const byFixity = object({
    fixity: number.refine((value) => value >= 0 && value <= 1, "must be from 0 (a pin) to 1 (rigid)"),
  }).transform(({ fixity }): Restraint => (fixity === 0 ? FREE : fixity === 1 ? RIGID : { kind: "fixity", fixity }));

  const contact = onDemand(() =>
    object({
      acts: oneOf(["compression", "tension"]).optional(),
      gap: quantity(DIMENSIONS.length, "nonNegative").optional(),
      stiffness: quantity(DIMENSIONS.stiffness, "positive").optional(),
    }).transform(({ acts, gap = 0, stiffness = Infinity }): Restraint => {
      if (acts || gap) return { kind: "contact", acts: acts ?? "both", gap, stiffness };
      return stiffness === Infinity ? RIGID : { kind: "spring", stiffness };
    }),
  );

  function component(name: Component, atSupport: boolean) {
    const turns = name.startsWith("r");
    const spring = quantity(turns ? DIMENSIONS.rotationalStiffness : DIMENSIONS.stiffness, "nonNegative").transform(
      (stiffness): Restraint => (stiffness === 0 ? FREE : { kind: "spring", stiffness }),
    );
    return choose<Restraint>((raw) => {
      if (typeof raw === "string" && jointIds.has(raw) && raw !== "rigid" && raw !== "free")
        return refused(`write a joint as { "joint": ${JSON.stringify(raw)} }`);
      if (typeof raw === "string" && /^\p{L}/u.test(raw)) return word;
      if (!isRecord(raw)) return spring;
      if ("acts" in raw || "gap" in raw)
        return atSupport && !turns
          ? contact()
          : refused("only ux, uy or uz of a support can act one way or have a gap");
      if (atSupport && !turns && !("joint" in raw || "fixity" in raw))
        return "stiffness" in raw ? contact() : refused('give "acts", a "gap", or both');
      if ("joint" in raw || (atSupport && !("fixity" in raw)))
        return turns ? byJoint : refused("a joint law gives a moment, so it fits only rx, ry or rz");
      return atSupport ? refused("a fixity belongs to a member end: give a support its stiffness") : byFixity;
    }).optional();
  }

  const components = (atSupport: boolean) =>
    Object.fromEntries(COMPONENTS.map((name) => [name, component(name, atSupport)])) as Record<
      Component,
      ReturnType<typeof component>
    >;

  const supportComponents = onDemand(() => {
    const angle = angleIn(quantity);
    const outOfPlane = angle.refine((value) => !plane || value === 0, "a plane frame's support can turn only about y");
    const skew = object({ x: outOfPlane.optional(), y: angle.optional(), z: outOfPlane.optional() });
    return object({ ...components(true), skew: skew.optional() }).transform((given): Support => {
      const { x = 0, y = 0, z = 0 } = given.skew ?? {};
      const restraints = COMPONENTS.map((name) => given[name] ?? FREE);
      return { restraints, axes: x || y || z ? turnedAxes([x, y, z]) : undefined };
    });
  });
  const supportWord = oneOf(["fixed", "pinned"]).transform((kind) => ({
    restraints: kind === "fixed" ? FIXED : PINNED_SUPPORT,
  }));
  const support = choose<Support>((raw) => (isRecord(raw) ? supportComponents() : supportWord));

  const endComponents = onDemand(() =>
    object(components(false)).transform((given): Restraints => COMPONENTS.map((name) => given[name] ?? RIGID)),
  );
  const pinnedEnd = text.transform(() => PINNED_END);
  const jointEnd = text.transform((id) => FIXED.with(COMPONENTS.indexOf("ry"), followJoint(id)));
  const memberEnd: z.ZodType<Restraints> = choose<Restraints>((raw) => {
    if (typeof raw !== "string") return endComponents();
    if (raw === "pinned") return pinnedEnd;
    if (jointIds.has(raw)) return jointEnd;
    const hint = didYouMean(raw, ["pinned", ...jointIds]) || '; use "pinned" or a joint, or leave a rigid end out';
    return refused(`there is no joint ${JSON.stringify(raw)}${hint}`);
  });

  return { support, memberEnd: sharing(memberEnd) };
}
