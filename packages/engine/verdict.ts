import type { Warning } from "@fixity/model";

/** One sentence that answers the analysis, and how worried the reader should be. */
export interface Verdict {
  level: "good" | "neutral" | "caution" | "danger";
  text: string;
}

export interface Finished {
  status: "ok";
  verdict: Verdict;
  warnings: Warning[];
}
