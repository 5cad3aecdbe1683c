import { DIMENSIONS, formatNumber, fromSI } from "@fixity/model";
import type { Units } from "@fixity/model";

/** From metres, in the small unit of the model's own system. */
export function sayDisplacement(metres: number, units: Units): string {
  const length = units.length === "ft" || units.length === "in" ? "in" : "mm";
  return `${formatNumber(fromSI(metres, DIMENSIONS.length, { ...units, length }), 3)} ${length}`;
}
