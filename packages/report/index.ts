export { calculationReport, checkReportOptions } from "./calculation-report";
export { checkLogo } from "./logo";
export * from "./options";
export { checkTableId, resultTables } from "./tables/result-tables";
export type { ResultTable } from "./tables/result-tables";
export { resultCsv, resultWorkbook } from "./tables/spreadsheets";
