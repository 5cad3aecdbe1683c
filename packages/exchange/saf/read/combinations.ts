/** A row is a sum of load cases, or a recipe for many: by a standard, or as an envelope over the load groups. */
import type { Entry } from "@fixity/editing";
import { generateCombinations, generatedId, MOST_COMBINATIONS, type CombinationRule } from "@fixity/model";
import { FreeNames } from "../names";
import type { Book } from "./book";
import type { FileCase } from "./cases";
import type { Row } from "./row";
import { keysOf, spelling, wordAmong } from "./words";

const STANDARDS = {
  "EN-ULS (STR/GEO) Set B": "ultimate",
  "EN-SLS Characteristic": "characteristic",
  "EN-SLS Frequent": "frequent",
  "EN-SLS Quasi-permanent": "quasi-permanent",
  "EN-Seismic": "seismic",
} satisfies Record<string, CombinationRule["kind"]>;
const CATEGORIES = [
  ...["ULS (Ultimate Limit State)", "SLS (Serviceability Limit State)", "ALS (Accidental Limit State)"],
  ...["ULS", "SLS", "ALS", "According national standard", "Not defined"],
];
/** Of all the recipes of a file together. */
const MOST_WRITTEN_OUT = 40 * MOST_COMBINATIONS;

export type Purpose = "ultimate" | "serviceability" | "other";
type Factors = Map<string, number>;
type Term = { loadCase: FileCase; factor?: number; multiplier: number };

export interface Combinations {
  sums: Map<string, Factors>;
  sets: Map<string, Entry>;
  /** The sums and sets that serve each purpose. */
  purposes: Record<Purpose, string[]>;
  /** The sums that the file gives one by one. */
  plain: string[];
}

function termsOf(row: Row, cases: ReadonlyMap<string, FileCase>): Term[] {
  const named = row.numbered("Load case name");
  const stray = row.numbered("Load factor").find((count) => !named.includes(count) && row.bare(`Load factor ${count}`));
  if (stray !== undefined) row.refuse(`Load factor ${stray}`, "has no load case beside it");
  return named.map((count) => ({
    loadCase: row.refer(`Load case name ${count}`, "load case", cases),
    factor: row.bare(`Load factor ${count}`),
    multiplier: row.bare(`Multiplier ${count}`) ?? 1,
  }));
}

function summed(terms: readonly Term[], row: Row): Factors {
  const factors: Factors = new Map();
  for (const { loadCase, factor, multiplier } of terms) {
    if (factor === undefined) row.refuse(undefined, `load case ${JSON.stringify(loadCase.id)} has no load factor`);
    factors.set(loadCase.id, (factors.get(loadCase.id) ?? 0) + factor * multiplier);
  }
  return factors;
}

/** Permanent cases always act. Any other may be absent, and only one of an exclusive group acts at a time. */
function enveloped(terms: readonly Term[], row: Row): Factors[] | undefined {
  const slots = new Map<unknown, Term[]>();
  for (const term of terms.filter(({ loadCase }) => !loadCase.isPermanent)) {
    const key = term.loadCase.exclusive ?? term;
    slots.set(key, [...(slots.get(key) ?? []), term]);
  }
  let choices = [terms.filter(({ loadCase }) => loadCase.isPermanent)];
  for (const options of slots.values()) {
    choices = choices.flatMap((chosen) => [chosen, ...options.map((option) => [...chosen, option])]);
    if (choices.length > MOST_COMBINATIONS) return undefined;
  }
  return choices.filter(({ length }) => length > 0).map((chosen) => summed(chosen, row));
}

