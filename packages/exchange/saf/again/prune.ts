/** Takes out what was kept but no longer fits. The model's own check is the judge, and gives the reason. */
import { asEntry, type ModelDocument } from "@fixity/editing";
import { checkModel, formatFault, type Fault } from "@fixity/model";
import type { NoteList } from "../../note-list";
import { UnreadableFile } from "../../unreadable";

/** A joint is not among them: the frame would lose it, so the import is refused instead. */
const KEPT = new Map([
  ["walls", "wall"],
  ["diaphragms", "diaphragm"],
  ["wallPanels", "wall panel"],
  ["combinations", "combination"],
  ["combinationSets", "set"],
  ["fires", "fire"],
  ["analyses", "analysis"],
]);
const IN_THE_FRAME = ["diaphragms", "wallPanels"];

function faultsIn(document: ModelDocument): Fault[] {
  const checked = checkModel(document);
  return checked.ok ? [] : checked.faults;
}

const isOfStock = ({ path: [table] }: Fault) => table === "sections" || table === "materials";

/** A property that the file's sections lack is laid to the analyses that need it. */
const demandingAnalyses = (document: ModelDocument) =>
  Object.entries(document.analyses ?? {}).flatMap(([id, analysis]): Fault[] => {
    const lack = faultsIn({ ...document, analyses: { [id]: analysis } }).find(isOfStock);
    return lack ? [{ path: ["analyses", id], message: formatFault(lack) }] : [];
  });

export function prune(document: ModelDocument, notes: NoteList): void {
  for (let faults = faultsIn(document); faults.length > 0; faults = faultsIn(document)) {
    const ofKept = faults.filter(({ path }) => path.length > 1 && KEPT.has(String(path[0])));
    const culprits = ofKept.length ? ofKept : demandingAnalyses(document);
    if (culprits.length === 0)
      throw new UnreadableFile(faults.map((fault) => ({ message: `with what the model has, ${formatFault(fault)}` })));
    // One fault echoes in all that relies on it, so those that come first go first.
    const table = [...KEPT.keys()].find((name) => culprits.some(({ path }) => path[0] === name)) ?? "";
    const entries = asEntry(document[table]);
    for (const { path, message } of culprits) {
      if (path[0] !== table || !Object.hasOwn(entries, path[1])) continue;
      Reflect.deleteProperty(entries, path[1]);
      const reason = formatFault({ path: path.slice(2), message });
      notes[IN_THE_FRAME.includes(table) ? "lost" : "leftOut"](
        `The ${KEPT.get(table)} ${path[1]} no longer applies (${reason})`,
      );
    }
  }
}
