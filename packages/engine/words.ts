import { DIMENSIONS, formatNumber, fromSI, unitLabel } from "@fixity/model";
import type { Dimension, Units } from "@fixity/model";

/** From metres, in the small unit of the model's own system. */
export function sayDisplacement(metres: number, units: Units): string {
  const length = units.length === "ft" || units.length === "in" ? "in" : "mm";
  return `${formatNumber(fromSI(metres, DIMENSIONS.length, { ...units, length }), 3)} ${length}`;
}

/** From SI, in kN·m or kip·ft whatever the model's units: N·mm makes no readable sentence. */
export function sayQuantity(value: number, dimension: Dimension, units: Units): string {
  const readable: Units =
    units.force === "lbf" || units.force === "kip" ? { length: "ft", force: "kip" } : { length: "m", force: "kN" };
  return `${formatNumber(fromSI(value, dimension, readable), 3)} ${unitLabel(dimension, readable)}`;
}

/** To three figures. It is rounded, unless that would lift it onto one of the limits that it is judged by, or down to 1. */
export function sayFactor(factor: number): string {
  const rounded = Number(factor.toPrecision(3));
  return formatNumber(factor, rounded === 1 || ([3, 10].includes(rounded) && factor < rounded) ? 7 : 3);
}
