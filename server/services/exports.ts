import type { ExportFormat } from "@fixity/exchange";
import type { RunAccess, ViewAccess } from "../access/policy";
import { convertFor } from "../converter/waiting-line";
import type { SentFile } from "../http/files";
import { getProject } from "./projects";
import { storedRevision } from "./revisions";
import { storedRun } from "./stored-run";

export const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

interface Export {
  format: ExportFormat;
  table?: string;
  joint?: string;
  load?: string;
}

async function write(access: ViewAccess, text: string, version: string, asked: Export): Promise<SentFile> {
  const { format, table, joint, load } = asked;
  const made = await convertFor(access, "writeModel", { text, format, table, joint, load });
  // Both workbooks end in .xlsx.
  const part = format === "saf" ? "SAF" : (table ?? joint ?? load);
  const name = [(await getProject(access)).name, version, part].filter(Boolean).join(" ");
  return { ...made, name: name + made.extension };
}

export const exportRevision = async (access: ViewAccess, asked: Export & { revision: number }) =>
  write(access, (await storedRevision(access, asked.revision)).text, `r${asked.revision}`, asked);

export const exportDraft = (access: ViewAccess, asked: Export & { text: string }) =>
  write(access, asked.text, asked.joint ? "" : "unsaved", asked);

export const listResultTables = async (access: RunAccess) => ({
  tables: await convertFor(access, "listResultTables", await storedRun(access.runId)),
});

export async function exportResultTable(access: RunAccess, { table }: { table?: string }): Promise<SentFile> {
  const run = await storedRun(access.runId);
  const bytes = await convertFor(access, "writeResultTable", { run, table });
  return { name: `${run.project} r${run.revision} ${table ?? "results"}.csv`, mediaType: "text/csv", bytes };
}

export async function exportResults(access: RunAccess): Promise<SentFile> {
  const run = await storedRun(access.runId);
  const bytes = await convertFor(access, "writeResultWorkbook", run);
  return { name: `${run.project} r${run.revision} results.xlsx`, mediaType: XLSX, bytes };
}
