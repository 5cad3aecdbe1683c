/** One direction of a hinge or a support. */
import { DIRECTIONS, FUNCTIONS, STIFFNESSES } from "../sheets";
import type { Book } from "./book";
import type { Functions } from "./functions";
import type { Row } from "./row";

const PLAIN = ["Rigid", "Free", "Flexible", "Nonlinear"] as const;
const WITH_CONTACTS = [
  ...PLAIN,
  ...(["Compression only", "Tension only", "Flexible compression only", "Flexible tension only"] as const),
];

/** As the model writes it, from the row's direction `index`. With `sign` −1, our axis points the other way. */
export type RestraintReader = (row: Row, index: number, sign: number, isSupport?: boolean) => unknown;

export const restraintReader =
  ({ notes }: Book, functions: Functions): RestraintReader =>
  (row, index, sign, isSupport = false) => {
    const kind = row.word(DIRECTIONS[index], isSupport && index < 3 ? WITH_CONTACTS : PLAIN);
    if (kind === "Rigid" || kind === "Free") return kind.toLowerCase();
    const acts = /compression/i.test(kind) === sign > 0 ? "compression" : "tension";
    if (kind === "Compression only" || kind === "Tension only") return { acts };
    if (kind === "Nonlinear") {
      if (index >= 3 && row.text(FUNCTIONS[index])) return functions.restraint(row, FUNCTIONS[index], sign);
      notes.approximated(
        "Nonlinear hinges and supports that slide, or that name no function, keep their linear stiffness",
        row.name,
      );
    }
    if (row.needNumber(STIFFNESSES[index]) === 0) return "free";
    const stiffness = row.positive(STIFFNESSES[index]);
    return kind.endsWith("only") ? { acts, stiffness } : stiffness;
  };
