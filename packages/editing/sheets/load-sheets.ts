import { ACTIONS, COMPONENTS, DIMENSIONS, IN_PLANE, LOAD_CATEGORIES, type Dimension } from "@fixity/model";
import { flagCodec, numberCodec, quantityCodec, textCodec, wordCodec } from "../codecs";
import { addLoads, asEntry, editing, type Checked, type Entry, type ModelDocument } from "../document";
import { removeEntries } from "../remove";
import { column, defined, derivedColumn, idColumn, idsIn, rowsOf, saveIn } from "./sheet";
import type { Column, Filled, Row, Sheet } from "./sheet";

export const LOAD_KINDS = {
  line: "Line loads",
  node: "Node loads",
  point: "Point loads",
  warming: "Warming",
  imposed: "Support movements",
};
export type LoadKind = keyof typeof LOAD_KINDS;

export function kindOfLoad(load: Entry): LoadKind {
  if ("node" in load) return "imposed" in load ? "imposed" : "node";
  return "q" in load ? "line" : "at" in load ? "point" : "warming";
}

/** A load with each number under a key of its own. */
export function flatLoad({ imposed, ...load }: Entry): Entry {
  const [q, q2]: unknown[] = [load.q].flat();
  return defined({ ...load, ...asEntry(imposed), q, q2 });
}

export function loadOf(kind: LoadKind, values: Entry): Entry {
  const { q2, ...load } = defined(values, "case");
  if (kind === "imposed") return { node: load.node, imposed: defined(load, "node") };
  return q2 === undefined ? load : { ...load, q: [load.q, q2] };
}

/** The values of a kind of load, apart from its case and what it is on. */
export function loadColumns(kind: LoadKind, { model: { plane, units } }: Checked): Column[] {
  const { length, force, moment, lineLoad, rotation, temperature, gradient } = DIMENSIONS;
  const quantity = (key: string, title: string, dimension: Dimension, isRequired = false) =>
    column(key, title, quantityCodec(dimension, units), isRequired);
  const six = (names: readonly string[], linear: Dimension, angular: Dimension) =>
    names.flatMap((name, index) =>
      plane && !IN_PLANE[index] ? [] : quantity(name, name, index < 3 ? linear : angular),
    );
  const direction = column("direction", "Direction", wordCodec(["x", "y", "z"]), true);
  const axes = (...more: string[]) => column("axes", "Axes", wordCodec(["global", "local", ...more]));
  switch (kind) {
    case "node":
      return six(ACTIONS, force, moment);
    case "imposed":
      return six(COMPONENTS, length, rotation);
    case "warming":
      return [quantity("temperature", "Temperature", temperature), quantity("gradient", "Gradient", gradient)];
    case "point":
      return [
        direction,
        quantity("at", "At", length, true),
        quantity("force", "Force", force),
        quantity("moment", "Moment", moment),
        axes(),
      ];
    case "line":
      return [
        ...[direction, quantity("q", "q", lineLoad, true), quantity("q2", "q2", lineLoad)],
        ...[quantity("from", "From", length), quantity("to", "To", length), axes("projected")],
      ];
  }
}

const loadRowId = (loadCase: string, index: number) => `${loadCase}\n${index}`;

/** Puts the given loads in the place of those whose row ids are keys. */
function replaceRows(document: ModelDocument, replacements: Map<string, Entry[]>): void {
  for (const [id, loadCase] of Object.entries(document.loadCases ?? {}))
    loadCase.loads &&= loadCase.loads.flatMap((load, index) => replacements.get(loadRowId(id, index)) ?? [load]);
}

const NOTES: Record<LoadKind, string> = {
  line: "Z is up, so gravity is negative. With q2, the load runs from q to q2.",
  node: "In global axes. Z is up, so gravity is negative.",
  point: "Give a force or a moment, at a distance from the member’s start.",
  warming: "The gradient is the −z face’s temperature less the +z face’s, over the depth.",
  imposed: "Only what a support holds can be moved.",
};

export function loadSheet(checked: Checked, kind: LoadKind): Sheet {
  const on = kind === "node" || kind === "imposed" ? "node" : "member";
  const rows = Object.entries(checked.document.loadCases ?? {}).flatMap(([id, { loads = [] }]) =>
    loads.flatMap((load, index): Row[] =>
      kindOfLoad(load) === kind
        ? [
            {
              id: loadRowId(id, index),
              values: { ...flatLoad(load), case: id },
              target: { kind: on, id: String(load[on]) },
            },
          ]
        : [],
    ),
  );
  function save(document: ModelDocument, filled: Filled[]): undefined {
    const stays = ({ row, values }: Filled) => row?.values.case === values.case;
    const loadsOf = (each: Filled) => [loadOf(kind, each.values)];
    replaceRows(
      document,
      new Map(filled.flatMap((each) => (each.row ? [[each.row.id, stays(each) ? loadsOf(each) : []]] : []))),
    );
    for (const each of filled) if (!stays(each)) addLoads(document, String(each.values.case), loadsOf(each));
  }
  return {
    ...{ title: LOAD_KINDS[kind], note: NOTES[kind], rows, save },
    columns: [
      column("case", "Case", textCodec(idsIn(checked, "loadCases")), true),
      column(on, on === "node" ? "Node" : "Member", textCodec(), true),
      ...loadColumns(kind, checked),
    ],
    remove: (gone) => editing((document) => void replaceRows(document, new Map(gone.map(({ id }) => [id, []])))),
  };
}

export const loadCaseSheet = (checked: Checked): Sheet => ({
  ...{ title: "Cases", table: "loadCases" },
  note: "The category gives a case its factors in generated combinations. Cases with one name under Exclusive never act together.",
  columns: [
    idColumn("Case"),
    column("selfWeight", "Self-weight", flagCodec),
    column("category", "Category", wordCodec(Object.keys(LOAD_CATEGORIES))),
    column("exclusive", "Exclusive", textCodec()),
    derivedColumn("count", "Loads", numberCodec()),
  ],
  rows: rowsOf(checked, "loadCases", (id) => ({ count: checked.model.loadCases.get(id)?.loads.length })),
  save: saveIn("loadCases", (values) => defined(values, "id", "count")),
  remove: (rows) =>
    removeEntries(
      "loadCases",
      rows.map(({ id }) => id),
    ),
});

/** So that a load case may be called "id". */
const FACTOR = "×";

export const combinationSheet = (checked: Checked): Sheet => ({
  ...{ title: "Combinations", table: "combinations", stem: "C" },
  note: "The factor on each load case.",
  columns: [
    idColumn("Combination"),
    ...idsIn(checked, "loadCases").map((id) => column(FACTOR + id, id, numberCodec())),
  ],
  rows: Object.entries(checked.document.combinations ?? {}).map(([id, factors]) => ({
    id,
    values: { id, ...Object.fromEntries(Object.entries(factors).map(([name, factor]) => [FACTOR + name, factor])) },
  })),
  save: saveIn("combinations", (values) =>
    Object.fromEntries(
      Object.entries(defined(values, "id")).map(([key, factor]) => [key.slice(FACTOR.length), factor]),
    ),
  ),
  remove: (rows) =>
    removeEntries(
      "combinations",
      rows.map(({ id }) => id),
    ),
});
