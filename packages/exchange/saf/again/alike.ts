import { isRecord } from "@fixity/model";

/** The same but for round-off, as of a value that has been through a workbook. */
export function isAlike(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a === "number" && typeof b === "number")
    return Math.abs(a - b) <= 1e-9 * Math.min(Math.abs(a), Math.abs(b)) + 1e-15;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, index) => isAlike(item, b[index]));
  return isRecord(a) && isRecord(b) && Object.keys({ ...a, ...b }).every((key) => isAlike(a[key], b[key]));
}
