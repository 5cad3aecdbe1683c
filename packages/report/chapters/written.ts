/** Parts of the model as their author wrote them, so that a checker sees the input itself. */
import { formatList, isRecord, type Model } from "@fixity/model";
import { textColumns, type Table } from "@/packages/views/table";

const MOST_ITEMS = 60;

export function sayWritten(value: unknown, isInner = false): string {
  if (!Array.isArray(value) && !isRecord(value)) return String(value);
  const items = Array.isArray(value)
    ? value.map((item) => sayWritten(item, true))
    : Object.entries(value).map(([key, item]) => `${key} = ${sayWritten(item, true)}`);
  const text =
    items.length > MOST_ITEMS + 1 ? formatList(items, MOST_ITEMS) : items.join(Array.isArray(value) ? ", " : "; ");
  return isInner ? `(${text})` : text;
}

export function writtenEntries({ document }: Model, table: string): [string, unknown][] {
  const entries = document[table];
  return isRecord(entries) ? Object.entries(entries) : [];
}

export const bareUnits = ({ units }: Model) => `Numbers with no unit are in ${units.force} and ${units.length}.`;

/** A row for each key of one entry. */
export const entryTable = (model: Model, title: string, entry: unknown): Table => ({
  ...{ title, note: `As written. ${bareUnits(model)}`, columns: textColumns("Key", "Value") },
  rows: Object.entries(isRecord(entry) ? entry : {}).map(([key, value]) => ({ cells: [key, sayWritten(value)] })),
});

/** A row for each entry. */
export const entriesTable = (model: Model, table: string, title: string, noun: string): Table => ({
  ...{ title, note: bareUnits(model), columns: textColumns(noun, "As written") },
  rows: writtenEntries(model, table).map(([id, entry]) => ({ cells: [id, sayWritten(entry)] })),
});
