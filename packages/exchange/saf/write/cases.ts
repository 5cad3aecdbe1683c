/** Load groups, cases and combinations. A set is written out whole, so that no other program's rules come into it. */
import { asEntry, valueAt } from "@fixity/editing";
import { situationsOf, type LoadCase, type Model } from "@fixity/model";
import { LOAD_TYPES } from "../load-types";
import { FreeNames } from "../names";
import type { Names } from "./frame";
import { writeLoad } from "./loads";
import type { Values, Workbook } from "./workbook";

const [ULS, SLS, ALS] = [
  "ULS (Ultimate Limit State)",
  "SLS (Serviceability Limit State)",
  "ALS (Accidental Limit State)",
];

function groupOf({ category, selfWeight, exclusive }: LoadCase) {
  const kind = category === "high-snow" ? "snow" : (category ?? (selfWeight ? "permanent" : undefined));
  const [use = "Others"] = Object.entries(LOAD_TYPES).find(([, own]) => own === kind) ?? [];
  const type = kind === "permanent" ? "Permanent" : kind === "seismic" ? "Seismic" : "Variable";
  return {
    name: exclusive?.trim() || (type === "Variable" ? use : type),
    values: {
      "Load group type": type,
      Relation: exclusive === undefined ? "Standard" : "Exclusive",
      "Load type": type === "Variable" ? use : undefined,
    },
  };
}

function writeCases(model: Model, book: Workbook, names: Names, ids: ReadonlyMap<string, string>): void {
  const groups = new Map<string, string>();
  const groupNames = new FreeNames();
  for (const [id, loadCase] of model.loadCases) {
    const group = groupOf(loadCase);
    const key = JSON.stringify(group);
    if (!groups.has(key)) {
      groups.set(key, groupNames.take(group.name));
      book.add("StructuralLoadGroup", { Name: groups.get(key), ...group.values });
    }
    const isPermanent = group.values["Load group type"] === "Permanent";
    const Name = ids.get(id) ?? id;
    book.add("StructuralLoadCase", {
      Name,
      "Action type": isPermanent ? "Permanent" : "Variable",
      "Load group": groups.get(key),
      "Load type": loadCase.selfWeight ? "Self weight" : isPermanent ? "Others" : "Static",
      Duration: isPermanent ? undefined : "Short",
    });
    if (!loadCase.category)
      book.notes.converted("Load cases with no category are variable, or permanent if they hold the self-weight", id);
    if (loadCase.selfWeight && loadCase.loads.length > 0)
      book.notes.converted("Self-weight shares its case with other loads: check that the other program keeps both", id);
    loadCase.loads.forEach((load, index) => {
      const entry = asEntry(valueAt(model.document, ["loadCases", id, "loads", index]));
      writeLoad({ model, book, names, loadCase: Name }, load, entry);
    });
  }
}

/** A combination's limit state is known from its set, or else from the checks that use it. */
function categoriesIn(model: Model): Map<string, string> {
  const categories = new Map<string, string>();
  const mark = (loads: readonly string[], category: string) =>
    situationsOf(model, loads).forEach(({ load }) => categories.set(load, category));
  for (const analysis of model.analyses.values())
    if (analysis.type === "checks") {
      mark(analysis.limits?.loads ?? [], SLS);
      mark(analysis.loads, ULS);
    }
  for (const set of model.combinationSets.keys()) {
    const kind = valueAt(model.document, ["combinationSets", set, "kind"]);
    mark([set], kind === "ultimate" || kind === "seismic" ? ULS : kind === "fire" ? ALS : SLS);
  }
  return categories;
}

export function writeLoading(model: Model, book: Workbook, names: Names): void {
  const ids = book.namesFor([...model.loadCases.keys(), ...model.combinations.keys()]);
  writeCases(model, book, names, ids);
  for (const [set, situations] of model.combinationSets) {
    book.notes.converted("Sets are written out as their combinations", set);
    if (situations.some(({ earthquake }) => earthquake))
      book.notes.lost("The spectrum's part of seismic combinations, which are left with their gravity loads", set);
  }
  const categories = categoriesIn(model);
  for (const [id, factors] of model.combinations) {
    const terms = [...factors].map(([loadCase, factor], index): Values => ({
      [`Load factor ${index + 1}`]: factor,
      [`Multiplier ${index + 1}`]: 1,
      [`Load case name ${index + 1}`]: ids.get(loadCase),
    }));
    const head = { Name: ids.get(id), Category: categories.get(id) ?? "Not defined", Type: "Linear" };
    if (terms.length) book.add("StructuralLoadCombination", Object.assign(head, ...terms));
    else book.notes.leftOut("Combinations of no load case", id);
  }
}
