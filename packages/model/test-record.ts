/** A test's record, as a logger or a spreadsheet saves it. */
import Papa from "papaparse";
import { decodeText } from "./json";
import { readQuantity } from "./quantity";
import { DIMENSIONS, toSI } from "./units";
import type { Units } from "./units";

interface Row {
  line: number;
  cells: string[];
}

const NUMBER = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;
const COLUMNS = [
  { name: "displacement", dimension: DIMENSIONS.length, words: /displ|d[eé]pl|defl|slip|weg|δ/i },
  { name: "force", dimension: DIMENSIONS.force, words: /force|load|shear|kraft|charge/i },
];
const SPELLINGS: Record<string, string> = { kn: "kN", n: "N", lb: "lbf", lbs: "lbf", inch: "in", inches: "in" };

const isNumber = (cell: string) => NUMBER.test(cell);
const isData = ({ cells }: Row) => cells.filter(isNumber).length >= 2;

/** Parted by whatever gives the most lines with two numbers or more. */
function rowsOf(text: string): Row[] {
  const clean = text
    .replace(/^\uFEFF/, "")
    .replace(/[−–]/g, "-")
    .replace(/\r\n?/g, "\n");
  const tidy = (cells: string[], index: number) => ({ line: index + 1, cells: cells.map((cell) => cell.trim()) });
  const ways = [
    ...["\t", ";", "|"].map((delimiter) => Papa.parse<string[]>(clean, { delimiter, newline: "\n" }).data),
    // A unit in brackets belongs to the word before it.
    clean.split("\n").map((line) => line.trim().split(/\s+(?![\s[(])/)),
    Papa.parse<string[]>(clean, { delimiter: ",", newline: "\n" }).data,
  ].map((lines) => lines.map(tidy).filter(({ cells }) => cells.some(Boolean)));
  const counts = ways.map((rows) => rows.filter(isData).length);
  // A comma also parts decimals, and "1, 2" has a space, so those two are tried in their turn.
  const marked = counts.slice(0, 3).findIndex((count) => count > 1);
  const isSpaced = counts[3] >= counts[4] / 2 && ways[3].every(({ cells }) => !/\d,$/.test(cells[0]));
  return ways[marked >= 0 ? marked : isSpaced ? 3 : 4];
}

/** A heading gives its unit in brackets, or as its last word. */
function unitOf(heading: string) {
  const bracketed = /[[(]([^\])]+)[\])]/.exec(heading)?.[1].trim();
  const written = bracketed ?? heading.split(/[\s_/,]+/).at(-1) ?? "";
  const lower = written.toLowerCase().replace(/\.$/, "");
  const unit = Object.hasOwn(SPELLINGS, lower) ? SPELLINGS[lower] : written === "MN" ? written : lower;
  const sizes = COLUMNS.map(({ dimension }) => readQuantity(`1 ${unit}`, dimension));
  const kind = sizes.findIndex((size) => "value" in size);
  const size = sizes[kind];
  return size && "value" in size ? { kind, size: size.value } : { unknown: bracketed };
}

/** The column of the displacement and that of the force, each with the size of its unit. */
function columnsOf(headings: string[], used: number[], units: Units): { column: number; size: number }[] | string {
  const kindOf = (column: number) =>
    unitOf(headings[column]).kind ?? COLUMNS.findIndex(({ words }) => words.test(headings[column]));
  const named = COLUMNS.map((_, kind) => used.filter((column) => kindOf(column) === kind));
  const twice = named.findIndex(({ length }) => length > 1);
  if (twice >= 0) {
    const list = named[twice].map((column) => JSON.stringify(headings[column])).join(" and ");
    return `${list} could each be the ${COLUMNS[twice].name}: keep one of them`;
  }
  if (used.length > 2 && named.some(({ length }) => length === 0))
    return `there are ${used.length} columns: head two of them like "Displacement (mm)" and "Force (kN)", or keep only those`;
  const spare = used.filter((column) => !named.flat().includes(column));
  const found = [];
  for (const [kind, { name, dimension }] of COLUMNS.entries()) {
    const column = named[kind][0] ?? spare.shift() ?? NaN;
    const { size = toSI(1, dimension, units), unknown } = unitOf(headings[column]);
    if (unknown !== undefined || /drift|time|%/i.test(named[kind].length ? "" : headings[column]))
      return `the heading ${JSON.stringify(headings[column])} does not give the ${name} in a unit of ${dimension.name}`;
    found.push({ column, size });
  }
  return found;
}