export function readCombinations(book: Book, cases: ReadonlyMap<string, FileCase>): Combinations {
  const { notes, settings } = book;
  const found: Combinations = {
    sums: new Map(),
    sets: new Map(),
    purposes: { ultimate: [], serviceability: [], other: [] },
    plain: [],
  };
  const ids = new FreeNames(cases.keys());

  function writeOut(name: string, all: Factors[] | undefined, purpose: Purpose): void {
    if (!all || found.sums.size + all.length > MOST_WRITTEN_OUT)
      return notes.lost(`Recipes that give more than ${MOST_COMBINATIONS} combinations, or too many in all`, name);
    for (const [id, factors] of new Map(all.map((own) => [generatedId(name, own), own]))) {
      const free = ids.take(id);
      found.sums.set(free, factors);
      found.purposes[purpose].push(free);
    }
    notes.converted("Recipes are written out as their combinations", `${name} (${all.length})`);
  }

  function byStandard(row: Row, name: string, terms: Term[]): void {
    const written = row.needText("National standard");
    const standard = wordAmong(keysOf(STANDARDS), written);
    if (!standard) return notes.lost("Combinations by a standard that is not built in", `${name} (${written})`);
    const categorised = terms.flatMap(({ loadCase: { id, category, exclusive } }) =>
      category ? { id, category, exclusive } : [],
    );
    if (categorised.length < terms.length)
      return notes.lost("Combinations by a standard, of load cases that have no category here", name);
    const kind = STANDARDS[standard];
    const rule = { code: "EN 1990", kind, formula: "6.10", permanent: "together" } as const;
    const generated = generateCombinations({ ...rule, earthquakes: [], momentFrame: true }, categorised);
    if (generated?.length === 0) return notes.lost("Combinations by a standard that have nothing to combine", name);

    notes.converted("Combined by EN 1990 with its recommended factors, and for ultimate ones by formula 6.10", name);
    if (spelling(settings.nationalCode ?? "") !== "ecstandarden")
      notes.approximated(
        `The factors of the file's national code (${settings.nationalCode ?? "none"}) may differ`,
        name,
      );
    if (terms.some(({ factor = 1 }) => factor !== 1 && factor !== 0))
      notes.approximated("Load factors in a combination by a standard give way to the standard's", name);
    const purpose = kind === "ultimate" || kind === "seismic" ? "ultimate" : "serviceability";
    const multipliers = new Map(terms.map(({ loadCase, multiplier }) => [loadCase.id, multiplier]));
    // A set takes every load case of the model, each once.
    if (generated && multipliers.size === cases.size && terms.every(({ multiplier }) => multiplier === 1)) {
      const id = ids.take(name);
      found.sets.set(id, { kind });
      found.purposes[purpose].push(id);
      return book.setOrigin("combinationSets", id, row);
    }
    const multiplied = (factors: Factors) =>
      new Map(Array.from(factors, ([id, factor]) => [id, factor * (multipliers.get(id) ?? 1)]));
    writeOut(
      name,
      generated?.map(({ factors }) => multiplied(factors)),
      purpose,
    );
  }

  book.named("StructuralLoadCombination", (row, name) => {
    const category = row.word("Category", CATEGORIES, "Not defined");
    const terms = termsOf(row, cases);
    if (terms.length === 0) return notes.leftOut("Combinations of no load case", name);
    const type = row.word("Type", ["Linear", "Envelope", "Nonlinear"], "Linear");
    const isByStandard = category === "According national standard";
    if (isByStandard || type === "Envelope") book.spend("recipes", 1);
    if (isByStandard) return byStandard(row, name, terms);
    const purpose = category.startsWith("SLS") ? "serviceability" : category === "Not defined" ? "other" : "ultimate";
    if (type === "Envelope") return writeOut(name, enveloped(terms, row), purpose);
    if (type === "Nonlinear")
      notes.converted("SAF does not say how nonlinear combinations were solved: set the analyses' order", name);
    const id = ids.take(name);
    if (id !== name) notes.converted("Combinations that share a load case's name are renamed", `${name} as ${id}`);
    found.sums.set(id, summed(terms, row));
    found.purposes[purpose].push(id);
    found.plain.push(id);
  });
  return found;
}
