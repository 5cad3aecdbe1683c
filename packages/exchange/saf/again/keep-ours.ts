import { asEntry, checked, copyOf, type ModelDocument } from "@fixity/editing";
import { parseModel } from "@fixity/model";
import { TABLE_TITLES } from "../../choices";
import type { Imported } from "../../imported";
import { inOrder, NoteList } from "../../note-list";
import { inUnits } from "../in-units";
import { ANALYSES_ADDED } from "../read/analyses";
import { keepMembers, keepSupports } from "./frame";
import type { Merging } from "./merging";
import { prune } from "./prune";
import { successorsIn } from "./successors";
import { followLoads, keepJoints, keepLoading, keepOwnTables, keepStock, keepWrittenNodes, OURS_ALONE } from "./tables";

/**
 * For what `importSaf` gave: the file's frame and loads, in the units of the `existing` model, and with all of that
 * which SAF has no place for.
 */
export function keepOurs(existing: ModelDocument, imported: Imported): Imported {
  const ours = checked(existing);
  const merged = inUnits(imported.document, existing.units);
  const theirs = parseModel(merged).model;
  const notes = new NoteList();
  const merging: Merging = { ours, theirs, merged, ...successorsIn(ours.model, theirs), notes };
  const proposed = copyOf(merged.analyses ?? {});

  for (const key of ["name", "description", "shearDeformation", "partialFactors"])
    merged[key] = ours.document[key] ?? merged[key];
  keepWrittenNodes(merging);
  keepMembers(merging);
  keepSupports(merging);
  keepOwnTables(merging);
  keepStock(merging);
  keepJoints(merging);
  keepLoading(merging);
  followLoads(merging, proposed);

  // In the order of our own keys, so that the text changes little.
  const keys = new Set([...Object.keys(existing), ...Object.keys(merged)]);
  const document = copyOf(Object.fromEntries([...keys].map((key) => [key, merged[key]]))) as ModelDocument;
  prune(document, notes);
  const hadAnalyses = ours.model.analyses.size > 0;
  for (const table of OURS_ALONE.filter((name) => name !== "analyses" || hadAnalyses))
    for (const id of Object.keys(asEntry(document[table]))) notes.taken(`${TABLE_TITLES[table]} kept`, id);
  const hasAnalyses = Object.keys(document.analyses ?? {}).length > 0;
  if (!hasAnalyses) {
    document.analyses = proposed;
    prune(document, notes);
  }
  const earlier = imported.notes.filter(
    ({ message }) => !(hadAnalyses && hasAnalyses && message.startsWith(ANALYSES_ADDED)),
  );
  return { document, notes: inOrder([...earlier, ...notes.all]) };
}
