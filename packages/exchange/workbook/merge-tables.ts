/** Puts the tables that were read in the place of a model's own, and says what that costs it. */
import { asEntry, defined, type Entry, type ModelDocument } from "@fixity/editing";
import { didYouMean, formatList } from "@fixity/model";
import type { ImportNote } from "../imported";
import { ENTRIES, HEAD } from "../schema/document";
import type { SheetFacts } from "./facts";
import { TABLES } from "./tables";

/** A table's entries by id. A load goes by the id of its case. */
export type Entries = [string, unknown][];

export const idsOf = (table: unknown) => Object.keys(asEntry(table));
const entryOf = (table: Entry, id: string) => asEntry(Object.hasOwn(table, id) && table[id]);
const loadsIn = (entry: unknown): unknown[] => [asEntry(entry).loads ?? []].flat();

/** A file of members that says nothing of their hinges must not make them rigid. */
export function keepUnlisted(entries: Entries, sheet: SheetFacts, before: Entry): ImportNote[] {
  const listed = new Set([...(sheet.columns?.values() ?? [])].map(([key]) => String(key)));
  const kept = new Set<string>();
  for (const entry of sheet.columns ? entries : []) {
    const rest = defined(entryOf(before, entry[0]), ...listed, "loads");
    for (const key of Object.keys(rest)) kept.add(key);
    entry[1] = { ...asEntry(entry[1]), ...rest };
  }
  const message = `${sheet.layout.title}: the file has no column for ${formatList([...kept])}, so the model's own stay.`;
  return kept.size ? [{ kind: "taken", message }] : [];
}

/** The cases with their loads: those of the file if it has that table, and else the model's. */
function withLoads(cases: Entry, loads: Entries | undefined, before: Entry): Entry {
  const byCase = new Map(Object.keys(cases).map((id) => [id, loads ? [] : loadsIn(entryOf(before, id))]));
  for (const [id, load] of loads ?? []) {
    if (!byCase.has(id)) byCase.set(id, []);
    byCase.get(id)?.push(load);
  }
  return Object.fromEntries(
    Array.from(byCase, ([id, own]) => {
      const entry = entryOf(cases, id);
      return [id, own.length || "loads" in entry ? { ...entry, loads: own } : entry];
    }),
  );
}

/** With its keys in the usual order. */
export function merged(head: Entry, tables: Map<string, Entries>, before: Entry): Entry {
  const made = { ...head };
  for (const id of Object.keys(ENTRIES)) {
    const entries = tables.get(id);
    const table = entries ? Object.fromEntries(entries) : asEntry(before[id]);
    const whole = id === "loadCases" ? withLoads(table, tables.get("loads"), asEntry(before[id])) : table;
    if (idsOf(whole).length || (!entries && id in before)) made[id] = whole;
  }
  const keys = [...Object.keys(HEAD), ...Object.keys(ENTRIES)].filter((key) => key in made);
  return Object.fromEntries(keys.map((key) => [key, made[key]]));
}

/** A slip in a case's name would take its load out of every combination. */
export function newCases(known: string[], document: Entry): ImportNote[] {
  const listed = new Set(known);
  const added = idsOf(document.loadCases).filter((id) => !listed.has(id));
  if (added.length === 0) return [];
  const hint = didYouMean(added[0], known) || ".";
  const message = `The loads name new load cases, which have no category: ${formatList(added)}${hint}`;
  return [{ kind: "converted", message, count: added.length, ...(known.length > 0 && { changesForces: true }) }];
}

export function removals(before: ModelDocument, after: Entry): ImportNote[] {
  const hasLoads = (table: unknown) => idsOf(table).filter((id) => loadsIn(asEntry(table)[id]).length > 0);
  return TABLES.flatMap(({ id, title }): ImportNote[] => {
    const [old, now] = [before, after].map((document) =>
      id === "loads" ? hasLoads(document.loadCases) : idsOf(document[id]),
    );
    const left = new Set(now);
    const gone = old.filter((name) => !left.has(name));
    const message = `${title}: the file has no row for ${formatList(gone)}, so the model loses ${id === "loads" ? "those loads" : gone.length > 1 ? "them" : "it"}.`;
    return gone.length ? [{ kind: "left-out", message, count: gone.length, changesForces: true }] : [];
  });
}
