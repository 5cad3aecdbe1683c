import { checkModel, formatFault, formatList } from "@fixity/model";
import type { Fault } from "@fixity/model";
import { diffModels } from "./diff";
import { changedBy, editsOf, placeOf, subjectOf, withMine, wordsOf } from "./edits";
import type { Edit, Side, Versions } from "./edits";
import { tanglesOf } from "./tangles";
import { isEqual, leavesOf, valueAt } from "./values";

export type { Side, Versions };

/** A question that a person has to answer with a side. The versions are in words, a line to a thing. */
export interface Clash extends Record<keyof Versions, string> {
  id: string;
  subject: string;
  reason: string;
  paths: string[][];
}

/** The side to take, by the id of the clash. */
export type Choices = Partial<Record<string, Side>>;

export type Merge = { ok: true; document: unknown } | { ok: false; clashes: Clash[] };

const WHOLE = "whole model";
const MOST_ROUNDS = 4;
const MOST_LINES = 20;

const lines = (texts: string[]) =>
  [...texts.slice(0, MOST_LINES), ...(texts.length > MOST_LINES ? [`and ${texts.length - MOST_LINES} more`] : [])].join(
    "\n",
  );

function clashOver(id: string, edits: Edit[], reason: string, documents: Versions): Clash {
  const words = (version: keyof Versions) =>
    lines(edits.map((edit) => (edits.length > 1 ? `${subjectOf(edit)}: ` : "") + wordsOf(edit, documents, version)));
  return {
    ...{ id, reason, subject: formatList(edits.map(subjectOf), 3), paths: edits.map(placeOf) },
    ...{ base: words("base"), mine: words("mine"), theirs: words("theirs") },
  };
}

/** For what cannot be taken apart: one side's document, entire. */
function oneOrTheOther(documents: Versions, choices: Choices, reason: string): Merge {
  const side = choices[WHOLE];
  if (side) return { ok: true, document: documents[side] };
  const words = (own: Side) => lines(diffModels(documents.base, documents[own]).changes.map(({ text }) => text));
  const versions = { base: "", mine: words("mine"), theirs: words("theirs") };
  return { ok: false, clashes: [{ id: WHOLE, subject: "The whole model", reason, paths: [[]], ...versions }] };
}

/** Nobody has misspelled anything here. */
const causeOf = (fault: Fault) => formatFault(fault).replace(/; did you mean .*\?$/, "");

function reasonToAsk(edit: Edit): string | undefined {
  if (!changedBy(edit, "mine") || !changedBy(edit, "theirs")) return edit.doubt;
  const isNewId = edit.base === undefined && edit.path.length === 2;
  return isNewId
    ? "Both sides added one with this id. To keep both, give yours another id first."
    : "Both sides changed it.";
}

/** Whether one side wrote bare numbers in units that the other has changed. */
function mixesUnits({ base, mine, theirs }: Versions, edits: Edit[]): boolean {
  const hasNewUnits = (document: unknown) => !isEqual(valueAt(document, "units"), valueAt(base, "units"));
  const wroteNumbers = (side: Side) =>
    edits.some((edit) => changedBy(edit, side) && leavesOf(edit[side]).some((leaf) => typeof leaf === "number"));
  if (hasNewUnits(mine) && hasNewUnits(theirs)) return true;
  return (hasNewUnits(mine) && wroteNumbers("theirs")) || (hasNewUnits(theirs) && wroteNumbers("mine"));
}

/**
 * Merges two valid documents, or lists what a person must decide. Call it again with their `choices`: an answer can
 * raise another clash, but answering them all always ends in a valid document.
 */
export function mergeModels(documents: Versions, choices: Choices = {}): Merge {
  if (!changedBy(documents, "theirs")) return { ok: true, document: documents.mine };
  if (!changedBy(documents, "mine") || isEqual(documents.mine, documents.theirs))
    return { ok: true, document: documents.theirs };

  const edits = editsOf(documents);
  if (mixesUnits(documents, edits))
    return oneOrTheOther(documents, choices, "The units changed, so the two sides’ numbers cannot be mixed.");

  const sides = new Map<Edit, Side>();
  const clashes: Clash[] = [];
  function ask(id: string, about: Edit[], reason: string) {
    const side = choices[id];
    if (side) for (const edit of about) sides.set(edit, side);
    else clashes.push(clashOver(id, about, reason, documents));
  }

  for (const edit of edits) {
    const reason = reasonToAsk(edit);
    if (reason) ask(JSON.stringify(placeOf(edit)), [edit], reason);
    else sides.set(edit, changedBy(edit, "mine") ? "mine" : "theirs");
  }

  for (let round = 1; clashes.length === 0; round++) {
    const taken = edits.filter((edit) => sides.get(edit) === "mine");
    const document = withMine(documents.theirs, taken);
    const checked = checkModel(document);
    if (checked.ok) return { ok: true, document };
    const invalid = (fault = checked.faults[0]) => `Together the edits make an invalid model: ${causeOf(fault)}`;
    const tangles = tanglesOf(checked.faults, document, documents, edits).filter(
      (tangle) => new Set([...tangle.edits].map((edit) => sides.get(edit))).size > 1,
    );
    if (tangles.length === 0 || round > MOST_ROUNDS) return oneOrTheOther(documents, choices, invalid());
    for (const { fault, edits: about } of tangles)
      ask(`fault ${round} ${JSON.stringify(fault.path)}`, [...about], invalid(fault));
  }
  return { ok: false, clashes };
}
