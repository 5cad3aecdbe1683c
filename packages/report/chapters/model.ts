/** The input, whole: a report of governing cases leaves out none of its tables. */
import { isRecord, type Model } from "@fixity/model";
import { loadsLayer } from "@/packages/views/drawing/layers/loads";
import { membersLayer } from "@/packages/views/drawing/layers/members";
import { supportsLayer } from "@/packages/views/drawing/layers/restraints";
import type { Layer } from "@/packages/views/drawing/sketch";
import { panelsLayer } from "@/packages/views/drawing/layers/panels";
import { modelLayers } from "@/packages/views/drawing/pictures";
import { sliced, slicesOf } from "@/packages/views/drawing/slices";
import { drawnJoint } from "@/packages/views/joints/sites";
import { modelTables } from "@/packages/views/model/model-tables";
import type { Table } from "@/packages/views/table";
import type { Block, Part } from "../blocks";
import type { Figure } from "../figures/figure";
import { frameFigure, LARGE, sparseFigure } from "../figures/frame";
import { jointFigures } from "../figures/joint";
import { planeFigure } from "../figures/planes";
import { wallFigure } from "../figures/wall";
import { loadCasesTable, loadsTable } from "./loads";
import { entriesTable, entryTable, writtenEntries } from "./written";

/** Their table says all there is to say of them. */
const PLAIN_LAWS = ["linear", "bilinear", "multilinear", "power", "ec3"];

const filled = (...tables: (Table | undefined)[]): Block[] =>
  tables.flatMap((table) => (table?.rows.length ? [{ table }] : []));

/** Names and the symbols of the members' ends would hide a large space frame. Its planes show them. */
function standing(shown: Model, withNames = true, load: string | null = null): Layer[] {
  const isCrowded = !shown.plane && shown.members.size >= LARGE;
  const loads = load === null ? [] : [loadsLayer(shown, load)];
  const layers = isCrowded
    ? [membersLayer(shown), supportsLayer(shown), ...loads]
    : modelLayers(shown, load, withNames);
  return [...layers, ...(load === null ? [panelsLayer(shown)] : [])];
}

/** Of the planes that face each way, the one with the most members; or all of them. */
function planesOf(model: Model, isFull: boolean): Figure[] {
  const slices = slicesOf(model);
  const sizes = new Map(isFull ? [] : slices.map((slice) => [slice, sliced(model, slice).members.size]));
  const fullest = (axis: number) =>
    slices
      .filter((own) => own.axis === axis)
      .sort((a, b) => (sizes.get(b) ?? 0) - (sizes.get(a) ?? 0))
      .slice(0, 1);
  return (isFull ? slices : [1, 0, 2].flatMap(fullest)).map((slice) =>
    planeFigure("The frame", model, slice, (shown) => [...modelLayers(shown, null, true), panelsLayer(shown)]),
  );
}

const jointDrawing = (model: Model, id: string) =>
  jointFigures(id, drawnJoint(model, id, undefined).views, model.units);

export function coverFigure(model: Model): Figure | undefined {
  if (model.members.size) return frameFigure("", model, standing(model, false));
  const [wall] = model.walls;
  return wall
    ? wallFigure(...wall, model.units)
    : [...model.joints.keys()].flatMap((id) => jointDrawing(model, id)).at(0);
}

/** A joint or a wall is drawn here unless `drawnLater` has it. */
export function modelParts(model: Model, isFull: boolean, drawnLater: Record<"joint" | "wall", Set<string>>): Part[] {
  const tables = new Map(modelTables(model).map((table) => [table.title, table]));
  const titled = (...titles: string[]) => filled(...titles.map((title) => tables.get(title)));
  const laws = tables.get("Joints");
  const pictured = (figures: Figure[]): Block[] => (figures.length ? [{ figures }] : []);
  const cases = [...model.loadCases.keys()];
  const hasFrame = model.members.size > 0;
  const whole = {
    ...frameFigure("The frame.", model, standing(model)),
    isNarrow: false,
  };
  const loaded = (id: string) => sparseFigure(`Load case ${id}.`, model, standing(model, false, id));

  const parts: Record<string, Block[]> = {
    Geometry: [
      ...pictured(hasFrame ? [whole, ...planesOf(model, isFull)] : []),
      ...titled("Nodes", "Members", "Supports", "Diaphragms", "Wall panels"),
    ],
    "Sections and materials": [
      ...titled("Sections", "Materials"),
      ...filled(entriesTable(model, "sections", "The model’s own sections", "Section")),
      ...filled(entriesTable(model, "materials", "The model’s own materials", "Material")),
    ],
    Joints: [
      ...filled(
        laws && { ...laws, title: "Laws", note: undefined, rows: laws.rows.filter(({ cells }) => cells[1] !== null) },
      ),
      ...writtenEntries(model, "joints").flatMap(([id, entry]) => [
        ...filled(
          isRecord(entry) && !PLAIN_LAWS.includes(String(entry.law))
            ? entryTable(model, `Joint ${id}`, entry)
            : undefined,
        ),
        ...pictured(drawnLater.joint.has(id) ? [] : jointDrawing(model, id)),
      ]),
    ],
    Walls: [
      ...filled(...writtenEntries(model, "walls").map(([id, entry]) => entryTable(model, `Wall ${id}`, entry))),
      ...pictured(
        [...model.walls].flatMap(([id, wall]) => (drawnLater.wall.has(id) ? [] : [wallFigure(id, wall, model.units)])),
      ),
    ],
    Loads: [
      ...filled(loadCasesTable(model)),
      ...pictured(hasFrame ? cases.map(loaded) : []),
      ...filled(loadsTable(model)),
      ...filled(entriesTable(model, "combinationSets", "Sets of combinations", "Set")),
      ...titled("Combinations"),
    ],
    Fires: filled(...writtenEntries(model, "fires").map(([id, entry]) => entryTable(model, `Fire ${id}`, entry))),
  };
  return Object.entries(parts).flatMap(([title, blocks]) => (blocks.length ? [{ title, blocks }] : []));
}
