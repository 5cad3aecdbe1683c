import type { MemberEntry, ModelDocument } from "@fixity/editing";
import { checkModel, formatFault, lookUp, type Units } from "@fixity/model";
import type { Grid } from "../../files/grid";
import type { Imported, ImportOptions } from "../../imported";
import { readEach, UnreadableFile } from "../../unreadable";
import { inUnits } from "../in-units";
import { FreeNames } from "../names";
import type { System } from "../units";
import { ANALYSES_ADDED, analysesFor } from "./analyses";
import { Book } from "./book";
import { readCases, type FileCase } from "./cases";
import { readCombinations } from "./combinations";
import { Functions } from "./functions";
import { endsOf, readHinges } from "./hinges";
import { readLineLoads } from "./line-loads";
import { readLines, readNodes, type Line } from "./lines";
import { readMaterials } from "./materials";
import { memberEntries, piecesOf, type Piece } from "./pieces";
import { asPlaneFrame } from "./plane";
import { readPointLoads } from "./point-loads";
import { restraintReader } from "./restraints";
import { readSections } from "./sections";
import { stockOf } from "./stock";
import { readSupports } from "./supports";

const UNITS: Record<System, Units> = { Metric: { length: "m", force: "kN" }, Imperial: { length: "ft", force: "kip" } };

function tableOf<Value>(entries: Iterable<[string, Value]>): Record<string, Value> | undefined {
  const all = [...entries];
  return all.length ? Object.fromEntries(all) : undefined;
}

function readFrame(book: Book) {
  const { notes } = book;
  const nodes = readNodes(book);
  const sections = readSections(book, readMaterials(book));
  const lines = readLines(book, nodes, sections);
  const taken = [...lines.values()].filter((line) => line !== undefined);
  if (taken.length === 0) {
    const reasons = notes.all.filter(({ changesForces }) => changesForces).map(({ message }) => ({ message }));
    throw new UnreadableFile([{ message: "the workbook has no member that can be taken" }, ...reasons]);
  }
  const functions = new Functions(book);
  const restraints = restraintReader(book, functions);
  const supports = readSupports(book, nodes, lines, restraints);
  const joined = new Set(taken.flatMap(({ stations }) => stations.map(({ node }) => node)));
  for (const node of nodes.keys())
    if (!joined.has(node)) notes.leftOut("Nodes that no member meets, with any supports there", node);
  notes.count(joined.size, "node");
  notes.count(taken.length, "member");

  const used = new Set(taken.map(({ section }) => section));
  for (const [name, section] of sections)
    if (!section || !used.has(section)) notes.leftOut("Sections that no member here uses", name);
  const stock = stockOf(book, [...used]);
  const hinges = readHinges(book, lines, restraints);
  const memberIds = new FreeNames(lines.keys());
  const pieces = new Map(readEach(taken, (line): [Line, Piece[]] => [line, piecesOf(line, book, nodes, memberIds)]));
  const members = [...pieces].flatMap(([line, own]): [string, MemberEntry][] => {
    if (own.length > 1) notes.converted("Members are split at the nodes along them, as B, B-1, B-2", line.name);
    for (const { id } of own) book.setOrigin("members", id, line.row);
    return memberEntries(line, own, lookUp(stock.ids, line.section), endsOf(line, hinges.get(line), book));
  });
  const held = [...supports.entries].filter(([node]) => joined.has(node));
  notes.count(held.length, "support");

  return {
    frame: { book, nodes, joined, lines, pieces, supports: supports.byName },
    canCheck: [...used].some(
      ({ meaning, material }) =>
        (material.grade ?? material.given.fy) && (typeof meaning === "string" || "shape" in meaning),
    ),
    tables: {
      materials: tableOf(stock.materials),
      sections: tableOf(stock.sections),
      joints: tableOf(functions.joints),
      nodes: tableOf([...nodes].filter(([node]) => joined.has(node))),
      members: tableOf(members),
      supports: tableOf(held),
    },
  };
}

const caseEntry = ({ category, exclusive, selfWeight, loads }: FileCase) => ({
  category,
  exclusive,
  selfWeight: selfWeight || undefined,
  loads: loads.length ? loads : undefined,
});

export function importSaf(grids: readonly Grid[], options: ImportOptions = {}): Imported {
  const book = new Book(grids, options);
  const { notes, settings } = book;
  const { frame, tables, canCheck } = readFrame(book);
  const cases = readCases(book);
  const loadCount = readPointLoads({ ...frame, cases }) + readLineLoads({ ...frame, cases });
  const combinations = readCombinations(book, cases);
  notes.count(cases.size, "load case");
  notes.count(loadCount, "load");
  notes.count(combinations.sums.size, "combination");
  notes.count(combinations.sets.size, "set of combinations", "sets of combinations");
  const hasWeight = Object.values(tables.materials ?? {}).every(({ unitWeight }) => unitWeight !== undefined);
  if (cases.size === 0 && hasWeight) {
    const id = "Self-weight";
    cases.set(id, { id, category: "permanent", isPermanent: true, selfWeight: true, loads: [] });
    notes.converted("The file has no load case, so one is added for the frame's own weight");
  }
  const analyses = analysesFor(cases, combinations, canCheck);
  for (const id of analyses.keys()) notes.converted(ANALYSES_ADDED, id);

  const inSI: ModelDocument = {
    format: 1,
    name: settings.name,
    description: settings.description,
    units: { length: "m", force: "N" },
    ...tables,
    loadCases: tableOf(Array.from(cases, ([id, own]) => [id, caseEntry(own)])),
    combinations: tableOf(Array.from(combinations.sums, ([id, factors]) => [id, Object.fromEntries(factors)])),
    combinationSets: tableOf(combinations.sets),
    analyses: tableOf(analyses),
  };
  const plane = asPlaneFrame(inSI);
  if (plane)
    notes.converted("Every node is held out of the XZ plane, so it is a plane frame, and buckles only in that");
  const document = inUnits(plane ?? inSI, UNITS[settings.system]);
  const checked = checkModel(document);
  if (checked.ok) return { document, notes: notes.all };
  throw new UnreadableFile(
    checked.faults.map((fault) => ({
      ...book.originOf(fault.path[0], fault.path[1])?.place,
      message: formatFault(fault),
    })),
  );
}
