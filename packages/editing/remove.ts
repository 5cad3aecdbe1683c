import { formatList } from "@fixity/model";
import { followDiaphragms } from "./diaphragms";
import { asEntry, editing, EditRefused, put, replaceLoads, valueAt } from "./document";
import type { ModelDocument, Picked } from "./document";
import { noteOn } from "./notes";
import { eachReference, replaceInLists, usersOf, type TableName } from "./references";
import { dropBarePanels } from "./wall-panels";

function drop(document: ModelDocument, table: string, ids: Iterable<string>): void {
  for (const id of ids) put(asEntry(document[table]), id, undefined);
}

/** Removes members with their loads, and the fires and analyses that mean nothing without them. */
export function dropMembers(document: ModelDocument, ids: ReadonlySet<string>): string[] {
  drop(document, "members", ids);
  replaceLoads(document, (load) => (typeof load.member === "string" && ids.has(load.member) ? [] : [load]));
  replaceInLists(document, (id) => (ids.has(id) ? [] : [id]));
  for (const fire of [...Object.values(document.fires ?? {}), ...Object.values(document.analyses ?? {})])
    if (Array.isArray(fire.exposures))
      fire.exposures = fire.exposures.filter((exposure) => valueAt(exposure, ["members", 0]) !== undefined);
  const pointless: [string, string][] = [];
  eachReference(document, "members", (object, key, holder) => {
    const value = object[key];
    const isGone = Array.isArray(value) ? value.length === 0 : typeof value === "string" && ids.has(value);
    if (isGone) pointless.push(holder);
  });
  const fires = pointless.filter(([table]) => table === "fires");
  const unheated = [...pointless, ...fires.flatMap(([, id]) => usersOf(document, "fires", id))];
  const readers = unheated.flatMap(([table, id]) => (table === "analyses" ? usersOf(document, table, id) : []));
  const gone = [...unheated, ...readers];
  for (const [table, id] of gone) drop(document, table, [id]);
  return noteOn(
    gone.map(([table, id]) => `${table === "fires" ? "fire" : "analysis"} ${id}`),
    (list) => `Also removed ${list}, with no member left to work on.`,
  );
}

/** A node takes its members, support and loads with it. A member takes its loads, and any end node that is left bare. */
export const remove = (picked: Picked) =>
  editing((document, model) => {
    const nodes = new Set(picked.nodes);
    const members = new Set(picked.members);
    for (const { id, from, to } of model.members.values()) if (nodes.has(from) || nodes.has(to)) members.add(id);

    const endsWhere = (isGone: boolean) =>
      [...model.members.values()].flatMap(({ id, from, to }) => (members.has(id) === isGone ? [from, to] : []));
    const loaded = [...model.loadCases.values()].flatMap(({ loads }) =>
      loads.flatMap((load) => ("node" in load ? load.node : [])),
    );
    const needed = new Set([...endsWhere(false), ...loaded, ...model.supports.keys()]);
    for (const id of endsWhere(true)) if (!needed.has(id)) nodes.add(id);

    drop(document, "nodes", nodes);
    drop(document, "supports", nodes);
    replaceLoads(document, (load) => (typeof load.node === "string" && nodes.has(load.node) ? [] : [load]));
    return {
      notes: [...dropMembers(document, members), ...followDiaphragms(document, model), ...dropBarePanels(document)],
    };
  });

const SINGULARS: Partial<Record<string, string>> = {
  members: "member",
  supports: "support",
  joints: "joint",
  analyses: "analysis",
  fires: "fire",
  walls: "wall",
  wallPanels: "wall panel",
  combinations: "combination",
  combinationSets: "the set",
};

/** Refused while anything uses them: a frame must not lose a joint or a load unnoticed. */
export const removeEntries = (table: Exclude<TableName, "nodes" | "members">, ids: string[]) =>
  editing((document) => {
    for (const id of ids) {
      const combined = Object.keys(table === "loadCases" ? (document.combinations ?? {}) : {})
        .filter((name) => valueAt(document.combinations, [name, id]) !== undefined)
        .map((name) => ["combinations", name]);
      const users = [...combined, ...usersOf(document, table, id)];
      const isOwnAnalysis = ([holder, name]: string[]) =>
        (table === "joints" || table === "walls") &&
        holder === "analyses" &&
        valueAt(document, [holder, name, String(SINGULARS[table])]) === id;
      const readers = users.filter(isOwnAnalysis).flatMap(([, name]) => usersOf(document, "analyses", name));
      const others = [...users, ...readers].filter((user) => !isOwnAnalysis(user));
      const names = new Set(others.map(([holder, name]) => `${SINGULARS[holder]} ${name}`));
      if (names.size > 0) throw new EditRefused(`${id} is used by ${formatList([...names], 4)}.`);
      for (const [holder, name] of users) drop(document, holder, [name]);
    }
    drop(document, table, ids);
    return undefined;
  });
