/** Numbers as people and their programs write them: "−1 250,5", "1'250.5", "2.1E+08". */

export type DecimalMark = "comma" | "point";

const MARKS = { comma: ",", point: "." };
const MINUS = /[\u2212\u2010-\u2015\uFE63\uFF0D]/g;
const INVISIBLE = /[\u200B\u200E\u200F\u2060\uFEFF]/g;
const PARTS = /^([+-]?) ?([\d.,' ]+?)(?: ?[eE]([+-]?\d+))?$/;

/** With ordinary spaces, apostrophes and minus signs in place of typographic ones. */
export const plainSigns = (text: string) =>
  text
    .replace(INVISIBLE, "")
    .replace(MINUS, "-")
    .replace(/\p{Zs}/gu, " ")
    .replaceAll("’", "'");

/** The value of `text` if `mark` parts its decimals, and anything else only its thousands. */
function valueWith(mark: DecimalMark, text: string): number | undefined {
  const [, sign, digits, power = "0"] = PARTS.exec(text) ?? [];
  if (digits === undefined) return undefined;
  const [whole, fraction = "", extra] = digits.split(MARKS[mark]);
  const isWhole = /^\d*$/.test(whole) || /^[1-9]\d{0,2}([.,' ])\d{3}(\1\d{3})*$/.test(whole);
  if (extra !== undefined || !isWhole || !/^(\d{3} )*\d*$/.test(fraction) || whole + fraction === "") return undefined;
  // Nobody groups the thousands of a mantissa.
  if (/\D/.test(whole) && /e/i.test(text)) return undefined;
  return Number(`${sign}${whole.replace(/\D/g, "") || "0"}.${fraction.replaceAll(" ", "")}e${power}`) + 0;
}

const LONGEST_NUMERAL = 400;

/** What `written` means under each decimal mark; undefined where it is no number. */
export function readingsOf(written: string): Record<DecimalMark, number | undefined> {
  const text = written.length > LONGEST_NUMERAL ? "" : plainSigns(written).trim();
  return { comma: valueWith("comma", text), point: valueWith("point", text) };
}

export function isNumeral(written: string): boolean {
  const { comma, point } = readingsOf(written);
  return (comma ?? point) !== undefined;
}

/** What the numbers of one file show of how it was written. */
export interface Convention {
  decimal?: DecimalMark;
  /** Whether the other mark is known to part thousands. */
  groups: boolean;
}

/** Only numbers that can be read one way count, and only if they all agree. */
export function conventionOf(numerals: Iterable<string>): Convention {
  const seen = new Set<DecimalMark>();
  let groups = false;
  for (const text of numerals) {
    const { comma, point } = readingsOf(text);
    if ((comma === undefined) === (point === undefined)) continue;
    seen.add(comma === undefined ? "point" : "comma");
    groups ||= !/e/i.test(text) && text.includes(comma === undefined ? "," : ".");
  }
  return seen.size === 1 ? { decimal: [...seen][0], groups } : { groups: false };
}

export type Numeral = { value: number } | { problem: string; isAmbiguous: boolean };

/** "1,250" is read only where the convention settles it. */
export function readNumeral(written: string, { decimal, groups }: Convention = { groups: false }): Numeral {
  const readings = readingsOf(written);
  const { comma = readings.point, point = readings.comma } = readings;
  const quoted = JSON.stringify(written.trim().slice(0, 60));
  if (comma === undefined || point === undefined) return { problem: `${quoted} is not a number`, isAmbiguous: false };
  if (!Number.isFinite(point)) return { problem: `${quoted} is too large`, isAmbiguous: false };
  if (comma === point) return { value: point };
  if (decimal && (groups || written.includes(MARKS[decimal]))) return { value: { comma, point }[decimal] };
  return {
    problem: `${quoted} is ambiguous: it is ${comma} with a decimal comma, and ${point} with a decimal point`,
    isAmbiguous: true,
  };
}
