/** Sheets, or one CSV file, into a model. Each table takes the place of the model's own. */
import { asEntry, copyOf, defined, type Entry, type ModelDocument } from "@fixity/editing";
import { checkModel, didYouMean, formatList } from "@fixity/model";
import { TABLE_TITLES, type TableId } from "../choices";
import { isBlank, type Cell, type Grid } from "../files/grid";
import type { Imported, ImportNote, ImportOptions } from "../imported";
import { ENTRIES, HEAD } from "../schema/document";
import { readEach, UnreadableFile } from "../unreadable";
import { factsOf, type SheetFacts } from "./facts";
import { ID, isRemark, tableByHeadings, tableInName, tableNamed } from "./headings";
import { located } from "./locate";
import { suggestsOtherUnits, unitsFor } from "./model-units";
import { readEntry, type EntryContext } from "./read-entry";
import { TABLES, type TableLayout } from "./tables";

type Chosen = Map<TableLayout, Grid>;

export const TABLE_LIST = Object.keys(TABLE_TITLES).join(", ");

const idsOf = (table: unknown) => Object.keys(asEntry(table));

function readSheets(chosen: Chosen, { into, decimal }: ImportOptions): Map<TableId, SheetFacts> {
  const sheets = new Map<TableId, SheetFacts>();
  const namedIn = (id: TableId) => sheets.get(id)?.entries.map((entry) => entry.id);
  readEach(TABLES, (layout) => {
    const grid = chosen.get(layout);
    const cases = new Set([...(namedIn("loadCases") ?? idsOf(into?.loadCases)), ...(namedIn("loads") ?? [])]);
    if (grid) sheets.set(layout.id, factsOf(grid, layout, [...cases], decimal));
  });
  return sheets;
}

function entriesIn(sheet: SheetFacts, context: EntryContext, isPlane: boolean): [string, unknown][] {
  const { layout, columns, entries } = sheet;
  const { toEntry = (row) => row } = layout;
  const lacksY = layout.id === "nodes" && (isPlane || ![...(columns?.values() ?? [])].some(([key]) => key === "y"));
  const rows = new Map<string, number>();
  return readEach(entries, (entry) => {
    const earlier = rows.get(entry.id);
    if (earlier && layout.id !== "loads") entry.row.refuse(ID, `${JSON.stringify(entry.id)} is in row ${earlier} too`);
    rows.set(entry.id, entry.row.row);
    return [entry.id, toEntry({ ...(lacksY && { y: 0 }), ...readEntry(entry, sheet, context) })];
  });
}

/** A file of members that says nothing of their hinges must not make them rigid. */
function keepUnlisted(entries: [string, unknown][], sheet: SheetFacts, before: Entry): ImportNote[] {
  const listed = new Set([...(sheet.columns?.values() ?? [])].map(([key]) => String(key)));
  const kept = new Set<string>();
  for (const entry of sheet.columns ? entries : []) {
    const rest = defined(asEntry(Object.hasOwn(before, entry[0]) && before[entry[0]]), ...listed, "loads");
    for (const key of Object.keys(rest)) kept.add(key);
    entry[1] = { ...asEntry(entry[1]), ...rest };
  }
  const message = `${sheet.layout.title}: the file has no column for ${formatList([...kept])}, so the model's own stay.`;
  return kept.size ? [{ kind: "taken", message }] : [];
}

const loadsIn = (entry: unknown): unknown[] => [asEntry(entry).loads ?? []].flat();

/** The cases with their loads, from whichever of the two tables the file has, and the model for the other. */
function withLoads(cases: Entry, loads: [string, unknown][] | undefined, before: Entry): Entry {
  const all =
    loads ??
    Object.entries(before).flatMap(([id, entry]) =>
      Object.hasOwn(cases, id) ? loadsIn(entry).map((load) => [id, load] as const) : [],
    );
  const byCase = new Map(Object.keys(cases).map((id): [string, unknown[]] => [id, []]));
  for (const [id, load] of all)
    byCase
      .set(id, byCase.get(id) ?? [])
      .get(id)
      ?.push(load);
  return Object.fromEntries(
    [...byCase].map(([id, own]) => {
      const entry = asEntry(Object.hasOwn(cases, id) && cases[id]);
      return [id, own.length || "loads" in entry ? { ...entry, loads: own } : entry];
    }),
  );
}

/** A slip in a case's name would take its load out of every combination. */
function newCases(known: string[], document: Entry): ImportNote[] {
  const listed = new Set(known);
  const added = idsOf(document.loadCases).filter((id) => !listed.has(id));
  if (added.length === 0) return [];
  const hint = didYouMean(added[0], known) || ".";
  const message = `The loads name new load cases, which have no category: ${formatList(added)}${hint}`;
  return [{ kind: "converted", message, count: added.length, ...(known.length > 0 && { changesForces: true }) }];
}

