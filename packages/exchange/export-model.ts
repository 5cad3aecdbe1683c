import type { ModelDocument } from "@fixity/editing";
import { formatModel, parseModel, writeCsv, type Model } from "@fixity/model";
import type { ExportFormat } from "./choices";
import { frameDxf } from "./dxf/export-frame";
import { jointDxf } from "./dxf/export-joint";
import { writeWorkbook, XLSX_TYPE, type SheetToWrite } from "./files/write-workbook";
import type { ImportNote } from "./imported";
import { exportOpenSees } from "./opensees";
import { exportSaf } from "./saf";
import { CannotExport } from "./unreadable";
import { tableNamed } from "./workbook/headings";
import { TABLE_LIST, TABLES } from "./workbook/tables";
import { tableRows } from "./workbook/write-sheets";

export interface ExportOptions {
  /** For CSV. */
  table?: string;
  /** For DXF: this joint's drawing, in place of the frame. */
  joint?: string;
  /** For OpenSees: a static analysis, a load case or a combination. */
  load?: string;
}

export interface Exported {
  bytes: Uint8Array;
  /** With its dot. */
  extension: string;
  mediaType: string;
  notes: ImportNote[];
}

type Content = ({ text: string } | { sheets: readonly SheetToWrite[] }) & { notes: ImportNote[] };

interface Writer {
  extension: string;
  mediaType: string;
  write: (document: ModelDocument, model: Model, options: ExportOptions) => Content | Promise<Content>;
}

const WHOLE: ImportNote[] = [{ kind: "taken", message: "The whole model." }];

function tableCsv(document: ModelDocument, table: string | undefined): Content {
  const layout = tableNamed(table ?? "");
  if (!layout) throw new CannotExport(`A CSV file holds one table. Name one of ${TABLE_LIST}.`);
  const rows = tableRows(document, layout);
  return {
    text: writeCsv(rows),
    notes: [{ kind: "taken", message: `The table of ${layout.title.toLowerCase()} alone.` }],
  };
}

const WRITERS: Record<ExportFormat, Writer> = {
  json: {
    extension: ".json",
    mediaType: "application/json",
    write: (document) => ({ text: formatModel(document), notes: WHOLE }),
  },
  workbook: {
    ...{ extension: ".xlsx", mediaType: XLSX_TYPE },
    write: (document) => ({
      sheets: TABLES.map((layout) => ({ name: layout.title, rows: tableRows(document, layout) })),
      notes: WHOLE,
    }),
  },
  csv: {
    extension: ".csv",
    mediaType: "text/csv; charset=utf-8",
    write: (document, _, { table }) => tableCsv(document, table),
  },
  saf: { extension: ".xlsx", mediaType: XLSX_TYPE, write: (document) => exportSaf(document) },
  dxf: {
    ...{ extension: ".dxf", mediaType: "image/vnd.dxf" },
    write: (_, model, { joint }) => (joint === undefined ? frameDxf(model) : jointDxf(model, joint)),
  },
  opensees: {
    extension: ".tcl",
    mediaType: "text/plain; charset=utf-8",
    write: (document, _, { load }) => exportOpenSees(document, { load }),
  },
};

/** Throws `InvalidModel`, or `CannotExport`. */
export async function exportModel(
  document: ModelDocument,
  format: ExportFormat,
  options: ExportOptions = {},
): Promise<Exported> {
  const { extension, mediaType, write } = WRITERS[format];
  const content = await write(document, parseModel(document).model, options);
  const bytes = "text" in content ? new TextEncoder().encode(content.text) : await writeWorkbook(content.sheets);
  return { bytes, extension, mediaType, notes: content.notes };
}