/** "16,830" may be sixteen or sixteen thousand. A point is doubted only beside whole hundreds that have none. */
function ambiguity(rows: Row[], columns: number[]): string | undefined {
  const cellsIn = (own: number[]) => rows.flatMap(({ line, cells }) => own.map((k) => ({ line, cell: cells[k] })));
  const all = cellsIn(columns);
  const [commas, points] = [",", "."].map((mark) => all.filter(({ cell }) => cell.includes(mark)));
  if (commas.length && points.length)
    return `line ${commas[0].line}: commas and points are mixed; use one decimal mark, and no thousands separator`;
  const marked = [...commas, ...points];
  if (marked.length === 0 || !marked.every(({ cell }) => /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/.test(cell))) return undefined;
  if (points.length && !all.some(({ cell }) => /^[+-]?[1-9]\d\d$/.test(cell))) return undefined;
  return `line ${marked[0].line}: ${JSON.stringify(marked[0].cell)} may have a thousands separator; write it with none, or with other decimals than three`;
}

/**
 * Displacements and forces in SI, or what is wrong with the text. Headings pick the two columns and give their units.
 * Without headings the displacement comes first, and both are in the model's units.
 */
export function readTestRecord(text: string, units: Units): [number, number][] | string {
  const all = rowsOf(text);
  const first = all.findIndex(isData);
  if (first < 0) return "no line has two numbers: give the displacement and the force, in two columns";
  const rows = all.slice(first).filter(({ cells }) => !cells[0].startsWith("#"));
  const used = rows[0].cells.flatMap((_, column) =>
    rows.some(({ cells }) => isNumber(cells[column] ?? "")) ? column : [],
  );

  // Names may stand on one line and units on the next. A line that has a title alone is no heading.
  const above = all.slice(Math.max(0, first - 2), first);
  const broken = above.find(({ cells }, index) =>
    (index === above.length - 1 ? used : used.slice(0, 1)).some((column) => isNumber(cells[column] ?? "")),
  );
  if (broken) return `line ${broken.line}: expected two numbers, not ${JSON.stringify(broken.cells.join(" "))}`;
  const width = rows[0].cells.length;
  const lines = above.filter(({ cells }) => cells.filter(Boolean).length > 1 && !cells.slice(width).some(Boolean));
  const last = above.at(-1);
  const isUnitsAlone = lines.at(-1)?.cells.every((cell) => /^[[(]?\S{0,6}[\])]?$/.test(cell));
  const heading = lines.at(-1) !== last ? [] : lines.slice(isUnitsAlone ? 0 : -1);
  const lost = above.find((row) => !heading.includes(row) && /\b(k?N|kips?|lbf?s?)\b/.test(row.cells.join(" ")));
  const headings = rows[0].cells.map((_, column) =>
    heading
      .map(({ cells }) => cells[column] ?? "")
      .join(" ")
      .trim(),
  );
  if (lost && !headings.some((own) => unitOf(own).size))
    return `line ${lost.line}: put each unit in its column's heading, and part the headings like the numbers`;
  const columns = columnsOf(headings, used, units);
  if (typeof columns === "string") return `line ${(heading.at(-1) ?? rows[0]).line}: ${columns}`;

  const picked = columns.map(({ column }) => column);
  const faulty = rows.find(
    ({ cells }) => !picked.every((column) => isNumber(cells[column] ?? "")) || cells.slice(width).some(isNumber),
  );
  if (faulty)
    return `line ${faulty.line}: expected a displacement and a force, not ${JSON.stringify(faulty.cells.join(" ").trim())}`;
  const valueOf = ({ cells }: Row, kind: number) => Number(cells[picked[kind]].replace(",", ".")) * columns[kind].size;
  const points = rows.map((row): [number, number] => [valueOf(row, 0), valueOf(row, 1)]);
  const huge = points.findIndex((point) => !point.every(Number.isFinite));
  return huge >= 0 ? `line ${rows[huge].line}: a number is too large` : (ambiguity(rows, picked) ?? points);
}

/** Digits and units read alike in every code page, so a file that is not Unicode may be taken in any. */
export function decodeRecord(bytes: Uint8Array): string {
  try {
    return decodeText(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}
