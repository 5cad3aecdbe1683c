import { Ints } from "./graph";

/** A vertex lies on side 0 or 1, or in the separator. No edge joins the two sides. */
export const SEPARATOR = 2;

export class Cut {
  constructor(
    readonly sides: Ints,
    readonly cost: f64,
  ) {}
}

/** A separator is good if it is light for the weights that it parts. */
export function costOf(one: i32, other: i32, separator: i32): f64 {
  return one > 0 && other > 0 ? f64(separator) / (f64(one) * f64(other)) : Infinity;
}

export function better(a: Cut, b: Cut): Cut {
  return b.cost < a.cost ? b : a;
}
