/** The tables beside the frame: what is ours alone is kept, and what the file has too is the file's. */
import { asEntry, copyOf, eachReference, inSI, replaceInLists, valueAt } from "@fixity/editing";
import type { Entry, ModelDocument, TableName } from "@fixity/editing";
import { canonicalJson, DIMENSIONS, type Member, type Model } from "@fixity/model";
import { areSameLoads, isAlike } from "./alike";
import { isFilesJoint } from "./frame";
import type { Merging } from "./merging";

const entriesIn = (document: ModelDocument, table: string) => new Map(Object.entries(asEntry(document[table])));

function setTable(document: ModelDocument, table: string, entries: ReadonlyMap<string, unknown>): void {
  document[table] = entries.size ? Object.fromEntries(entries) : undefined;
}

/** The ids of `table` that anything in `holders` names. */
function named(document: ModelDocument, table: TableName, holders?: string[]): Set<unknown> {
  const ids = new Set<unknown>();
  eachReference(document, table, (object, key, [holder]) => {
    if (!holders || holders.includes(holder)) for (const id of [object[key]].flat()) ids.add(id);
  });
  return ids;
}

export const OURS_ALONE = ["diaphragms", "walls", "wallPanels", "fires", "analyses"] as const;

/** With the members and nodes that they name brought up to date. */
export function keepOwnTables({ ours, merged, members, nodes, notes }: Merging): void {
  const own: ModelDocument = { units: merged.units };
  for (const table of OURS_ALONE)
    if (ours.document[table]) Object.assign(own, { [table]: copyOf(asEntry(ours.document[table])) });
  replaceInLists(own, (id) => {
    if (!members.has(id)) notes.leftOut("Taken out of fires and analyses, as the file no longer has them", id);
    return members.get(id)?.pieces.map((piece) => piece.id) ?? [];
  });
  for (const holder of [...Object.values(own.fires ?? {}), ...Object.values(own.analyses ?? {})])
    if (Array.isArray(holder.exposures))
      holder.exposures = holder.exposures.filter((exposure) => valueAt(exposure, ["members", 0]) !== undefined);
  // What is gone gets a name that nothing has, so that the check finds those that relied on it.
  const gone = (id: string) => `${id} (no longer there as it was)`;
  eachReference(own, "members", (object, key) => {
    const id = object[key];
    const pieces = typeof id === "string" ? members.get(id)?.pieces : undefined;
    if (typeof id === "string") object[key] = pieces?.length === 1 ? pieces[0].id : gone(id);
  });
  eachReference(own, "nodes", (object, key, [table, holder]) => {
    const given = object[key];
    const now = (id: unknown) => nodes.get(String(id)) ?? gone(String(id));
    if (!Array.isArray(given)) object[key] = now(given);
    else if (table !== "diaphragms") object[key] = given.map(now);
    else {
      object[key] = given.flatMap((id) => nodes.get(String(id)) ?? []);
      if (given.some((id) => !nodes.has(String(id)))) notes.lost("Nodes that are gone from the diaphragms", holder);
    }
  });
  if (Object.keys(own.analyses ?? {}).length === 0) delete own.analyses;
  Object.assign(merged, own);
  const heated = named(merged, "members", ["fires", "analyses"]);
  const known = new Set([...members.values()].flatMap(({ pieces }) => pieces.map(({ id }) => id)));
  if (heated.size > 0)
    for (const id of Object.keys(merged.members ?? {}))
      if (!known.has(id)) notes.converted("New members, which no fire or analysis names yet", id);
}

export function keepJoints(merging: Merging): void {
  const { ours, theirs, merged } = merging;
  const fromFile = entriesIn(merged, "joints");
  const joints = entriesIn(ours.document, "joints");
  const used = named(merged, "joints");
  for (const [id, entry] of fromFile) {
    const isNewer = isFilesJoint(merging, id) && !isAlike(ours.model.joints.get(id), theirs.joints.get(id));
    if (isNewer) merging.notes.converted("Multilinear joints take the file's new curves", id);
    if (joints.has(id) && !isFilesJoint(merging, id))
      merging.notes.converted("The file's nonlinear functions give way to the model's joints of the same name", id);
    if (isNewer || (!joints.has(id) && used.has(id))) joints.set(id, entry);
  }
  setTable(merged, "joints", joints);
}

