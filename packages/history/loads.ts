/** Loads have no ids, so those of one case on one member or node are taken together. */
import { valueAt } from "./values";

export interface Target {
  kind: "member" | "node";
  id: string;
}

export function targetOf(load: unknown): Target {
  const member = valueAt(load, "member");
  return typeof member === "string" ? { kind: "member", id: member } : { kind: "node", id: `${valueAt(load, "node")}` };
}

export const targetKey = ({ kind, id }: Target) => `${kind} ${id}`;

export function loadsOf(loadCase: unknown): unknown[] {
  const loads = valueAt(loadCase, "loads");
  return Array.isArray(loads) ? loads : [];
}

/** For each target that any of the versions loads, its loads in each version. */
export function loadsByTarget(...versions: unknown[]): { target: Target; loads: unknown[][] }[] {
  const groups = new Map<string, { target: Target; loads: unknown[][] }>();
  versions.forEach((loadCase, version) => {
    for (const load of loadsOf(loadCase)) {
      const target = targetOf(load);
      const group = groups.get(targetKey(target)) ?? { target, loads: versions.map((): unknown[] => []) };
      groups.set(targetKey(target), group);
      group.loads[version].push(load);
    }
  });
  return [...groups.values()];
}

/** Puts each target's new loads where its first old one stood, and those of new targets last. */
export function replaceLoads(loads: unknown[], replacements: Map<string, unknown[]>): unknown[] {
  const waiting = new Map(replacements);
  const kept = loads.flatMap((load) => {
    const key = targetKey(targetOf(load));
    if (!replacements.has(key)) return [load];
    const replacement = waiting.get(key) ?? [];
    waiting.delete(key);
    return replacement;
  });
  return [...kept, ...[...waiting.values()].flat()];
}
