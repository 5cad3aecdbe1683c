import type * as z from "zod";
import { didYouMean } from "../fault";
import { isRecord } from "../format";
import type { PartsJoint } from "../joint-parts";
import { COMPONENTS } from "../model";
import type { Component, Joint, Restraint, Restraints } from "../model";
import { DIMENSIONS } from "../units";
import { choose, number, object, onDemand, oneOf, reference, refused, text } from "./fields";
import type { Quantity } from "./fields";

export const RIGID: Restraint = { kind: "rigid" };
export const FREE: Restraint = { kind: "free" };
export const FIXED: Restraints = COMPONENTS.map(() => RIGID);
const PINNED_SUPPORT: Restraints = [RIGID, RIGID, RIGID, FREE, FREE, FREE];
const PINNED_END: Restraints = [RIGID, RIGID, RIGID, RIGID, FREE, FREE];

export function restraintSchemas(
  quantity: Quantity,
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
      if ("joint" in raw || (atSupport && !("fixity" in raw)))
        return turns ? byJoint : refused("a joint law gives a moment, so it fits only rx, ry or rz");
      return atSupport ? refused("a fixity belongs to a member end: give a support its stiffness") : byFixity;
    }).optional();
  }

  const byComponent = (atSupport: boolean) =>
    object(Object.fromEntries(COMPONENTS.map((name) => [name, component(name, atSupport)]))).transform(
      (given): Restraints => COMPONENTS.map((name) => given[name] ?? (atSupport ? FREE : RIGID)),
    );

  const supportComponents = onDemand(() => byComponent(true));
  const supportWord = oneOf(["fixed", "pinned"]).transform((kind) => (kind === "fixed" ? FIXED : PINNED_SUPPORT));
  const support: z.ZodType<Restraints> = choose((raw) => (isRecord(raw) ? supportComponents() : supportWord));

  const endComponents = onDemand(() => byComponent(false));
  const pinnedEnd = text.transform(() => PINNED_END);
  const jointEnd = text.transform((id) => FIXED.with(COMPONENTS.indexOf("ry"), followJoint(id)));
  const memberEnd: z.ZodType<Restraints> = choose<Restraints>((raw) => {
    if (typeof raw !== "string") return endComponents();
    if (raw === "pinned") return pinnedEnd;
    if (jointIds.has(raw)) return jointEnd;
    const hint = didYouMean(raw, ["pinned", ...jointIds]) || '; use "pinned" or a joint, or leave a rigid end out';
    return refused(`there is no joint ${JSON.stringify(raw)}${hint}`);
  });

  return { support, memberEnd };
}
