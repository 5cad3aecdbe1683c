import { DIMENSIONS, type Dimension } from "@fixity/model";
import { quantityCodec } from "../codecs";
import { EditRefused, type Checked, type Entry } from "../document";
import { removeEntries } from "../remove";
import { column, defined, derivedColumn, idColumn, rowsOf, saveIn, type Sheet } from "./sheet";

const { area, inertia, sectionModulus, stress, unitWeight, expansion } = DIMENSIONS;

export const SECTION_PROPERTIES: Record<string, Dimension> = {
  ...{ A: area, Iy: inertia, Iz: inertia, It: inertia },
  ...{ Avy: area, Avz: area, Wely: sectionModulus, Welz: sectionModulus },
};
export const MATERIAL_PROPERTIES: Record<string, Dimension> = {
  ...{ E: stress, G: stress, fy: stress, fu: stress },
  ...{ unitWeight, alpha: expansion },
};

const columnsFor = ({ model }: Checked, properties: Record<string, Dimension>) =>
  Object.entries(properties).map(([key, dimension]) => column(key, key, quantityCodec(dimension, model.units)));

function sectionOf(values: Entry): Entry {
  const entry = defined(values, "id");
  if ("shape" in entry && Object.keys(SECTION_PROPERTIES).some((key) => key in entry))
    throw new EditRefused(`${String(values.id)} takes its properties from its shape: open its form to change that.`);
  return entry;
}

export const sectionSheet = (checked: Checked): Sheet => ({
  ...{ title: "Sections", table: "sections" },
  note: "The model’s own. Those of the catalogue need no row.",
  columns: [idColumn("Section"), ...columnsFor(checked, SECTION_PROPERTIES), derivedColumn("shape", "Shape")],
  rows: rowsOf(checked, "sections"),
  save: saveIn("sections", sectionOf),
  remove: (rows) =>
    removeEntries(
      "sections",
      rows.map(({ id }) => id),
    ),
});

export const materialSheet = (checked: Checked): Sheet => ({
  ...{ title: "Materials", table: "materials" },
  note: "The model’s own. Grades such as S355 need no row.",
  columns: [idColumn("Material"), ...columnsFor(checked, MATERIAL_PROPERTIES)],
  rows: rowsOf(checked, "materials"),
  save: saveIn("materials"),
  remove: (rows) =>
    removeEntries(
      "materials",
      rows.map(({ id }) => id),
    ),
});
