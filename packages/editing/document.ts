/** A valid model as its author wrote it. Edits work on this, so quantities keep their units and other keys survive. */
import { asRecord, checkModel, formatFault } from "@fixity/model";
import type { Model, Path, Units, Warning } from "@fixity/model";

export type Entry = Record<string, unknown>;
/** A bare number in the model's units, or text with a unit of its own. */
export type Written = number | string;

export interface MemberEntry extends Entry {
  from: string;
  to: string;
  section: string;
  material: string;
}

export interface ModelDocument extends Entry {
  units: Units;
  nodes?: Record<string, Written[]>;
  members?: Record<string, MemberEntry>;
  supports?: Record<string, string | Entry>;
  diaphragms?: Record<string, { level?: Written; nodes?: string[] }>;
  wallPanels?: Record<string, Entry & { nodes: string[] }>;
  loadCases?: Record<string, { loads?: Entry[]; selfWeight?: boolean; category?: string; exclusive?: string }>;
  combinations?: Record<string, Record<string, number>>;
  analyses?: Record<string, Entry>;
  fires?: Record<string, Entry>;
}

/** A document, and what it means. */
export interface Checked {
  document: ModelDocument;
  model: Model;
}

export interface Picked {
  nodes: string[];
  members: string[];
}

export interface Change {
  document: ModelDocument;
  /** What the edit did beyond what was asked, or left undone. */
  notes?: string[];
  /** What it made, to be selected next. */
  made?: Picked;
}

/** Never changes its argument. */
export type Edit = (before: Checked) => Change;

/** An edit that cannot be made as asked. Its message names the place and the cause. */
export class EditRefused extends Error {
  override name = "EditRefused";
}

export type Outcome = (Checked & Change & { warnings: Warning[] }) | { problem: string };

const MOST_FAULTS = 3;

/** Makes an edit, unless it is refused or would leave the model invalid. */
export const attempt = (before: Checked, edit: Edit) => outcomeOf(() => edit(before));

export function outcomeOf(make: () => Change): Outcome {
  try {
    const change = make();
    const check = checkModel(change.document);
    if (check.ok) return { ...change, model: check.model, warnings: check.warnings };
    const listed = check.faults.slice(0, MOST_FAULTS).map(formatFault).join("; ");
    const more = check.faults.length - MOST_FAULTS;
    return { problem: more > 0 ? `${listed}; and ${more} more` : listed };
  } catch (error) {
    if (error instanceof EditRefused) return { problem: error.message };
    throw error;
  }
}

function orRefused(outcome: Outcome): Checked & Change {
  if ("problem" in outcome) throw new EditRefused(outcome.problem);
  return outcome;
}

/** For a step that must see the outcome of the one before it. */
export const applied = (before: Checked, edit: Edit) => orRefused(attempt(before, edit));

export const checked = (document: ModelDocument): Checked =>
  orRefused(outcomeOf(() => ({ document: copyOf(document) })));

/** Unlike structuredClone, this also parts entries that share an object. */
export const copyOf = <Value extends object>(value: Value) => JSON.parse(JSON.stringify(value)) as Value;

/** An edit that changes a copy of the document in place. */
export const editing =
  (change: (document: ModelDocument, model: Model) => Omit<Change, "document"> | undefined): Edit =>
  (before) => {
    const document = copyOf(before.document);
    return { ...change(document, before.model), document };
  };

export const asEntry = asRecord;

export const valueAt = (root: unknown, path: Path): unknown =>
  path.reduce(
    (inner, key) =>
      typeof inner === "object" && inner !== null && Object.hasOwn(inner, key) ? (inner as Entry)[key] : undefined,
    root,
  );

/** A copy with the value at `path` replaced. Undefined removes it. */
export function withValue(root: unknown, [key, ...rest]: Path, value: unknown): unknown {
  if (key === undefined) return value;
  if (value === undefined && valueAt(root, [key, ...rest]) === undefined) return root;
  const inner = withValue(valueAt(root, [key]), rest, value);
  if (Array.isArray(root) && typeof key === "number") return root.with(key, inner);
  if (inner !== undefined) return { ...asEntry(root), [key]: inner };
  return Object.fromEntries(Object.entries(asEntry(root)).filter(([other]) => other !== key));
}

/** Sets or, given undefined, removes a key in place. */
export function put(entry: Entry, key: string, value: unknown): void {
  if (key === "__proto__") throw new EditRefused('"__proto__" cannot be an id');
  if (value === undefined) Reflect.deleteProperty(entry, key);
  else entry[key] = value;
}

/** One of the document's tables, added if it is absent. */
export const tableOf = (document: ModelDocument, name: string) => (document[name] ??= {}) as Entry;

export const setValues =
  (values: [Path, unknown][]): Edit =>
  ({ document }) => {
    const changed = copyOf(document);
    for (const [[table, ...path], value] of values) {
      const [id, ...inside] = path;
      if (id === undefined) put(changed, String(table), value);
      else put(tableOf(changed, String(table)), String(id), withValue(valueAt(changed, [table, id]), inside, value));
    }
    return { document: changed };
  };

/** Puts what `replace` returns in the place of each load. */
export function replaceLoads(document: ModelDocument, replace: (load: Entry, loadCase: string) => Entry[]): void {
  for (const [id, loadCase] of Object.entries(document.loadCases ?? {}))
    if (loadCase.loads) loadCase.loads = loadCase.loads.flatMap((load) => replace(load, id));
}

/** Makes the load case if there is none of that id. */
export function addLoads(document: ModelDocument, caseId: string, loads: Entry[]): void {
  const before = asEntry(valueAt(document, ["loadCases", caseId]));
  const earlier: unknown[] = Array.isArray(before.loads) ? before.loads : [];
  put(tableOf(document, "loadCases"), caseId, { ...before, loads: [...earlier, ...loads] });
}

/** The first of `stem`, then `stem2`, … that the table does not hold. */
export function freeId(table: unknown, stem: string, isNumbered = false): string {
  for (let count = 1; ; count++) {
    const id = count === 1 && !isNumbered ? stem : `${stem}${count}`;
    if (valueAt(table, [id]) === undefined) return id;
  }
}

/** Gives numbered ids that the table does not hold, without counting from one each time. */
export function idMaker(table: Entry): (stem: string) => string {
  const counts = new Map<string, number>();
  return (stem) => {
    let count = (counts.get(stem) ?? 0) + 1;
    while (Object.hasOwn(table, `${stem}${count}`)) count++;
    counts.set(stem, count);
    return `${stem}${count}`;
  };
}
