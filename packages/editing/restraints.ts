/** Supports and member ends: their short forms spelled out, and one line of text for each. */
import { COMPONENTS, DIMENSIONS, isRecord, type Component } from "@fixity/model";
import { asEntry, EditRefused, type Entry } from "./document";
import { readTyped } from "./typed";

const rigid = (names: readonly string[]) => Object.fromEntries(names.map((name) => [name, "rigid"]));

/** A component that is left out is free. */
export function supportComponents(support: unknown): Entry {
  if (support === "fixed") return rigid(COMPONENTS);
  return support === "pinned" ? rigid(COMPONENTS.slice(0, 3)) : asEntry(support);
}

/** A component that is left out is rigid. */
export function endComponents(end: unknown): Entry {
  if (end === "pinned") return { ry: "free", rz: "free" };
  return typeof end === "string" ? { ry: { joint: end } } : asEntry(end);
}

const without = (components: Entry, usual: string) =>
  Object.fromEntries(Object.entries(components).filter(([, value]) => value !== undefined && value !== usual));

export function shortestSupport(components: Entry): unknown {
  const isSkew = Object.values(asEntry(components.skew)).some((angle) => angle !== 0 && angle !== undefined);
  const held = without({ ...components, skew: isSkew ? components.skew : undefined }, "free");
  const holdsJust = (count: number) =>
    Object.keys(held).length === count && COMPONENTS.slice(0, count).every((name) => held[name] === "rigid");
  return holdsJust(6) ? "fixed" : holdsJust(3) ? "pinned" : held;
}

export function shortestEnd(components: Entry): unknown {
  const loose = without(components, "rigid");
  const count = Object.keys(loose).length;
  if (count === 2 && loose.ry === "free" && loose.rz === "free") return "pinned";
  return count === 0 ? undefined : ((count === 1 ? asEntry(loose.ry).joint : undefined) ?? loose);
}

/** An end with `joint` on ry. Whatever else is released there stays so. */
export const withJoint = (end: unknown, joint: string, plane: boolean) =>
  shortestEnd({ ...(plane && end === "pinned" ? {} : endComponents(end)), ry: { joint } });

export function restraintText(restraint: unknown): string {
  if (!isRecord(restraint)) return restraint === undefined ? "" : String(restraint);
  const named = ["joint", "fixity", "gap", "stiffness"].flatMap((key) =>
    key in restraint ? `${key} ${String(restraint[key])}` : [],
  );
  return [restraint.acts ?? [], named].flat().join(", ");
}

export const springDimension = (name: string) =>
  name.startsWith("r") ? DIMENSIONS.rotationalStiffness : DIMENSIONS.stiffness;

const CONTACT = /^(?:(compression|tension)(?: only)?)?[\s,;]*(?:gap\s*=?\s*(.+?))?[\s,;]*(?:stiffness\s*=?\s*(.+))?$/i;
const LONGEST_CONTACT = 200;

function readContact(text: string): Entry {
  const [whole, acts, gap, stiffness] = (text.length <= LONGEST_CONTACT && CONTACT.exec(text)) || [];
  if (!whole) throw new EditRefused(`"${text}" is not of the form "compression, gap 10 mm, stiffness 5000"`);
  return {
    ...(acts && { acts: acts.toLowerCase() }),
    ...(gap && { gap: readTyped(gap, DIMENSIONS.length) }),
    ...(stiffness && { stiffness: readTyped(stiffness, DIMENSIONS.stiffness) }),
  };
}

/** "rigid", "free", a stiffness, "fixity 0.6", "joint J1", or a contact such as "compression, gap 10 mm". */
export function readRestraint(typed: string, name: Component): unknown {
  const text = typed.trim();
  const [, word = "", rest = ""] = /^(\p{L}+)\s*=?\s*(.*)$/u.exec(text) ?? [];
  const kind = word.toLowerCase();
  if ((kind === "rigid" || kind === "free") && rest === "") return kind;
  if (kind === "joint") return { joint: rest };
  if (kind === "fixity" || kind === "γ") return { fixity: readTyped(rest) };
  if (["compression", "tension", "gap", "stiffness"].includes(kind)) return readContact(text);
  if (word) throw new EditRefused(`"${text}" is not rigid, free, a stiffness, "fixity 0.6" or "joint J1"`);
  return readTyped(text, springDimension(name));
}

export function endText(end: unknown): string {
  if (typeof end === "string") return end;
  const parts = Object.entries(asEntry(end)).map(([name, restraint]) => `${name}: ${restraintText(restraint)}`);
  return parts.join("; ") || "rigid";
}

/** "rigid", "pinned", a joint's id, a restraint for ry, or a list such as "ry: 5000; rz: free". */
export function readEnd(typed: string, joints: readonly string[]): unknown {
  const text = typed.trim();
  if (joints.includes(text)) return text;
  if (/^pinned$/i.test(text)) return "pinned";
  const parts = text.split(";").filter((part) => part.trim());
  const components = parts.map((part) => {
    const [, given = "ry", restraint = part] = /^\s*(\w+)\s*:(.*)$/.exec(part) ?? [];
    const name = COMPONENTS.find((component) => component === given.toLowerCase());
    if (!name) throw new EditRefused(`"${given}" is not one of ${COMPONENTS.join(", ")}`);
    return [name, readRestraint(restraint, name)];
  });
  const end: Entry = Object.fromEntries(components);
  if (Object.keys(end).length < components.length) throw new EditRefused(`"${text}" gives a component twice`);
  return shortestEnd(end);
}
