import type { ModelDocument } from "@fixity/editing";
import { Context } from "@fixity/engine";
import { AnalysisFailure, attempt } from "@fixity/frame";
import { isRecord, parseModel, resolveLoads, type Model } from "@fixity/model";
import type { SheetToWrite } from "../../files/write-workbook";
import type { ImportNote } from "../../imported";
import type { NoteList } from "../../note-list";
import { firstLoadOf, solvedFrame } from "../../solved-frame";
import { CannotExport } from "../../unreadable";
import { writeLoading } from "./cases";
import { writeFrame } from "./frame";
import { isCurved } from "./restraints";
import { writeStock } from "./stock";
import { Workbook } from "./workbook";

/** A joint that follows the frame's forces has one curve in SAF, so one load must serve for all. */
function withCurves(model: Model, notes: NoteList): Model {
  const context = new Context(model);
  const { joinery } = context;
  const load = joinery.followsForces ? firstLoadOf(model) : undefined;
  const frame =
    load === undefined ? undefined : solvedFrame(context, [{ name: load, loads: resolveLoads(model, load) }], 1);
  const demands = frame instanceof AnalysisFailure ? undefined : frame?.demands;
  const resolved = attempt(() => joinery.resolve(demands ?? joinery.safeDemands));
  if (resolved instanceof AnalysisFailure) throw new CannotExport(resolved.message);
  if (joinery.followsForces)
    notes.approximated(
      `Joints whose β or axial force follows the frame have their curves ${demands ? `under ${load}` : "for β = 2 and no force"}, in every load case`,
    );
  const used = new Set(resolved.uses.map(({ id }) => id));
  for (const [id, joint] of model.joints)
    if (!used.has(id)) notes.leftOut("Joints that the frame does not use", id);
    else if ("parts" in joint) notes.leftOut("The plates, bolts and welds of joints", id);
  return resolved.model;
}

function noteTheRest(model: Model, notes: NoteList): void {
  for (const id of model.diaphragms.keys()) notes.lost("Diaphragms", id);
  for (const id of model.wallPanels.keys()) notes.lost("Wall panels", id);
  if (model.shearDeformation) notes.lost("Shear deformation, which is a setting of the other program");
  for (const id of model.walls.keys()) notes.leftOut("Walls", id);
  for (const id of Object.keys(isRecord(model.document.fires) ? model.document.fires : {})) notes.leftOut("Fires", id);
  for (const id of model.analyses.keys()) notes.leftOut("Analyses, with their order, imperfections and limits", id);
  if (model.document.partialFactors) notes.leftOut("Partial factors");
}

export function exportSaf(document: ModelDocument): { sheets: SheetToWrite[]; notes: ImportNote[] } {
  const given = parseModel(document).model;
  if (given.members.size === 0) throw new CannotExport("SAF describes frames, and the model has no members.");
  const book = new Workbook();
  const { notes } = book;
  const model = withCurves(given, notes);
  const restraints = [
    ...model.supports.values(),
    ...[...model.members.values()].flatMap(({ start, end }) => [start, end]),
  ];
  const hasFeet = model.units.length === "ft" || model.units.length === "in";
  const system = hasFeet && !restraints.flat().some(isCurved) ? "Imperial" : "Metric";
  if (hasFeet && system === "Metric") notes.converted("The units are metric, as nonlinear functions have no others");

  const names = writeFrame(model, book, writeStock(model, book, system));
  writeLoading(model, book, names);
  noteTheRest(model, notes);
  notes.count(model.nodes.size, "node");
  notes.count(model.members.size, "member");
  notes.count(model.supports.size, "support");
  notes.count(model.loadCases.size, "load case");
  notes.count(book.count("StructuralLoadCombination"), "combination");

  const title = [
    ["Name", model.name],
    ["Description", model.description],
  ];
  const settings = Object.entries({
    "Source application": "Fixity",
    "SAF Version": "2.2.0",
    "Global coordinate system": "Z vertical",
    "LCS of cross-section": "ZYX",
    "System of units": system,
    "National code": "EC-Standard-EN",
  });
  const lists = [
    { name: "Project", rows: title, headerRows: 0 },
    { name: "Model", rows: [...title, ...settings], headerRows: 0 },
  ];
  return { sheets: [...lists, ...book.sheets(system)], notes: notes.all };
}
