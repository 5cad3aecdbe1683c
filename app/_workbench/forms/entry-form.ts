/** What the forms for an entry of a table share: its id, renaming and removal. */
import {
  applied,
  asEntry,
  defined,
  EditRefused,
  freeId,
  removeEntries,
  rename,
  setValues,
  valueAt,
} from "@fixity/editing";
import type { Checked, Edit, Entry, TableName } from "@fixity/editing";
import { canonicalJson, type Path } from "@fixity/model";
import type { Bench, Form } from "../bench";
import { REQUIRED, text, type Fields } from "../fields/field";

/** Not a key of any entry, nor the id of a load case. */
export const ID = "\nid";

/** A form holds a copy, which must not be written over what has changed meanwhile. */
export function requireUnchanged(opened: Checked, now: Checked, path: Path): void {
  if (canonicalJson(valueAt(opened.document, path)) !== canonicalJson(valueAt(now.document, path)))
    throw new EditRefused("This has changed since the form was opened. Close it, and open it again.");
}

interface EntryKind {
  table: Exclude<TableName, "nodes" | "members">;
  noun: string;
  stem: string;
  about?: string;
  starter: Entry;
  fields: (values: Entry, bench: Bench) => Fields;
  finish?: (entry: Entry) => Entry;
  after?: (id: string) => void;
}

/** With no `id`, it makes a new entry. */
export function entryForm(opened: Checked, kind: EntryKind, id?: string): Form {
  const { table, noun, about, finish = (entry) => entry } = kind;
  const edit =
    (values: Entry): Edit =>
    (before) => {
      const named = String(values[ID]);
      if (id !== undefined) requireUnchanged(opened, before, [table, id]);
      else if (valueAt(before.document, [table, named]) !== undefined)
        throw new EditRefused(`The id "${named}" is taken.`);
      const written = applied(before, setValues([[[table, id ?? named], finish(defined(values, ID))]]));
      return id === undefined ? written : rename(table, id, named)(written);
    };
  return {
    title: id === undefined ? `New ${noun}` : `Edit ${noun}`,
    submit: id === undefined ? "Add" : "Apply",
    initial:
      id === undefined
        ? { ...kind.starter, [ID]: freeId(opened.document[table], kind.stem, kind.stem.length === 1) }
        : { ...asEntry(valueAt(opened.document, [table, id])), [ID]: id },
    fields: (values, bench) => [text([ID], "Id", REQUIRED), ...kind.fields(values, bench)],
    after: (values) => kind.after?.(String(values[ID])),
    removal: id === undefined ? undefined : removeEntries(table, [id]),
    ...{ about, edit },
  };
}
