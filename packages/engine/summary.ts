import type { AnalysisResult, ResultDocument, Verdict } from "./result";

/** What a list of runs shows, small enough to keep beside each. */
export interface RunSummary {
  analyses: { id: string; type: string; status: AnalysisResult["status"]; verdict: Verdict }[];
}

export const summarise = ({ analyses }: ResultDocument): RunSummary => ({
  analyses: Object.entries(analyses).map(([id, { type, status, verdict }]) => ({ id, type, status, verdict })),
});
