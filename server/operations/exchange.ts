import { z } from "zod";
import {
  DECIMAL_MARKS,
  EXPORT_FORMATS,
  FORCE_CHOICES,
  LENGTH_CHOICES,
  MERGE,
  TABLE_TITLES,
} from "@/packages/exchange/choices";
import { LIMITS } from "@/packages/exchange/limits";
import { modelJsonSchema } from "@/packages/exchange/schema";
import * as rules from "../access/rules";
import { json } from "../http/responses";
import { baseRevision, choice, flag, line, modelText, projectName, reference, revisionNumber } from "../inputs";
import { id } from "../schemas/common";
import { notes } from "../schemas/exchange";
import { diff, saved } from "../schemas/history";
import * as exporting from "../services/exports";
import * as importing from "../services/imports";
import { file, postedFile, query, raw, upload } from "./operation";

const keysOf = <Key extends string>(table: Record<Key, string>) => Object.keys(table) as Key[];
const table = choice("The table", keysOf(TABLE_TITLES)).optional();

const MERGE_RANGE = `The distance for merging must be in metres, from ${MERGE.least} to ${MERGE.most}.`;

const reading = {
  fileName: line("The file's name", 255)
    .default("")
    .describe("For the revision's message, and to tell a CSV file's table."),
  decimal: choice("The decimal mark", DECIMAL_MARKS).optional().describe("Settles numbers such as 1,250."),
  length: choice("The unit of length", LENGTH_CHOICES).optional().describe("For a file that does not state it."),
  force: choice("The unit of force", FORCE_CHOICES).optional().describe("For a file that does not state it."),
  table: table.describe("What a CSV file holds, where neither its name nor its headings tell."),
  plan: flag("Plan").optional().describe("A flat DXF drawing is a floor plan, and is not to be stood upright."),
  merge: z
    .number({ error: MERGE_RANGE })
    .min(MERGE.least, MERGE_RANGE)
    .max(MERGE.most, MERGE_RANGE)
    .optional()
    .describe("In metres: the ends of DXF lines that are this close become one node."),
};
const consent = flag("The consent").default(false).describe("Accepts the notes that have `changesForces`.");
const base = baseRevision.optional().describe("The revision that the file goes into; by default the latest.");

const read = z.object({
  format: z.string(),
  notes,
  warnings: z.array(z.object({ code: z.string(), message: z.string() })).describe("About the model that results."),
});
const previewed = read.extend({ needsConsent: z.boolean(), text: z.string().describe("The model file that results.") });
const changed = {
  changes: diff.shape.changes.describe("At most 1,000 of them."),
  changeCount: z.number(),
};

const writing = {
  format: choice("The format", keysOf(EXPORT_FORMATS)),
  table: table.describe("For `csv`."),
  joint: reference.optional().describe("For `dxf`: draws this joint in place of the frame."),
  load: reference.optional().describe("For `opensees`: a static analysis, a load case or a combination."),
};
const ANY_TYPE = ["*/*"];

export const exchange = {
  previewProject: upload({
    summary: "What a file would give as a new project; nothing is changed",
    route: "POST /imports/preview",
    rule: rules.newProject,
    fileLimit: LIMITS.fileBytes,
    input: reading,
    output: previewed.extend({ name: z.string() }),
    handle: importing.previewNewProject,
  }),
  importProject: upload({
    summary: "Make a project from a SAF file, a workbook, a CSV table, a DXF drawing or a model file",
    route: "POST /imports",
    status: 201,
    rule: rules.newProject,
    fileLimit: LIMITS.fileBytes,
    input: { ...reading, consent, name: projectName.optional().describe("By default the model's, or the file's.") },
    output: read.extend({ id, revision: z.number() }),
    handle: importing.importProject,
  }),
  previewRevision: upload({
    summary: "What a file would change in a project; nothing is changed",
    route: "POST /projects/{projectId}/imports/preview",
    rule: rules.project("edit"),
    fileLimit: LIMITS.fileBytes,
    input: { ...reading, base },
    output: previewed.extend({ base: z.number(), ...changed }),
    handle: importing.previewRevision,
  }),
  importRevision: upload({
    summary: "Bring a file into a project, as a new revision",
    route: "POST /projects/{projectId}/imports",
    status: 201,
    rule: rules.project("edit"),
    fileLimit: LIMITS.fileBytes,
    input: { ...reading, consent, base },
    output: read.extend({ ...saved.shape, ...changed }),
    handle: importing.importRevision,
  }),
  exportRevision: file({
    summary: "A revision's model in another format; the header `Fixity-Changes-Forces` says if that alters its forces",
    route: "GET /projects/{projectId}/revisions/{revision}/export",
    rule: rules.projectView,
    mediaTypes: ANY_TYPE,
    input: { revision: revisionNumber, ...writing },
    make: exporting.exportRevision,
  }),
  exportNotes: query({
    summary: "What that export takes, converts and leaves out",
    route: "GET /projects/{projectId}/revisions/{revision}/export/notes",
    rule: rules.projectView,
    input: { revision: revisionNumber, ...writing },
    output: z.object({ notes: notes.default([]) }),
    handle: exporting.exportRevision,
  }),
  exportDraft: postedFile({
    summary: "An unsaved model in another format",
    rule: rules.project("read"),
    mediaTypes: ANY_TYPE,
    input: { text: modelText, ...writing },
    make: exporting.exportDraft,
  }),
  results: file({
    summary: "A run's results as a workbook",
    route: "GET /runs/{runId}/results.xlsx",
    rule: rules.runView,
    mediaTypes: [exporting.XLSX],
    make: exporting.exportResults,
  }),
  resultTables: query({
    summary: "The tables of a run's results",
    route: "GET /runs/{runId}/tables",
    rule: rules.runView,
    output: z.object({ tables: z.array(z.object({ id: z.string(), title: z.string() })) }),
    handle: exporting.listResultTables,
  }),
  resultTable: file({
    summary: "One of those tables as CSV",
    route: "GET /runs/{runId}/results.csv",
    rule: rules.runView,
    mediaTypes: ["text/csv"],
    input: { table: reference.optional().describe("Its `id`. Left out, all the tables stand one under another.") },
    make: exporting.exportResultTable,
  }),
  modelSchema: raw({
    summary: "The JSON Schema of a model file, for editors",
    route: "GET /model.schema.json",
    form: "document",
    rule: rules.anyone,
    output: z.looseObject({}),
    respond: async () => json(modelJsonSchema),
  }),
};
