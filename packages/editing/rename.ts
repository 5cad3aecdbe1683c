import { generatedId, lookUp, type Model } from "@fixity/model";
import { asEntry, editing, EditRefused, put, valueAt, type ModelDocument } from "./document";
import { eachReference, usersOf, type TableName } from "./references";

/** The entry keeps its place in the table. */
const rekeyed = <Value>(table: Record<string, Value>, from: string, to: string) =>
  Object.fromEntries(Object.entries(table).map(([id, entry]) => [id === from ? to : id, entry]));

const LOAD_TABLES = ["loadCases", "combinations", "combinationSets"];

function redirect(document: ModelDocument, table: TableName, ids: ReadonlyMap<unknown, string>): void {
  eachReference(document, table, (object, key) => {
    const value = object[key];
    object[key] = Array.isArray(value) ? value.map((id: unknown) => ids.get(id) ?? id) : (ids.get(value) ?? value);
  });
}

/** A generated combination is named after its set and its load cases. */
function generatedIds({ combinationSets, combinations }: Model, from: string, to: string): Map<string, string> {
  const renamed = (id: string) => (id === from ? to : id);
  return new Map(
    [...combinationSets].flatMap(([set, situations]) =>
      situations.map(({ load }): [string, string] => {
        const factors = new Map(Array.from(lookUp(combinations, load), ([id, factor]) => [renamed(id), factor]));
        return [load, generatedId(renamed(set), factors)];
      }),
    ),
  );
}

/** Gives an entry another id, and changes all that refers to it. */
export const rename = (table: TableName, from: string, to: string) =>
  editing((document, model) => {
    if (from === to) return;
    const isLoad = LOAD_TABLES.includes(table);
    const sharing = isLoad ? LOAD_TABLES : [table];
    if (sharing.some((name) => valueAt(document, [name, to]) !== undefined))
      throw new EditRefused(`The id ${JSON.stringify(to)} is taken.`);
    // The model's own entries hide the catalogue's, so this would change other members in silence.
    if ((table === "sections" || table === "materials") && usersOf(document, table, to).length > 0)
      throw new EditRefused(`The catalogue's ${to} is in use, and this would take its place.`);

    put(document, table, rekeyed(asEntry(document[table]), from, to));
    redirect(document, table, new Map([[from, to]]));
    if (isLoad) redirect(document, "combinations", generatedIds(model, from, to));
    if (table === "nodes" && document.supports) document.supports = rekeyed(document.supports, from, to);
    const { combinations = {} } = document;
    for (const id of table === "loadCases" ? Object.keys(combinations) : [])
      combinations[id] = rekeyed(combinations[id], from, to);
    return undefined;
  });
