/** Reading JSON of which nothing is known, since old revisions and newer formats must both be compared. */
import { asRecord, canonicalJson, isRecord } from "@fixity/model";

export type Entries = Record<string, unknown>;

export const asEntries = asRecord;

/** An id may be any text, "constructor" too, so only own keys count. */
export const valueAt = (value: unknown, ...keys: string[]): unknown =>
  keys.reduce((part, key) => (isRecord(part) && Object.hasOwn(part, key) ? part[key] : undefined), value);

export const keysOf = (...values: unknown[]) => [...new Set(values.flatMap((value) => Object.keys(asEntries(value))))];

export const isEqual = (a: unknown, b: unknown) => a === b || canonicalJson(a) === canonicalJson(b);

export const isRecordOrAbsent = (value: unknown) => value === undefined || isRecord(value);

/** Every key and every plain value inside. */
export function leavesOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value.flatMap(leavesOf);
  return isRecord(value) ? Object.entries(value).flatMap(([key, item]) => [key, ...leavesOf(item)]) : [value];
}
