/** An entry cut out of a model, in a form that means the same in any other model. */
import { canonicalJson, checkModel, DIMENSIONS, isRecord, unitLabel, type Units } from "@fixity/model";
import type { LibraryKind } from "../db/generated/client";
import { invalid, invalidField, Refusal } from "../refusal";

const TABLE = { material: "materials", section: "sections", joint: "joints" } as const;
type Entries = Record<string, unknown>;

/** Pieces of a model's three tables. */
export type Parts = Partial<Record<(typeof TABLE)[LibraryKind], Entries>>;

// Each quantity is found by trial, which takes time in the square of their number.
const MOST_NUMBERS = 400;

const entriesOf = (value: unknown): Entries => (isRecord(value) ? value : {});
const entryOf = (document: unknown, kind: LibraryKind, id: string) => {
  const table = entriesOf(entriesOf(document)[TABLE[kind]]);
  return Object.hasOwn(table, id) ? table[id] : undefined;
};

function* slots(holder: unknown): Generator<[holder: Entries, key: string]> {
  if (typeof holder !== "object" || holder === null) return;
  for (const [key, value] of Object.entries(holder)) {
    yield [holder as Entries, key];
    yield* slots(value);
  }
}

/** Each section and material that is named anywhere in `holder`. */
function namedIn(holder: unknown): { kind: LibraryKind; id: string }[] {
  return [...slots(holder)].flatMap(([parent, key]) => {
    const kind = /section$/i.test(key) ? "section" : /material$/i.test(key) ? "material" : undefined;
    const id = parent[key];
    return kind && typeof id === "string" ? { kind, id } : [];
  });
}

/** The entry, with those of the model's own sections and materials that it names. */
function cutOut(document: unknown, kind: LibraryKind, id: string, name: string): Parts {
  const entry = entryOf(document, kind, id);
  if (entry === undefined) throw invalidField("id", `The model has no ${kind} ${JSON.stringify(id)} of its own.`);
  const parts: Parts = { [TABLE[kind]]: { [name]: entry } };
  for (const needed of namedIn(entry)) {
    const [table, own] = [TABLE[needed.kind], entryOf(document, needed.kind, needed.id)];
    if (own) parts[table] = { ...parts[table], [needed.id]: own };
  }
  return structuredClone(parts);
}

/** Writes its unit after each bare quantity. The model's check accepts only a unit of the field's own dimension. */
function spellUnits(parts: Parts, units: Units): Parts {
  const numbers = [...slots(parts)].filter(([holder, key]) => typeof holder[key] === "number");
  if (numbers.length > MOST_NUMBERS)
    throw invalidField("id", `A library entry may have at most ${MOST_NUMBERS} numbers.`);
  const scaled = Object.values(DIMENSIONS).filter(({ force, length }) => force !== 0 || length !== 0);
  const labels = [...new Set(scaled.map((dimension) => unitLabel(dimension, units)))];
  for (const [holder, key] of numbers) {
    const bare = holder[key];
    const fits = labels.some((label) => {
      holder[key] = `${bare} ${label}`;
      return checkModel({ units, ...parts }).ok;
    });
    if (!fits) holder[key] = bare;
  }
  return parts;
}

/** `document` is a valid model. In the parts, the entry is called `name`. */
export function portableParts(
  document: unknown,
  { kind, id, name }: { kind: LibraryKind; id: string; name: string },
): Parts {
  const units = entriesOf(document).units as Units;
  const parts = cutOut(document, kind, id, name);
  const alone = checkModel({ units, ...parts });
  if (!alone.ok) throw invalid(kind, alone.faults);
  return spellUnits(parts, units);
}

/** The model with its own copy of the parts, the entry now called `id`. Nothing that the model has is replaced. */
export function withParts(
  document: unknown,
  parts: Parts,
  entry: { kind: LibraryKind; name: string; id: string },
): Entries {
  const changed = { ...entriesOf(document) };
  const inUse = namedIn(document);
  for (const kind of Object.keys(TABLE) as LibraryKind[]) {
    for (const [name, value] of Object.entries(parts[TABLE[kind]] ?? {})) {
      const isEntry = kind === entry.kind && name === entry.name;
      const id = isEntry ? entry.id : name;
      if (entryOf(document, kind, id) === undefined) {
        if (inUse.some((used) => used.kind === kind && used.id === id)) {
          throw new Refusal(
            "conflict",
            `The model uses the catalogue's ${kind} “${id}”, which the library's would replace.`,
          );
        }
        changed[TABLE[kind]] = { ...entriesOf(changed[TABLE[kind]]), [id]: value };
      } else if (isEntry) {
        throw new Refusal("conflict", `The model already has a ${kind} “${id}”. Give the copy another id.`);
      } else if (
        canonicalJson(entryOf(portableParts(document, { kind, id, name }), kind, id)) !== canonicalJson(value)
      ) {
        throw new Refusal(
          "conflict",
          `The ${entry.kind} needs its ${kind} “${id}”, but the model has a different one of that name.`,
        );
      }
    }
  }
  return changed;
}
