/** What menus and API schemas list. It imports no library, so a page can take it without the readers. */

export const EXPORT_FORMATS = {
  json: "Model file (.json)",
  workbook: "Workbook, a sheet for each table (.xlsx)",
  csv: "One table (.csv)",
  saf: "SAF, for other analysis programs (.xlsx)",
  dxf: "Drawing of the frame or a joint (.dxf)",
  opensees: "OpenSees script (.tcl)",
};
export type ExportFormat = keyof typeof EXPORT_FORMATS;
export type ImportFormat = Exclude<ExportFormat, "opensees">;

/** For a file picker. A file is known by its content, whatever its name. */
export const IMPORT_EXTENSIONS = [".json", ".jsonc", ".xlsx", ".xlsm", ".csv", ".tsv", ".txt", ".dxf"];

/** The tables of a model, in the order of the workbook's sheets. */
export const TABLE_TITLES = {
  model: "Model",
  nodes: "Nodes",
  members: "Members",
  supports: "Supports",
  diaphragms: "Diaphragms",
  materials: "Materials",
  sections: "Sections",
  joints: "Joints",
  loadCases: "Load cases",
  loads: "Loads",
  combinations: "Combinations",
  combinationSets: "Combination sets",
  walls: "Walls",
  wallPanels: "Wall panels",
  fires: "Fires",
  analyses: "Analyses",
};
export type TableId = keyof typeof TABLE_TITLES;

export const DECIMAL_MARKS = ["comma", "point"] as const;
export const LENGTH_CHOICES = ["m", "cm", "mm", "ft", "in"] as const;
export const FORCE_CHOICES = ["N", "kN", "MN", "lbf", "kip"] as const;

/** In metres: how close the ends of a drawing's lines must be to become one node. */
export const MERGE = { usual: 0.005, least: 1e-5, most: 1 };