function removals(before: ModelDocument, after: Entry): ImportNote[] {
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

function importChosen(chosen: Chosen, options: ImportOptions): Imported {
  const sheets = readSheets(chosen, options);
  const all = [...sheets.values()];
  const before: Entry = options.into ? copyOf(options.into) : {};
  const converted = new Set<string>();
  const joints = sheets.get("joints")?.entries.map(({ id }) => id) ?? idsOf(before.joints);
  const modelSheet = sheets.get("model");
  const unitless: EntryContext = { units: { length: "m", force: "kN" }, bare: {}, converted, joints };
  const head = modelSheet
    ? asEntry(entriesIn(modelSheet, unitless, false).at(0)?.[1])
    : defined(before, ...Object.keys(ENTRIES), "units");
  const keepsTables =
    !modelSheet ||
    TABLES.some(({ id }) => !sheets.has(id) && idsOf(before[id === "loads" ? "loadCases" : id]).length > 0);
  const context = { ...unitless, ...unitsFor(all, head, options, keepsTables) };

  const notes: ImportNote[] = [];
  const tables = new Map<string, [string, unknown][]>();
  readEach(all, (sheet) => {
    const { id, title } = sheet.layout;
    if (id === "model") return;
    const bare = suggestsOtherUnits(sheet, context.bare) ? (options.units ?? {}) : context.bare;
    const entries = entriesIn(sheet, { ...context, bare }, head.plane === true);
    if (entries.length) notes.push({ kind: "taken", message: `${title}: ${entries.length}`, count: entries.length });
    if (!modelSheet && (id === "members" || id === "loadCases"))
      notes.push(...keepUnlisted(entries, sheet, asEntry(before[id])));
    tables.set(id, entries);
  });

  const made: Entry = { ...head, units: context.units };
  for (const id of Object.keys(ENTRIES)) {
    const entries = tables.get(id);
    const table = entries ? Object.fromEntries(entries) : asEntry(before[id]);
    const whole = id === "loadCases" ? withLoads(table, tables.get("loads"), asEntry(before[id])) : table;
    if (idsOf(whole).length || (!entries && id in before)) made[id] = whole;
  }
  const document = Object.fromEntries(
    [...Object.keys(HEAD), ...Object.keys(ENTRIES)].flatMap((key) => (key in made ? [[key, made[key]]] : [])),
  );
  const checked = checkModel(document);
  if (!checked.ok) throw new UnreadableFile(located(checked.faults, all));

  notes.push(...newCases(tables.get("loadCases")?.map(([id]) => id) ?? idsOf(before.loadCases), document));
  const { length, force } = context.units;
  if (context.bare.length !== length || context.bare.force !== force)
    notes.push({ kind: "taken", message: `The model is in ${length} and ${force}.` });
  if (converted.size) notes.push({ kind: "converted", message: `Units: ${formatList([...converted], 12)}.` });
  const lost = options.into && !modelSheet ? removals(options.into, document) : [];
  return { document: document as ModelDocument, notes: [...notes, ...all.flatMap((sheet) => sheet.notes), ...lost] };
}

/** A sheet with no such row is prose. */
const hasSeveralCells = (cells: Cell[]) => cells.filter((cell) => !isBlank(cell)).length > 1;

export function importWorkbook(grids: Grid[], options: ImportOptions): Imported {
  const chosen: Chosen = new Map();
  const filled = grids.filter(({ name, rows }) => tableNamed(name) || (!isRemark(name) && !rows.flat().every(isBlank)));
  const unread: ImportNote[] = [];
  // A sheet that is named for its table goes before one that only looks like it.
  for (const grid of filled.toSorted((a, b) => Number(!tableNamed(a.name)) - Number(!tableNamed(b.name)))) {
    const asked = filled.length === 1 && options.table !== undefined ? tableAsked(options.table) : undefined;
    const layout = asked ?? tableNamed(grid.name) ?? tableByHeadings(grid, idsOf(options.into?.loadCases));
    const why = layout ? `is a second table of ${layout.title.toLowerCase()}` : "is none of a model's tables";
    const message = `The sheet ${JSON.stringify(grid.name)} ${why}. Start its name with # if it is only a remark.`;
    if (layout && !chosen.has(layout)) chosen.set(layout, grid);
    else unread.push({ kind: "left-out", message, changesForces: grid.rows.some(hasSeveralCells) });
  }
  if (chosen.size === 0)
    throw new UnreadableFile(
      `this is not SAF, and no sheet is named or headed like a table: ${Object.values(TABLE_TITLES).join(", ")}`,
    );
  const { document, notes } = importChosen(chosen, options);
  return { document, notes: [...notes, ...unread] };
}

function tableAsked(name: string): TableLayout {
  const layout = tableNamed(name);
  if (!layout) throw new UnreadableFile(`there is no table ${JSON.stringify(name)}; there is ${TABLE_LIST}`);
  return layout;
}

/** The table is the one asked for, or the one that the headings fit, or the one that the file is named for. */
export function importCsv(grid: Grid, options: ImportOptions): Imported {
  const layout =
    options.table === undefined
      ? (tableByHeadings(grid, idsOf(options.into?.loadCases)) ?? tableNamed(tableInName(grid.name) ?? ""))
      : tableAsked(options.table);
  if (!layout)
    throw new UnreadableFile(
      `the headings do not tell which table this is: head the columns as in an exported table, or name one of ${TABLE_LIST}`,
    );
  return importChosen(new Map([[layout, grid]]), options);
}