/** Our entry stays where the file's says the same, or less. */
export function keepStock({ ours, theirs, merged, notes }: Merging): void {
  for (const [table, key] of [
    ["sections", "section"],
    ["materials", "material"],
  ] as const) {
    const inUse = ({ members }: Model) =>
      new Map(Array.from(members.values(), (own: Member) => [own[`${key}Name`], own[key]]));
    const [our, their] = [inUse(ours.model), inUse(theirs)];
    const [fromFile, entries] = [entriesIn(merged, table), entriesIn(ours.document, table)];
    const used = named(merged, table, ["members"]);
    for (const id of entries.keys()) {
      if (fromFile.has(id) || !used.has(id)) continue;
      entries.delete(id);
      notes.converted("Entries of the model give way to the catalogue's of that name, which the file uses", id);
    }
    for (const [id, entry] of fromFile) {
      const stated = Object.entries(their.get(id) ?? {}).filter(([, value]) => value !== undefined);
      const isKnown = entries.has(id) && stated.every(([name, value]) => isAlike(valueAt(our.get(id), [name]), value));
      if (!isKnown) entries.set(id, entry);
    }
    setTable(merged, table, entries);
  }
}

/** So that a diff shows no change where a length has only lost its unit. */
export function keepWrittenNodes({ ours, merged }: Merging): void {
  const metres = (point: unknown[]) => point.map((written) => inSI(written, DIMENSIONS.length, merged.units));
  for (const [id, point] of Object.entries(ours.document.nodes ?? {}))
    if (merged.nodes && Object.hasOwn(merged.nodes, id) && isAlike(metres(point), metres(merged.nodes[id])))
      merged.nodes[id] = point;
}

export function keepLoading({ ours, theirs, merged, notes }: Merging): void {
  for (const [id, our] of ours.model.loadCases) {
    const [their, entry] = [theirs.loadCases.get(id), merged.loadCases?.[id]];
    if (!their || !entry) {
      notes.lost("Load cases that the file does not have", id);
      continue;
    }
    // An export must call self-weight permanent, and has one kind of snow.
    const isGuess = our.category === undefined && our.selfWeight && theirs.combinationSets.size === 0;
    const isCoarser = their.category === undefined || (their.category === "snow" && our.category === "high-snow");
    if (isGuess || isCoarser) [entry.category, entry.exclusive] = [our.category, entry.exclusive ?? our.exclusive];
    if (areSameLoads(our.loads, their.loads)) entry.loads = ours.document.loadCases?.[id].loads;
  }

  const sets = entriesIn(merged, "combinationSets");
  for (const [id, set] of entriesIn(ours.document, "combinationSets"))
    if (!sets.has(id) || asEntry(sets.get(id)).kind === asEntry(set).kind) sets.set(id, set);
  setTable(merged, "combinationSets", sets);

  const combinations = entriesIn(merged, "combinations");
  // An export writes out what our sets and fire analyses generate, and they will make those again.
  const isGenerated = (id: string) =>
    valueAt(ours.document, ["combinations", id]) === undefined &&
    (ours.model.combinations.has(id) ||
      [...ours.model.combinationSets.keys()].some((set) => id.startsWith(`${set}: `)));
  for (const [id, factors] of [...combinations].filter(([own]) => isGenerated(own))) {
    combinations.delete(id);
    if (!isAlike(factors, Object.fromEntries(ours.model.combinations.get(id) ?? [])))
      notes.lost("The file's changes to combinations that are generated here", id);
  }
  const used = named(merged, "combinations", ["analyses", "fires"]);
  for (const [id, factors] of entriesIn(ours.document, "combinations")) {
    if (combinations.has(id)) continue;
    if (used.has(id)) {
      combinations.set(id, factors);
      notes.taken("Combinations kept for the analyses, although the file does not have them", id);
    } else notes.leftOut("Combinations that the file does not have", id);
  }
  setTable(merged, "combinations", combinations);
}

/** An analysis that an earlier import added follows the file's combinations, lest a new one go unchecked. */
export function followLoads({ ours, theirs, merged, notes }: Merging, proposed: Record<string, Entry>): void {
  const exists = (id: unknown) =>
    ["loadCases", "combinations", "combinationSets"].some(
      (table) => valueAt(merged, [table, String(id)]) !== undefined,
    );
  const isNew = (id: string) => exists(id) && !ours.model.combinations.has(id) && !ours.model.combinationSets.has(id);
  for (const [id, analysis] of Object.entries(merged.analyses ?? {})) {
    const theirOwn = asEntry(valueAt(proposed, [id]));
    if (theirOwn.type !== analysis.type || !Array.isArray(theirOwn.load) || !Array.isArray(analysis.load)) continue;
    const load = [...new Set([...analysis.load, ...theirOwn.load.filter(isNew)])];
    if (canonicalJson(load) !== canonicalJson(analysis.load))
      notes.converted("Analyses take the file's new combinations too", id);
    analysis.load = load;
  }
  const covered = named(merged, "combinations", ["analyses"]);
  for (const id of [...theirs.combinations.keys(), ...theirs.combinationSets.keys()])
    if (isNew(id) && !covered.has(id)) notes.converted("New combinations, which no analysis takes yet", id);
}
