/** Reads and changes a model's text, and leaves the rest of it as it was typed. */
import { asEntry, freeId, valueAt, withValue, type Entry } from "@fixity/editing";
import { formatModel, isRecord, plainJson, readJson, type Path } from "@fixity/model";
import { applyEdits, modify } from "jsonc-parser";

export { asEntry, freeId, valueAt, type Entry };

/** Undefined where the text is not a JSON object. */
export function readDocument(text: string): Entry | undefined {
  const { value } = readJson(text);
  return isRecord(value) ? value : undefined;
}

/** Writes a table, or one entry of a table, laid out as Tidy would. */
function write(text: string, path: Path, value: unknown): string {
  // Removing a table's only entry would leave its trailing comma behind.
  const table = path.slice(0, -1);
  if (value === undefined && Object.keys(asEntry(valueAt(readDocument(text), table))).length === 1)
    return applyEdits(text, modify(text, table, {}, {}));
  const edits = modify(text, path, value, {});
  if (value === undefined) return applyEdits(text, edits);
  const indent = "  ".repeat(path.length);
  const nested = formatModel({ table: { entry: value } });
  const laidOut = nested.slice(nested.indexOf('"entry": ') + '"entry": '.length).replace(/\s*}\s*}\s*$/, "");
  const property = `\n${indent}${JSON.stringify(path.at(-1))}: ${laidOut}`;
  const isNew = valueAt(readDocument(text), path) === undefined;
  const added = (content: string) => (content.startsWith(",") ? `,${property}` : `${property}\n${indent.slice(2)}`);
  return applyEdits(
    text,
    edits.map((edit) => ({ ...edit, content: isNew ? added(edit.content) : laidOut })),
  );
}

/** Sets the value at a path inside a table, such as `joints`. Undefined removes it. */
export function setValue(source: string, path: Path, value: unknown): string {
  const text = plainJson(source).trimStart();
  const document = readDocument(text);
  const exists = valueAt(document, path) !== undefined;
  if (!exists && value === undefined) return text;
  if (exists && value !== undefined && typeof value !== "object")
    return applyEdits(text, modify(text, path, value, {}));
  const [table, id, ...inside] = path;
  const withTable = isRecord(valueAt(document, [table])) ? text : write(text, [table], {});
  return write(withTable, [table, id], withValue(valueAt(document, [table, id]), inside, value));
}

/** The analysis that holds a joint's span and load: the one that the model has, or the one to add. */
export function analysisOf(document: Entry | undefined, joint: string): { id: string; entry: Entry } {
  const found = Object.entries(asEntry(document?.analyses)).find(
    ([, entry]) => valueAt(entry, ["type"]) === "joint" && valueAt(entry, ["joint"]) === joint,
  );
  return found
    ? { id: found[0], entry: asEntry(found[1]) }
    : { id: freeId(document?.analyses, joint), entry: { type: "joint", joint } };
}

/** With an analysis of its own, so that a run keeps its working. */
export function addJoint(text: string, id: string, entry: Entry, asked: Entry = {}): string {
  const analysis = analysisOf(readDocument(text), id);
  return setValue(setValue(text, ["joints", id], entry), ["analyses", analysis.id], { ...asked, ...analysis.entry });
}

export function removeJoint(text: string, id: string): string {
  const analyses = Object.entries(asEntry(readDocument(text)?.analyses));
  return analyses
    .filter(([, entry]) => valueAt(entry, ["joint"]) === id)
    .reduce((left, [key]) => setValue(left, ["analyses", key], undefined), setValue(text, ["joints", id], undefined));
}
