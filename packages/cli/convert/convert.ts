import { existsSync, statSync } from "node:fs";
import { basename, extname } from "node:path";
import type { ModelDocument } from "@fixity/editing";
import {
  CannotExport,
  checkFileSize,
  exportModel,
  formatFileFault,
  importFile,
  tableInName,
  UnreadableFile,
} from "@fixity/exchange";
import type { ImportedFile, ImportOptions } from "@fixity/exchange";
import { EXIT } from "../exit-status";
import { checkOutput, FileProblem, readBytes, writeWhole } from "../run/files";
import { notesText } from "./notes-text";
import { formatFor, metresFrom, unitsFrom, type ConvertOptions } from "./options";

const ANSWERS = {
  decimal: "Say which mark parts the decimals: add --decimal comma or --decimal point.",
  units: "Say which units the file is in: add --units, such as --units mm or --units kN-m.",
};

async function open(path: string, options: ImportOptions = {}): Promise<ImportedFile> {
  try {
    if (existsSync(path)) checkFileSize(statSync(path).size);
    return await importFile({ name: basename(path), bytes: readBytes(path) }, options);
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    const faults = error.faults.map((fault) => `  ${formatFileFault(fault)}`);
    throw new FileProblem(
      [`Cannot read ${path}:`, ...faults, ...(error.question ? [ANSWERS[error.question]] : [])].join("\n"),
    );
  }
}

async function modelFile(path: string): Promise<ModelDocument> {
  const { format, document } = await open(path);
  if (format !== "json") throw new FileProblem(`--into takes a model file, and ${path} is not one: convert it first.`);
  return document;
}

async function convertFile(input: string, output: string, options: ConvertOptions): Promise<number> {
  const { table, joint, load, decimal, plan, json } = options;
  const format = formatFor(output, options);
  checkOutput(output, input, extname(output).toLowerCase());
  const [units, merge] = [unitsFrom(options.units), metresFrom(options.merge)];
  const into = options.into === undefined ? undefined : await modelFile(options.into);
  const imported = await open(input, { decimal, units, into, table, plan, merge });
  if (into && imported.format === "json")
    throw new FileProblem(`${input} is a whole model, so it cannot go --into another.`);

  const isAgreed = !imported.needsConsent || options.acceptOmissions;
  const exported = isAgreed
    ? await exportModel(imported.document, format, { table: table ?? tableInName(output), joint, load })
    : undefined;
  if (exported) writeWhole(output, exported.bytes);

  const read = { format: imported.format, notes: imported.notes };
  const written = exported ? { format, notes: exported.notes } : null;
  if (json) console.log(JSON.stringify({ read, written }));
  else {
    console.log(notesText(`Read ${input} (${read.format})`, read.format === "json" ? [] : read.notes));
    if (written) console.log(notesText(`Wrote ${output} (${format})`, format === "json" ? [] : written.notes));
  }
  if (written) return EXIT.finished;
  const omitted = read.notes.filter(({ changesForces }) => changesForces).map(({ message }) => `  ${message}`);
  // On a terminal the list has just named them.
  const listed = json || !process.stdout.isTTY ? omitted : [];
  console.error(
    [
      "Nothing was written, since what is left out or approximated changes the forces.",
      ...listed,
      "To go on all the same, add --accept-omissions.",
    ].join("\n"),
  );
  return EXIT.invalid;
}

/** Returns the exit status. */
export async function convert(input: string, output: string, options: ConvertOptions): Promise<number> {
  try {
    return await convertFile(input, output, options);
  } catch (error) {
    if (!(error instanceof FileProblem || error instanceof CannotExport)) throw error;
    console.error(error.message);
    return EXIT.invalid;
  }
}
