/** The unit that stands over or beside a cell, and the way from it to the model's. */
import { tidy } from "@fixity/editing";
import { DIMENSIONS, toSI, unitLabel, unitSize, type Dimension, type Units } from "@fixity/model";
import type { Question } from "../unreadable";
import type { Slot } from "../schema/slot";

export interface UnitContext {
  /** Of the model that is being made. */
  units: Units;
  /** Of numbers that have no unit beside them, as far as they are known. */
  bare: Partial<Units>;
  /** Gathers "mm to m" and the like. */
  converted: Set<string>;
}

const DEGREE = Math.PI / 180;
const NO_UNIT = /^(|-|–|—|1|\/|none)$/i;

const bothUnits = ({ length, force }: Partial<Units>) => `${length} and ${force}`;

/** What a bare number there is in. The items of a pair may differ: "rad; kN·m". */
export function unitOf(slot: Slot, units: Units): string {
  const [quantity] = slot.of("quantity");
  if (quantity) return quantity.isInDegrees ? "°" : unitLabel(DIMENSIONS[quantity.dimension], units);
  if (slot.forms.some(({ isInModelUnits }) => isInModelUnits)) return bothUnits(units);
  if (slot.takesScalar || !slot.takesScalars) return slot.of("number")[0]?.unit ?? "";
  const items = (slot.of("tuple")[0]?.items ?? [0]).map((_, index) => unitOf(slot.at(index), units));
  return new Set(items).size > 1 ? items.join("; ") : items[0];
}

export type Scale = { factor: number } | { problem: string; question?: Question };

const UNKNOWN: Scale = {
  problem: "the unit is not stated: put it in the heading, or give the file's units",
  question: "units",
};

function sizeOfBare(dimension: Dimension, { units, bare }: UnitContext): number | undefined {
  if ((dimension.length && !bare.length) || (dimension.force && !bare.force)) return undefined;
  return toSI(1, dimension, { length: bare.length ?? units.length, force: bare.force ?? units.force });
}

/** For numbers that cannot be converted, because nothing here knows what they measure. */
export function scaleOfUnknown(unit: string | undefined, { units, bare }: UnitContext): Scale {
  if (!unit && !(bare.length && bare.force)) return UNKNOWN;
  const given = unit || bothUnits(bare);
  if (given.toLowerCase() === bothUnits(units).toLowerCase()) return { factor: 1 };
  return { problem: `this is in ${given} and cannot be converted: write it in the model's ${bothUnits(units)}` };
}

/** What takes a number in `unit` to the model's units. */
export function scaleOf(slot: Slot, unit: string | undefined, context: UnitContext): Scale {
  const [quantity] = slot.of("quantity");
  if (!quantity) {
    if (slot.forms.some(({ isInModelUnits }) => isInModelUnits)) return scaleOfUnknown(unit, context);
    const own = unitOf(slot, context.units);
    const spelling = (text: string) =>
      text
        .normalize("NFKC")
        .toLowerCase()
        .replace(/[\s·*()^]/g, "");
    if (NO_UNIT.test(unit ?? "") || spelling(unit ?? "") === spelling(own)) return { factor: 1 };
    return { problem: `must be ${own ? `in ${own}` : "a plain number"}, not in ${unit}` };
  }
  const dimension = DIMENSIONS[quantity.dimension];
  const wanted = quantity.isInDegrees ? DEGREE : toSI(1, dimension, context.units);
  const read = unit ? unitSize(unit, dimension) : undefined;
  if (read && "problem" in read) return { problem: `${JSON.stringify(unit)} is not a unit of ${dimension.name}` };
  // As a factor, kelvins suit a warming but not the temperature of steel.
  if (dimension === DIMENSIONS.temperature && /^k$/i.test(unit ?? "")) return { problem: "give a temperature in °C" };
  const size = read?.value ?? (quantity.isInDegrees ? DEGREE : sizeOfBare(dimension, context));
  if (size === undefined) return UNKNOWN;
  if (Math.abs(size / wanted - 1) < 1e-12) return { factor: 1 };
  const from = unit || unitLabel(dimension, { ...context.units, ...context.bare });
  context.converted.add(`${from} to ${unitOf(slot, context.units)}`);
  return { factor: size / wanted };
}

export const scaled = (value: number, factor: number) => (factor === 1 ? value : tidy(value * factor));
