/** The one door for a file from the browser, the API or the command line. */
import type { ModelDocument } from "@fixity/editing";
import { checkModelText, decodeText, formatFault, InvalidModel, type Fault } from "@fixity/model";
import type { ImportFormat } from "./choices";
import { importDxf } from "./dxf/import-dxf";
import { readCsv } from "./files/read-csv";
import { isWorkbook, readWorkbook } from "./files/read-workbook";
import type { Imported, ImportOptions } from "./imported";
import { checkFileSize } from "./limits";
import { inOrder } from "./note-list";
import { importSaf, isSaf, keepOurs } from "./saf";
import { UnreadableFile } from "./unreadable";
import { importCsv, importWorkbook } from "./workbook/import-tables";

export interface SavedFile {
  name: string;
  bytes: Uint8Array;
}

export interface ImportedFile extends Imported {
  format: ImportFormat;
  /** Something that changes forces was left out or approximated, so the user must agree before the model is used. */
  needsConsent: boolean;
}

const unreadable = (faults: Fault[]) =>
  new UnreadableFile(faults.map(({ line, ...fault }) => ({ line, message: formatFault(fault) })));

function importJson(text: string): Imported {
  const checked = checkModelText(text);
  if (!checked.ok) throw unreadable(checked.faults);
  return { document: checked.document as ModelDocument, notes: [{ kind: "taken", message: "The whole model." }] };
}

interface TextFormat {
  format: ImportFormat;
  /** How such a file starts. */
  start: RegExp;
  extension: RegExp;
  read: (file: SavedFile & { text: string }, options: ImportOptions) => Imported;
}

/** Any other text is a table. */
const TEXT_FORMATS: TextFormat[] = [
  {
    ...{ format: "json", start: /^(?:\s|\/\/.*[\r\n]|\/\*(?:(?!\*\/)[^])*\*\/)*\{\s*["}/]/, extension: /\.jsonc?$/i },
    read: ({ text }) => importJson(text),
  },
  {
    ...{ format: "dxf", start: /^\s*(?:999 *[\r\n]+.*[\r\n]\s*)?0 *[\r\n]+ *SECTION/, extension: /\.dxf$/i },
    read: ({ bytes }, options) => importDxf(bytes, options),
  },
];
const REFUSED: [RegExp, string][] = [
  [/^AutoCAD Binary DXF/, "this is a binary DXF: save it as an ASCII DXF"],
  [/^AC10\d\d\0/, "this is a DWG drawing: save it as DXF"],
  [/^ISO-10303-21/, "this is an IFC or STEP file, which Fixity does not read: export SAF or DXF"],
  [
    /^%PDF|^\s*<[?!a-z]|\0/i,
    "this is none of the files that Fixity reads: a model, SAF, an .xlsx workbook, CSV or DXF",
  ],
];
const SNIFFED = 4000;

function read(file: SavedFile, options: ImportOptions): Imported & { format: ImportFormat } {
  checkFileSize(file.bytes.length);
  if (isWorkbook(file.bytes)) {
    const grids = readWorkbook(file.bytes);
    if (!isSaf(grids)) return { format: "workbook", ...importWorkbook(grids, options) };
    const imported = importSaf(grids, options);
    return { format: "saf", ...(options.into ? keepOurs(options.into, imported) : imported) };
  }
  const text = decodeText(file.bytes);
  if (!text.trim()) throw new UnreadableFile("the file is empty");
  const head = text.slice(0, SNIFFED);
  const [, refusal] = REFUSED.find(([start]) => start.test(head)) ?? [];
  if (refusal) throw new UnreadableFile(refusal);
  const known =
    TEXT_FORMATS.find(({ start }) => start.test(head)) ??
    TEXT_FORMATS.find(({ extension }) => extension.test(file.name));
  if (known) return { format: known.format, ...known.read({ ...file, text }, options) };
  return { format: "csv", ...importCsv(readCsv(file.name, text), options) };
}

/** A valid model, with what was taken, converted and left out; or `UnreadableFile`. */
export async function importFile(file: SavedFile, options: ImportOptions = {}): Promise<ImportedFile> {
  try {
    const { notes, ...imported } = read(file, options);
    return {
      ...imported,
      notes: inOrder(notes),
      needsConsent: notes.some(({ changesForces }) => changesForces),
    };
  } catch (error) {
    throw error instanceof InvalidModel ? unreadable(error.faults) : error;
  }
}
