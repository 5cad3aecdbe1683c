import type { JointSite } from "@fixity/engine";
import type { JointParts } from "@fixity/model";
import type { Entry } from "../document";
import { membersAt } from "@/packages/views/joints/sites";
import type { Group } from "./fields";
import { LAW_FORMS, type LawName } from "./law-forms";
import { PARTS_FORMS } from "./parts-forms";
import { partsStarter } from "./starters";

export const isType = (kind: unknown): kind is JointParts["type"] => Object.hasOwn(PARTS_FORMS, String(kind));
export const isLaw = (kind: unknown): kind is LawName => Object.hasOwn(LAW_FORMS, String(kind));
export const kindOf = (entry: Entry) => String(entry.law ?? entry.type ?? "");

export function groupsOf(entry: Entry): Group[] {
  if (isLaw(entry.law)) return LAW_FORMS[entry.law].groups(entry);
  return isType(entry.type) ? PARTS_FORMS[entry.type] : [];
}

export const takes = (entry: Entry, key: string) =>
  groupsOf(entry).some((group) => (group.key ? group.key === key : group.fields.some((field) => field.key === key)));

/** The keys that mean the same in every type or law that has them. */
const SHARED = [
  ...["beam", "column", "beta", "columnTop", "columnStress", "stiffeners", "doubler"],
  ...["stiffness", "resistance", "maxRotation"],
];

/** A joint of this kind, with whatever of `before` still applies. It names the members that no frame lends it. */
export function starterOf(kind: string, site?: JointSite, before: Entry = {}): Entry {
  const members = membersAt(site, kind);
  const entry = isLaw(kind)
    ? { law: kind, ...LAW_FORMS[kind].starter, sagging: before.sagging }
    : partsStarter(isType(kind) ? kind : "end-plate", members.beam, members.column);
  const named = groupsOf(entry).flatMap(({ key, starter }) =>
    (key === "beam" || key === "column") && !members[key] ? [[key, starter]] : [],
  );
  const kept = SHARED.filter((key) => before[key] !== undefined && takes(entry, key)).map((key) => [key, before[key]]);
  const top = site?.columnEnds && takes(entry, "columnTop") ? { columnTop: "100 mm" } : {};
  return { ...entry, ...top, ...Object.fromEntries([...named, ...kept]) };
}
