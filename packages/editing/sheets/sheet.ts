/** A table of the document as rows and columns of text. */
import type { Codec } from "../codecs";
import { textCodec } from "../codecs";
import { asEntry, put, tableOf, type Checked, type Edit, type Entry, type ModelDocument } from "../document";
import type { TableName } from "../references";

export interface Column extends Codec {
  key: string;
  title: string;
  isRequired?: boolean;
  /** Worked out from the others. */
  isDerived?: boolean;
}

export interface Row {
  id: string;
  values: Entry;
  target?: { kind: "node" | "member"; id: string };
}

/** `row` is absent from one that is new. */
export interface Filled {
  row?: Row;
  values: Entry;
}

export interface Sheet {
  title: string;
  note?: string;
  columns: Column[];
  rows: Row[];
  /** The table whose ids the column `id` holds. Typing over one renames it. */
  table?: TableName;
  /** Given to a new row that comes with no id. */
  stem?: string;
  /** Absent where entries are made by a form. It changes `document` in place, and may return notes. */
  save?: (document: ModelDocument, filled: Filled[]) => string[] | undefined;
  remove: (rows: Row[]) => Edit;
}

export const column = (key: string, title: string, codec: Codec, isRequired = false): Column => ({
  ...codec,
  ...{ key, title, isRequired },
});

export const idColumn = (title: string) => column("id", title, textCodec());

export const derivedColumn = (key: string, title: string, codec = textCodec()): Column => ({
  ...column(key, title, codec),
  isDerived: true,
});

export const cellText = (row: Row, { key, show }: Column) => show(row.values[key]);

export const idsIn = ({ document }: Checked, table: string) => Object.keys(asEntry(document[table]));

export const rowsOf = ({ document }: Checked, table: string, more: (id: string) => Entry = () => ({})): Row[] =>
  Object.entries(asEntry(document[table])).map(([id, entry]) => ({
    id,
    values: { ...asEntry(entry), ...more(id), id },
  }));

export const defined = (values: Entry, ...leftOut: string[]): Entry =>
  Object.fromEntries(Object.entries(values).filter(([key, value]) => value !== undefined && !leftOut.includes(key)));

export const saveIn =
  (table: string, entryOf: (values: Entry) => unknown = (values) => defined(values, "id")) =>
  (document: ModelDocument, filled: Filled[]): undefined => {
    for (const { values } of filled) put(tableOf(document, table), String(values.id), entryOf(values));
  };
