/** Between quantities as a document holds them and SI. */
import { DIMENSIONS, fromSI, readQuantity, toSI } from "@fixity/model";
import type { Dimension, Units, Vector } from "@fixity/model";
import { EditRefused, type Written } from "./document";

/** Drops the noise of binary arithmetic, as in 0.1 + 0.2. */
export const tidy = (value: number) => Number(value.toPrecision(12)) + 0;

export function inSI(written: unknown, dimension: Dimension, units: Units): number {
  if (typeof written === "number") return toSI(written, dimension, units);
  const read = readQuantity(String(written), dimension);
  if ("problem" in read) throw new EditRefused(read.problem);
  return read.value;
}

const unitIn = (written: unknown) =>
  typeof written === "string" ? /^\s*[+−-]?[\d.]+(?:e[+−-]?\d+)?\s*(.+)$/i.exec(written)?.[1] : undefined;

/** A value in SI, written in the unit that `like` is written in. */
export function writtenAs(value: number, dimension: Dimension, units: Units, like?: unknown): Written {
  const unit = unitIn(like);
  if (unit === undefined) return tidy(fromSI(value, dimension, units));
  return `${tidy(value / inSI(`1 ${unit}`, dimension, units))} ${unit}`;
}

export function negated(written: unknown): Written {
  if (typeof written === "number") return 0 - written;
  const text = String(written).trim();
  return /^[−-]/.test(text) ? text.slice(1) : `-${text.replace(/^\+/, "")}`;
}

/** A length is rounded to a picometre first, so that what should be zero is. */
export const writtenLength = (metres: number, units: Units, like?: unknown) =>
  writtenAs(Math.round(metres * 1e12) / 1e12, DIMENSIONS.length, units, like);

export const writtenPoint = (point: Vector, units: Units, like: Written[] = []) =>
  point.map((metres, axis) => writtenLength(metres, units, like[axis]));
