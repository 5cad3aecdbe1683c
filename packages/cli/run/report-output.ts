/** Writes a run as a report, a workbook or CSV. */
import { createHash } from "node:crypto";
import { basename, extname } from "node:path";
import { CannotExport } from "@fixity/exchange";
import { canonicalJson, type Model } from "@fixity/model";
import {
  calculationReport,
  CannotReport,
  checkReportOptions,
  checkTableId,
  REPORT_PAPERS,
  resultCsv,
  resultWorkbook,
} from "@fixity/report";
import type { ReportInput, ReportOptions } from "@fixity/report";
import { FileProblem, readBytes, writeWhole } from "./files";
import type { OutputOptions, Writer } from "./output";

async function refusing<Value>(out: string, work: () => Value): Promise<Awaited<Value>> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof CannotReport || error instanceof CannotExport)) throw error;
    throw new FileProblem(`Cannot write ${out}. ${error.message}`);
  }
}

/** As typed: `checkReportOptions` refuses what is not one of the choices. */
const reportOptions = ({ sections, cases, paper, logo }: OutputOptions) =>
  ({
    sections: sections
      ?.toLowerCase()
      .split(/[\s,]+/)
      .filter(Boolean),
    cases: cases?.toLowerCase(),
    paper: REPORT_PAPERS.find((own) => own.toLowerCase() === paper?.toLowerCase()) ?? paper,
    logo: logo === undefined ? undefined : readBytes(logo),
  }) as ReportOptions;

function today(): string {
  const now = new Date();
  return new Date(now.getTime() - 60_000 * now.getTimezoneOffset()).toISOString().slice(0, 10);
}

export async function reportWriter(
  model: Model,
  modelPath: string,
  given: OutputOptions & { out: string },
): Promise<Writer> {
  const { out, table } = given;
  const options = reportOptions(given);
  await refusing(out, () => {
    checkReportOptions(options);
    if (table !== undefined) checkTableId(model, table);
  });
  const extension = extname(out).toLowerCase();
  const make = (input: ReportInput) =>
    extension === ".pdf"
      ? calculationReport(input, options)
      : extension === ".xlsx"
        ? resultWorkbook(input)
        : resultCsv(input, table);
  const { document } = model;
  const project = model.name ?? basename(modelPath, extname(modelPath));
  const hash = createHash("sha256").update(canonicalJson(document)).digest("hex");
  return async (result) =>
    writeWhole(out, await refusing(out, () => make({ document, result, project, hash, date: today() })));
}
