/** Units in headings, where people change the case of everything. */
import { readQuantity } from "../quantity";
import type { Dimension } from "../units";

const NAMES = "kips kip kN MN daN N lbf mrad rad degC deg MPa GPa kPa Pa psi ksi mm cm m ft in K C".split(" ");
const SPELLINGS = new Map([
  ...NAMES.map((name): [string, string] => [name.toLowerCase(), name]),
  ...Object.entries({ lbs: "lbf", lb: "lbf", inches: "in", inch: "in", feet: "ft", degrees: "deg" }),
]);
const SPELLING = new RegExp([...SPELLINGS.keys()].sort((a, b) => b.length - a.length).join("|"), "gi");

/** "KN/M" as "kN/m". A milli- that was written as one is left alone, and so never becomes a mega-. */
export const spelledUnit = (written: string) =>
  /m(N|Pa)/.test(written) ? written : written.replace(SPELLING, (name) => SPELLINGS.get(name.toLowerCase()) ?? name);

/** One such unit in SI, or why it is not one of `dimension`. */
export const unitSize = (written: string, dimension: Dimension) => readQuantity(`1 ${spelledUnit(written)}`, dimension);
