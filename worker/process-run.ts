import { describeError, logError } from "@/server/log";
import { claim, handBack, heartbeat, modelText, storeFailure, storeResult } from "./attempt";
import type { Progress } from "./messages";
import { repeat } from "./repeat";
import { solveInThread } from "./solve-in-thread";

const HEARTBEAT_MS = 250;

function explain(error: unknown): string {
  if (error instanceof Error && "code" in error && error.code === "ERR_WORKER_OUT_OF_MEMORY") {
    return "The solver ran out of memory.";
  }
  return `The solver stopped: ${describeError(error)}`;
}

/** Safe to call any number of times for one run. If it throws, the sweep brings the run back. */
export async function processRun(runId: string, stopping: AbortSignal): Promise<void> {
  const attempt = await claim(runId);
  if (!attempt) return;

  const over = new AbortController();
  const end = () => over.abort();
  stopping.addEventListener("abort", end, { signal: over.signal });
  if (stopping.aborted) end();

  let progress: Progress | undefined;
  const beating = repeat(
    async () => {
      if (!(await heartbeat(attempt, progress))) end();
    },
    { name: "A run's heartbeat", pauseMs: HEARTBEAT_MS, signal: over.signal },
  );

  try {
    const outcome = await solveInThread(await modelText(attempt), {
      signal: over.signal,
      onProgress: (latest) => (progress = latest),
    }).catch((error: unknown) => ({ error }));

    if (!("error" in outcome)) return await storeResult(attempt, outcome);
    if (over.signal.aborted) return await handBack(attempt);
    logError(`Run ${runId} failed`, outcome.error instanceof Error ? outcome.error.stack : outcome.error);
    await storeFailure(attempt, explain(outcome.error));
  } finally {
    end();
    await beating;
  }
}
