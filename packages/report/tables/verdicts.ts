/** The verdicts and warnings of a run, as the report and the workbook both word them. */
import type { AnalysisResult, ResultDocument, Warning } from "@fixity/engine";
import { textColumns, type Table } from "@/packages/views/table";
import { analysisName, capitalised } from "@/packages/views/wording";
import type { Notice } from "../blocks";
import { LEVELS } from "../pdf/theme";

export function verdictOf(result: AnalysisResult): Notice & { word: string } {
  const { level, text } = result.verdict;
  if (result.status === "failed") {
    const { code, message } = result.error;
    const said = text.includes(message) ? text : `${text} ${message}`;
    return {
      level: "danger",
      word: "No result",
      text: `${said} The analysis failed (${code}), and none of its results is given.`,
    };
  }
  const isJudged = result.type === "checks" && (result.outcome !== "passes" || level === "good");
  return { level, text, word: isJudged ? capitalised(result.outcome) : LEVELS[level].word };
}

export function warningsOf(result: AnalysisResult): Warning[] {
  if (result.status === "failed") return [];
  const all = [...result.warnings, ...(result.type === "fire-protection" ? result.confirmation.warnings : [])];
  return [...new Map(all.map((warning) => [warning.message, warning])).values()];
}

export const verdictsTable = ({ analyses }: ResultDocument): Table => ({
  title: "Verdicts",
  columns: textColumns("Analysis", "Type", "Outcome", "Verdict"),
  rows: Object.entries(analyses).map(([id, result]) => {
    const { word, text } = verdictOf(result);
    return { cells: [id, analysisName(result.type), word, text] };
  }),
});

export function warningsTable({ warnings, analyses }: ResultDocument): Table {
  const rowsOf = (about: string, own: Warning[]) => own.map(({ code, message }) => ({ cells: [about, code, message] }));
  return {
    title: "Warnings",
    columns: textColumns("About", "Code", "Warning"),
    rows: [
      ...rowsOf("The model", warnings),
      ...Object.entries(analyses).flatMap(([id, own]) => rowsOf(id, warningsOf(own))),
    ],
  };
}
