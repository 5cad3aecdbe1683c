import { formatNumber, LENGTH_UNITS, type Units } from "@fixity/model";
import { UnreadableFile } from "../unreadable";
import type { DxfRecord } from "./records";

/** The codes of $INSUNITS. */
export const UNIT_CODES: Record<Units["length"], number> = { in: 1, ft: 2, mm: 4, cm: 5, m: 6 };
const OTHERS: Partial<Record<number, DrawingUnit>> = {
  14: { name: "dm", size: 0.1, length: "m" },
  21: { name: "US survey feet", size: 1200 / 3937, length: "ft" },
};
/** In metres. Templates often state a unit that the drawing is not in, which shows in its lines. */
const USUAL_LINE = [0.1, 60];

interface DrawingUnit {
  name: string;
  size: number;
  /** For the model. */
  length: Units["length"];
}

const unitOf = (length: Units["length"]): DrawingUnit => ({ name: length, size: LENGTH_UNITS[length], length });

/** The unit that was given, or else the one that the drawing states, unless its middling line speaks against that. */
export function drawingUnit(header: DxfRecord[], given: Units["length"] | undefined, middling: number): DrawingUnit {
  if (given) return unitOf(given);
  const code = header.find(({ type }) => type === "$INSUNITS")?.number(70, 0) ?? 0;
  const known = (Object.keys(UNIT_CODES) as Units["length"][]).find((length) => UNIT_CODES[length] === code);
  const stated = known ? unitOf(known) : OTHERS[code];
  if (!stated)
    throw new UnreadableFile(
      `the drawing does not state a unit of length, and its middling line is ${formatNumber(middling)} long`,
      "units",
    );
  const metres = middling * stated.size;
  if (metres >= USUAL_LINE[0] && metres <= USUAL_LINE[1]) return stated;
  throw new UnreadableFile(
    `the drawing says that it is in ${stated.name}, which makes its middling line ${formatNumber(metres)} m long: say which unit it is in`,
    "units",
  );
}
