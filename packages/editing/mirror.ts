import { ACTIONS, canonicalJson, centreLine, COMPONENTS, dot, isRecord, lookUp, memberAxes } from "@fixity/model";
import type { Member, Restraint, Vector } from "@fixity/model";
import { placeCopies } from "./copy";
import { asEntry, editing, EditRefused, put, type Entry, type Picked } from "./document";
import { rollToward } from "./orientation";
import { negated } from "./written";

const withSign = (written: unknown, sign: number): unknown =>
  sign > 0 ? written : Array.isArray(written) ? written.map(negated) : negated(written);

/** Whether it answers a moment of one sign otherwise than one of the other. */
function isOneSided(restraint: Restraint): boolean {
  if (restraint.kind === "parts") return restraint.joint.parts.type !== "base";
  return (
    restraint.kind === "joint" && canonicalJson(restraint.joint.hogging) !== canonicalJson(restraint.joint.sagging)
  );
}

/** Adds the mirror image of what is picked, in the plane where global `axis` is `at` metres. */
export const mirror = (picked: Picked, axis: number, at: number, withLoads = true) =>
  editing((document, model) => {
    const reflect = (vector: Vector) => vector.with(axis, -vector[axis]) as Vector;
    const globalSigns = reflect([1, 1, 1]);
    // A moment is an axial vector: it reflects as a force does, and then reverses.
    const sixSigns = (signs: number[]) => [...signs, ...signs.map((sign) => -sign)];

    function imageOf(member: Member) {
      const { axes, start, end } = centreLine(model, member);
      const exact = rollToward(reflect(axes[0]), reflect(axes[2]));
      // Half a turn changes nothing but signs, unless a joint knows its top from its bottom.
      const mayTurn = Math.abs(exact) > 90 && ![...start, ...end].some(isOneSided);
      const roll = mayTurn ? exact - 180 * Math.sign(exact) : exact;
      const image = memberAxes(reflect(axes[0]), (roll * Math.PI) / 180);
      return { roll, signs: axes.map((each, index) => Math.sign(dot(reflect(each), image[index]))) };
    }

    function refuseReversed(place: string, restraints: readonly Restraint[], signs: number[]) {
      const index = restraints.findIndex((each, component) => sixSigns(signs)[component] < 0 && isOneSided(each));
      if (index >= 0)
        throw new EditRefused(
          `${place}: the joint on ${COMPONENTS[index]} would swap hogging and sagging in a mirror.`,
        );
    }

    const signed = (entry: Entry, names: readonly string[]) =>
      Object.fromEntries(
        Object.entries(entry).map(([key, value]) => [
          key,
          withSign(value, sixSigns(globalSigns)[names.indexOf(key)] ?? 1),
        ]),
      );

    function load(given: Entry): Entry {
      if ("imposed" in given) return { ...given, imposed: signed(asEntry(given.imposed), COMPONENTS) };
      if ("node" in given) return signed(given, ACTIONS);
      const { signs } = imageOf(lookUp(model.members, String(given.member)));
      const along = (given.axes === "local" ? signs : globalSigns)["xyz".indexOf(String(given.direction))];
      const factors: Partial<Record<string, number>> = { q: along, force: along, moment: -along, gradient: signs[2] };
      return Object.fromEntries(Object.entries(given).map(([key, value]) => [key, withSign(value, factors[key] ?? 1)]));
    }

    /** Its axes turn as a rotation does, and what it pushed one way across the mirror it now pushes the other. */
    function support(node: string, written: unknown): unknown {
      refuseReversed(`Support ${node}`, lookUp(model.supports, node), globalSigns);
      if (!isRecord(written)) return written;
      const [image, name] = [{ ...written }, COMPONENTS[axis]];
      const across = asEntry(written[name]);
      if (across.acts) image[name] = { ...across, acts: across.acts === "tension" ? "compression" : "tension" };
      if (written.skew) image.skew = signed(asEntry(written.skew), ["", "", "", "x", "y", "z"]);
      return image;
    }

    const placing = {
      point: (original: Vector) => original.with(axis, 2 * at - original[axis]) as Vector,
      member(id: string, copy: Entry) {
        const member = lookUp(model.members, id);
        const { roll, signs } = imageOf(member);
        for (const end of [member.start, member.end]) refuseReversed(`Member ${id}`, end, signs);
        put(copy, "roll", roll || undefined);
        for (const arm of Object.values(asEntry(copy.offsets)))
          if (Array.isArray(arm)) arm.forEach((leg, index) => (arm[index] = withSign(leg, signs[index])));
      },
      support,
      load,
    };
    return placeCopies(document, model, picked, [placing], withLoads);
  });
