import type { AnalysisResult, Warning } from "@fixity/engine";

/** A model document, or its JSON text. */
export type Source = string | object;

export interface Task {
  /** Counts the edits. The worker checks each edit's source once. */
  edit: number;
  source: Source;
  analysis: string;
  /** The reader is waiting for this one. */
  isShown: boolean;
}

export interface Answer {
  result: AnalysisResult;
  /** About the model as a whole. */
  warnings: Warning[];
}

/** Stands in for a result when the preview itself breaks down. */
export function breakdown(cause: string): Answer {
  const message = `The preview could not be worked out: ${cause}`;
  const verdict = { level: "danger", text: message } as const;
  return { result: { type: "preview", status: "failed", verdict, error: { code: "internal", message } }, warnings: [] };
}
