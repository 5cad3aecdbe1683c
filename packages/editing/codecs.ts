/** Between the text of a field or a cell, and the value that a document holds. */
import { formatList, unitLabel, type Component, type Dimension, type Units } from "@fixity/model";
import { EditRefused } from "./document";
import { endText, readEnd, readRestraint, restraintText, springDimension } from "./restraints";
import { readTyped, readTypedList } from "./typed";

export interface Codec {
  show: (stored: unknown) => string;
  /** Given text that is not blank. Throws `EditRefused`. */
  read: (typed: string) => unknown;
  /** What a bare number is in. */
  unit?: string;
  isNumeric?: boolean;
  suggestions?: readonly string[];
}

const plain = (stored: unknown) =>
  stored === undefined ? "" : typeof stored === "object" ? JSON.stringify(stored) : String(stored);

/** 210000000 is hard to count and 0.00007763 to read; both keep every digit. */
const numeral = (stored: unknown) =>
  typeof stored === "number" && stored !== 0 && (Math.abs(stored) >= 1e7 || Math.abs(stored) < 1e-3)
    ? stored.toExponential().replace("+", "")
    : plain(stored);

export const textCodec = (suggestions?: readonly string[]): Codec => ({
  show: plain,
  read: (typed) => typed.trim(),
  suggestions,
});

export const numberCodec = (unit?: string): Codec => ({
  show: numeral,
  read: (typed) => readTyped(typed),
  unit,
  isNumeric: true,
});

export const quantityCodec = (dimension: Dimension, units: Units): Codec => ({
  ...numberCodec(unitLabel(dimension, units)),
  read: (typed) => readTyped(typed, dimension),
});

export const listCodec = (dimension: Dimension, units: Units): Codec => ({
  show: (stored) => [stored ?? []].flat().map(numeral).join("; "),
  read: (typed) => readTypedList(typed, dimension),
  unit: unitLabel(dimension, units),
});

export const wordCodec = (words: readonly string[]): Codec => ({
  show: plain,
  read(typed) {
    const word = words.find((each) => each.toLowerCase() === typed.trim().toLowerCase());
    if (word === undefined) throw new EditRefused(`"${typed.trim()}" is not one of ${formatList(words, 12)}`);
    return word;
  },
  suggestions: words,
});

const YES_OR_NO = wordCodec(["yes", "no", "true", "false"]);

export const flagCodec: Codec = {
  show: (stored) => (stored ? "yes" : "no"),
  read: (typed) => ["yes", "true"].includes(String(YES_OR_NO.read(typed))) || undefined,
  suggestions: ["yes", "no"],
};

export const endCodec = (joints: string[]): Codec => ({
  show: endText,
  read: (typed) => readEnd(typed, joints),
  suggestions: ["rigid", "pinned", ...joints],
});

const CONTACTS = ["compression", "tension", "gap 10 mm", "compression, gap 10 mm"];

export const restraintCodec = (name: Component, units: Units, joints: string[], atSupport = false): Codec => ({
  show: restraintText,
  read: (typed) => readRestraint(typed, name),
  unit: unitLabel(springDimension(name), units),
  suggestions: [
    "rigid",
    "free",
    ...(name.startsWith("r") ? joints.map((id) => `joint ${id}`) : atSupport ? CONTACTS : []),
  ],
});

/** Blank text is no value. */
export function decode(codec: Pick<Codec, "read">, typed: string): { value: unknown } | { problem: string } {
  try {
    return { value: typed.trim() === "" ? undefined : codec.read(typed) };
  } catch (error) {
    if (error instanceof EditRefused) return { problem: error.message };
    throw error;
  }
}
