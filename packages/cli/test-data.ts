/** What the commands that compare predictions with tests share. */
import Papa from "papaparse";
import { decodeText, InvalidModel } from "@fixity/model";
import { EXIT } from "./exit-status";
import { FileProblem, readBytes } from "./run/files";

export type Row = Record<string, string>;

export function readRows(path: string, needed: string[] = []): Row[] {
  const trim = (text: string) => text.trim();
  const options = { header: true, skipEmptyLines: "greedy", transformHeader: trim, transform: trim } as const;
  const { data, meta } = Papa.parse<Row>(decodeText(readBytes(path)), options);
  const missing = needed.find((column) => !meta.fields?.includes(column));
  if (missing) throw new FileProblem(`${path}: the first line must name the columns, and has no "${missing}".`);
  return data;
}

export const numbersOf = (row: Row, place: string) => (column: string) => {
  const number = row[column] ? Number(row[column]) : NaN;
  if (!Number.isFinite(number)) throw new FileProblem(`${place}: "${column}" must be a number.`);
  return number;
};

/** The lowest, the 10 %, 50 % and 90 % points, and the highest. */
export function spread(values: number[]): number[] {
  const sorted = values.toSorted((a, b) => a - b);
  return [0, 0.1, 0.5, 0.9, 1].map((share) => {
    const at = share * (sorted.length - 1);
    return Number((sorted[Math.floor(at)] * (1 - (at % 1)) + sorted[Math.ceil(at)] * (at % 1)).toFixed(2));
  });
}

/** Prints what `work` returns, or what is wrong with its files. Returns the exit status. */
export async function reporting(work: () => string | Promise<string>): Promise<number> {
  try {
    console.log(await work());
    return EXIT.finished;
  } catch (error) {
    if (!(error instanceof FileProblem || error instanceof InvalidModel)) throw error;
    console.error(error.message);
    return EXIT.invalid;
  }
}
