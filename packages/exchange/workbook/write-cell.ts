/** From a model's values to cells: the plainest spelling that reads back as the same value. */
import { canonicalJson, isRecord, readNumeral, type Path } from "@fixity/model";
import type { Slot } from "../schema/slot";
import { readCell, type CellSource } from "./read-cell";

class Misread extends Error {}

function refuse(): never {
  throw new Misread();
}

/** Knows no decimal mark, so what it reads is read alike on any sheet. */
const ANY_SHEET: CellSource = {
  numberIn(text) {
    const read = readNumeral(text);
    return "value" in read ? read.value : refuse();
  },
  inUnits: (value) => value,
  refuse,
};

/** Spreadsheets change line ends, and a row that starts like this could pass for a comment or for units. */
const FRAGILE = /^$|^([#[(`]|\/\/)|\r|\t/;

function readsBack(text: string, value: unknown, slot: Slot): boolean {
  try {
    return !FRAGILE.test(text) && canonicalJson(readCell(text, slot, ANY_SHEET)) === canonicalJson(value);
  } catch (error) {
    if (error instanceof Misread) return false;
    throw error;
  }
}

/** 1.125 gets a fourth decimal, so that nobody takes it for 1125. */
const numeral = (value: number) => ("value" in readNumeral(String(value)) ? String(value) : `${value}0`);

function listText(items: unknown[], slot: Slot): string {
  const texts = items.map((item, index) => {
    if (typeof item === "number") return numeral(item);
    const text = String(item);
    return !/[;"]/.test(text) && readsBack(text, item, slot.at(index)) ? text : JSON.stringify(item);
  });
  return texts.join("; ") + (items.length === 1 && (slot.takesScalar || /\d, ?[-\d]/.test(texts[0])) ? ";" : "");
}

export function writeCell(value: unknown, slot: Slot): string | number {
  if (typeof value === "number") return value;
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (Array.isArray(value)) return value.length ? listText(value, slot) : "[]";
  if (typeof value !== "string") return "{}";
  return readsBack(value, value, slot) ? value : JSON.stringify(value);
}

/** Each value that fits in one cell, with its place in `value`. */
export function leavesOf(value: unknown, path: Path = []): [Path, unknown][] {
  const isNested = Array.isArray(value) ? value.some((item) => typeof item === "object") : isRecord(value);
  const parts = isNested ? Object.entries(value as object).filter(([, part]) => part !== undefined) : [];
  if (parts.length === 0) return path.length ? [[path, value]] : [];
  return parts.flatMap(([key, part]) => leavesOf(part, [...path, Array.isArray(value) ? Number(key) : key]));
}
