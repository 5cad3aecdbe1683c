import { isRecord, type Load } from "@fixity/model";

/** The same but for round-off, as of a value that has been through a workbook. */
export function isAlike(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a === "number" && typeof b === "number")
    return Math.abs(a - b) <= 1e-9 * Math.min(Math.abs(a), Math.abs(b)) + 1e-15;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, index) => isAlike(item, b[index]));
  return isRecord(a) && isRecord(b) && Object.keys({ ...a, ...b }).every((key) => isAlike(a[key], b[key]));
}

/** One load for each component, in the order of what they act on: a workbook has a row for each, and a sheet for each kind. */
function spelledOut(loads: readonly Load[]) {
  const parts = loads.flatMap((load): { key: string; value: unknown }[] => {
    if (!("node" in load))
      return [{ key: [load.kind, load.member, "moment" in load && load.moment.some(Boolean)].join(), value: load }];
    return load.values.flatMap((value, index) => (value ? { key: [load.kind, load.node, index].join(), value } : []));
  });
  return parts.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key));
}

export const areSameLoads = (a: readonly Load[], b: readonly Load[]) => isAlike(spelledOut(a), spelledOut(b));
