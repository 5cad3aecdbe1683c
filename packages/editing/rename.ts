import { asEntry, editing, EditRefused, put, valueAt, type Entry } from "./document";
import { eachReference, usersOf, type TableName } from "./references";

/** The entry keeps its place in the table. */
const rekeyed = <Value>(table: Record<string, Value>, from: string, to: string) =>
  Object.fromEntries(Object.entries(table).map(([id, entry]) => [id === from ? to : id, entry]));

/** Gives an entry another id, and changes all that refers to it. */
export const rename = (table: TableName, from: string, to: string) =>
  editing((document) => {
    if (from === to) return;
    const isLoad = table === "loadCases" || table === "combinations";
    const sharing = isLoad ? ["loadCases", "combinations"] : [table];
    if (sharing.some((name) => valueAt(document, [name, to]) !== undefined))
      throw new EditRefused(`The id ${JSON.stringify(to)} is taken.`);
    // The model's own entries hide the catalogue's, so this would change other members in silence.
    if ((table === "sections" || table === "materials") && usersOf(document, table, to).length > 0)
      throw new EditRefused(`The catalogue's ${to} is in use, and this would take its place.`);

    put(document, table, rekeyed(asEntry(document[table]), from, to));
    eachReference(document, table, (object: Entry, key) => {
      const value = object[key];
      if (value === from) object[key] = to;
      else if (Array.isArray(value)) object[key] = value.map((id: unknown) => (id === from ? to : id));
    });
    if (table === "nodes" && document.supports) document.supports = rekeyed(document.supports, from, to);
    const { combinations = {} } = document;
    for (const id of table === "loadCases" ? Object.keys(combinations) : [])
      combinations[id] = rekeyed(combinations[id], from, to);
    return undefined;
  });
