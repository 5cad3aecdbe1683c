/** The calculation report and the workbook of the designed building, from a run that is already solved. */
import { run } from "@fixity/engine";
import { calculationReport, resultWorkbook } from "@fixity/report";
import { designedBuilding } from "./design";
import { medianSeconds, short } from "./timing";

const BUDGET_SECONDS = 10;

export async function benchReport(): Promise<void> {
  const document = designedBuilding();
  const input = { document, result: await run(document), project: "Tower", hash: "0".repeat(64), date: "2026-01-01" };
  const governing = await medianSeconds(() => calculationReport(input), 3);
  const all = await medianSeconds(() => calculationReport(input, { cases: "all" }), 1);
  const workbook = await medianSeconds(() => resultWorkbook(input), 1);
  console.log(
    `The report of 1,056 members: ${short(governing)} s, ${short(governing / BUDGET_SECONDS)} of its ${BUDGET_SECONDS} s. ` +
      `With all cases: ${short(all)} s. The workbook: ${short(workbook)} s.`,
  );
}
