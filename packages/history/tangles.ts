/** Finds which edits are behind the faults of a merged model, without knowing the format's references. */
import type { Fault } from "@fixity/model";
import { targetKey, targetOf } from "./loads";
import type { Edit, Versions } from "./edits";
import { keysOf, leavesOf, valueAt } from "./values";

/** Edits that have to be taken from one side together. */
export interface Tangle {
  fault: Fault;
  edits: Set<Edit>;
}

const namesIn = (value: unknown) => leavesOf(value).filter((leaf) => typeof leaf === "string");

function editsBehind(fault: Fault, merged: unknown, documents: Versions, edits: Edit[]): Edit[] {
  const [table, id] = fault.path.map(String);
  const entry = valueAt(merged, table, id);
  const loads = valueAt(entry, "loads");
  const load =
    Array.isArray(loads) && typeof fault.path[3] === "number" ? (loads[fault.path[3]] as unknown) : undefined;

  // Any text in the faulty entry may be the id of another, and so on.
  const names = new Set([id, ...namesIn(load ?? entry)]);
  const tables = keysOf(documents.mine, documents.theirs).filter((key) => key !== "loadCases");
  for (const name of names)
    for (const key of tables)
      for (const side of [documents.mine, documents.theirs])
        for (const next of namesIn(valueAt(side, key, name))) names.add(next);

  return edits.filter(({ path, target }) => {
    if (target) return load !== undefined && path[1] === id && targetKey(target) === targetKey(targetOf(load));
    return path.length === 1 ? path[0] !== "name" && path[0] !== "description" : names.has(path[1]);
  });
}

/** Each fault costs a search, and those left over are found in the next round. */
const MOST_FAULTS = 200;

/** Faults that share an edit make one tangle, since two answers could contradict each other. */
export function tanglesOf(faults: Fault[], merged: unknown, documents: Versions, edits: Edit[]): Tangle[] {
  let tangles: Tangle[] = [];
  for (const fault of faults.slice(0, MOST_FAULTS)) {
    const own = editsBehind(fault, merged, documents, edits);
    const joined = tangles.filter((tangle) => own.some((edit) => tangle.edits.has(edit)));
    const together = new Set([...joined.flatMap((tangle) => [...tangle.edits]), ...own]);
    tangles = tangles.filter((tangle) => !joined.includes(tangle));
    if (together.size) tangles.push({ fault: joined[0]?.fault ?? fault, edits: together });
  }
  return tangles;
}
