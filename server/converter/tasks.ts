/** What the converter's thread can do. Models come as text and results as gzip, so that the parsing is done here too. */
import { gunzipSync } from "node:zlib";
import type { ModelDocument } from "@fixity/editing";
import type { ResultDocument } from "@fixity/engine";
import { exportModel, importFile, type ExportFormat, type ImportOptions } from "@fixity/exchange";
import { diffModels } from "@fixity/history";
import { checkModelText, formatModel, readJson } from "@fixity/model";
import type { ReportInput, ReportOptions } from "@fixity/report";
import { checkLogo } from "@/packages/report/logo";
import { invalid } from "../refusal";
import { checkedModel } from "../services/checked-model";
import type { Progress } from "./messages";

const MOST_LISTED = 1000;

/** Its fonts take a while to load, and an import has no use for them. */
const reporting = () => import("@fixity/report");

function check(text: string) {
  const outcome = checkModelText(text);
  if (!outcome.ok) throw invalid("model", outcome.faults);
  return { ...outcome, document: outcome.document as ModelDocument };
}

export type StoredRun = Omit<ReportInput, "document" | "result"> & { text: string; gzip: Uint8Array };

const opened = ({ text, gzip, ...facts }: StoredRun): ReportInput => ({
  ...facts,
  document: readJson(text).value,
  result: JSON.parse(gunzipSync(gzip).toString()) as ResultDocument,
});

interface Upload extends Omit<ImportOptions, "into"> {
  name: string;
  bytes: Uint8Array;
  /** The text of the model that it goes into. */
  into?: string;
}

async function readModel({ name, bytes, into: intoText, ...options }: Upload) {
  const into = intoText === undefined ? undefined : (readJson(intoText).value as ModelDocument);
  const { document, ...read } = await importFile({ name, bytes }, { ...options, into });
  const text = formatModel(document);
  const { model, warnings } = check(text);
  const changes = into && diffModels(into, document).changes;
  return {
    ...read,
    model: checkedModel(text),
    name: model.name,
    warnings: warnings.slice(0, MOST_LISTED),
    changes: changes?.slice(0, MOST_LISTED),
    changeCount: changes?.length,
  };
}

export const TASKS = {
  readModel,
  writeModel: async (asked: { text: string; format: ExportFormat; table?: string; joint?: string; load?: string }) =>
    exportModel(check(asked.text).document, asked.format, asked),
  listResultTables: async (run: StoredRun) =>
    (await reporting()).resultTables(opened(run)).map(({ id, title }) => ({ id, title })),
  writeResultTable: async ({ run, table }: { run: StoredRun; table?: string }) =>
    new TextEncoder().encode((await reporting()).resultCsv(opened(run), table)),
  writeResultWorkbook: async (run: StoredRun) => (await reporting()).resultWorkbook(opened(run)),
  writeReport: async (
    { run, options }: { run: StoredRun; options: ReportOptions },
    onProgress: (progress: Progress) => void,
  ) => (await reporting()).calculationReport(opened(run), { ...options, onProgress }),
  checkLogo: async (bytes: Uint8Array) => checkLogo(bytes),
};
