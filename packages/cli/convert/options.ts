/** From the flags and the file names to what the readers and writers take. */
import { basename } from "node:path";
import { FORCE_CHOICES, LENGTH_CHOICES, type ExportFormat } from "@fixity/exchange";
import { DIMENSIONS, readQuantity, spelledUnit, type DecimalMark, type Units } from "@fixity/model";
import { FileProblem } from "../run/files";

export interface ConvertOptions {
  format?: ExportFormat;
  into?: string;
  table?: string;
  joint?: string;
  load?: string;
  decimal?: DecimalMark;
  units?: string;
  plan?: boolean;
  merge?: string;
  acceptOmissions?: boolean;
  json?: boolean;
}

const BY_NAME: [RegExp, ExportFormat][] = [
  [/\.jsonc?$/i, "json"],
  [/(^|[^a-z])saf([^a-z].*)?\.xlsx$/i, "saf"],
  [/\.xlsx$/i, "workbook"],
  [/\.csv$/i, "csv"],
  [/\.dxf$/i, "dxf"],
  [/\.tcl$/i, "opensees"],
];
const NEEDS_FORMAT = { joint: "dxf", load: "opensees" } as const;

export function formatFor(path: string, options: ConvertOptions): ExportFormat {
  const format = options.format ?? BY_NAME.find(([name]) => name.test(basename(path)))?.[1];
  if (!format)
    throw new FileProblem(
      `Cannot write ${path}: end its name with .json, .xlsx, .saf.xlsx, .csv, .dxf or .tcl, or give --format.`,
    );
  for (const flag of ["joint", "load"] as const)
    if (options[flag] !== undefined && format !== NEEDS_FORMAT[flag])
      throw new FileProblem(`--${flag} is only for the format ${NEEDS_FORMAT[flag]}.`);
  return format;
}

/** "mm", or "kN-m" in either order. */
export function unitsFrom(text: string | undefined): Partial<Units> | undefined {
  if (text === undefined) return undefined;
  const names = text.split(/[\s,-]+/).map(spelledUnit);
  const length = LENGTH_CHOICES.find((unit) => names.includes(unit));
  const force = FORCE_CHOICES.find((unit) => names.includes(unit));
  if (names.length === [length, force].filter(Boolean).length)
    return { ...(length && { length }), ...(force && { force }) };
  throw new FileProblem(
    `--units takes a length (${LENGTH_CHOICES.join(", ")}), a force (${FORCE_CHOICES.join(", ")}), or both, as in kN-m.`,
  );
}

export function metresFrom(text: string | undefined): number | undefined {
  const read = text === undefined ? undefined : readQuantity(text, DIMENSIONS.length);
  if (read && "problem" in read) throw new FileProblem("--merge takes a length with its unit, such as 10mm.");
  return read?.value;
}
