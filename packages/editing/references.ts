/** Where one entry of a document names another. */
import { isRecord } from "@fixity/model";
import { asEntry, type Entry, type ModelDocument } from "./document";

/** For each table of things with ids, the keys whose values are such ids. */
export const NAMING_KEYS = {
  nodes: ["node", "nodes", "from", "to"],
  diaphragms: [],
  members: ["member", "heated", "members"],
  sections: ["section"],
  materials: ["material"],
  joints: ["joint", "joints", "keepJoints", "start", "end"],
  loadCases: ["load", "after", "mass", "gravity", "leading"],
  combinations: ["load", "after", "mass", "gravity"],
  combinationSets: ["load"],
  analyses: ["analysis", "checks", "earthquakes", "earthquake"],
  fires: ["fire"],
  walls: ["wall"],
  wallPanels: [],
};
export type TableName = keyof typeof NAMING_KEYS;

/** Calls `visit` on every object in the entries of these tables, however deep. Ids are never taken for keys. */
function eachObject(
  document: ModelDocument,
  tables: string[],
  visit: (object: Entry, table: string, id: string) => void,
): void {
  for (const table of tables)
    for (const [id, entry] of Object.entries(asEntry(document[table]))) {
      const walk = (value: unknown) => {
        if (isRecord(value)) visit(value, table, id);
        if (typeof value === "object" && value !== null) Object.values(value).forEach(walk);
      };
      walk(entry);
    }
}

/** A load's `from` is a distance, but a member's is a node. */
function keysIn(holder: string, table: TableName): string[] {
  const keys: string[] = NAMING_KEYS[table];
  return holder === "members" ? keys : keys.filter((key) => !["from", "to", "start", "end"].includes(key));
}

/** The table whose ids are the `values` of a study's input, if they are ids. */
function tableVaried({ vary, key }: Entry): TableName | undefined {
  const kind = vary === "property" ? String(key).split(".").at(-1) : vary;
  if (kind === "end-joint") return "joints";
  return kind === "section" ? "sections" : kind === "material" ? "materials" : undefined;
}

const HOLDERS = [
  "members",
  "supports",
  "diaphragms",
  "joints",
  "loadCases",
  "combinationSets",
  "analyses",
  "fires",
  "walls",
  "wallPanels",
];

/** Calls `visit` on each key, anywhere, that holds the id of one of `table`'s entries or a list of them. */
export function eachReference(
  document: ModelDocument,
  table: TableName,
  visit: (object: Entry, key: string, holder: [table: string, id: string]) => void,
): void {
  for (const holder of HOLDERS) {
    const keys = keysIn(holder, table);
    eachObject(document, [holder], (object, _, id) => {
      for (const key of keys) if (Object.hasOwn(object, key)) visit(object, key, [holder, id]);
      if (holder === "analyses" && tableVaried(object) === table) visit(object, "values", [holder, id]);
    });
  }
}

/** Replaces each member in the lists of analyses and fires. */
export function replaceInLists(document: ModelDocument, replace: (member: string) => string[]): void {
  eachReference(document, "members", (object, key) => {
    const list = object[key];
    if (Array.isArray(list)) object[key] = list.flatMap((id) => (typeof id === "string" ? replace(id) : [id]));
  });
}

export function heatedMembers(document: ModelDocument): Set<unknown> {
  const heated = new Set<unknown>();
  eachReference(document, "members", (object, key) => {
    const list = object[key];
    if (Array.isArray(list) && !("vary" in object)) for (const id of list) heated.add(id);
  });
  return heated;
}

/** The entries that name `id` of `table`. */
export function usersOf(document: ModelDocument, table: TableName, id: string): [table: string, id: string][] {
  const users: [string, string][] = [];
  eachReference(document, table, (object, key, holder) => {
    if ([object[key]].flat().includes(id)) users.push(holder);
  });
  return users;
}
