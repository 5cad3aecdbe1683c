import { logError } from "@/server/log";
import { enqueuePoints } from "@/server/queue/producer";
import { claim, handBack, heartbeat, modelText, spread, storeFailure, storeResult } from "./attempt";
import { whileHeld } from "./hold";
import type { Progress } from "./messages";
import { outcomesOf } from "./points";
import { explain, solveInThread } from "./solve-in-thread";

/**
 * Safe to call any number of times for one run. If it throws, the sweep brings the run back.
 * A run with studies comes here twice: to be spread into points, and to be finished once they all have an outcome.
 * No job waits in between, so one worker is enough.
 */
export async function processRun(runId: string, stopping: AbortSignal): Promise<void> {
  const attempt = await claim(runId);
  if (!attempt) return;

  let progress: Progress | undefined;
  await whileHeld({ stopping, beat: () => heartbeat(attempt, progress) }, async (signal) => {
    const task = { text: await modelText(runId), outcomes: attempt.hasPoints ? await outcomesOf(runId) : [] };
    const answer = await solveInThread("run", task, { signal, onProgress: (latest) => (progress = latest) }).catch(
      (error: unknown) => ({ error }),
    );

    if ("points" in answer) return enqueuePoints(await spread(attempt, answer.points));
    if (!("error" in answer)) return storeResult(attempt, answer);
    if (signal.aborted) return handBack(attempt);
    logError(`Run ${runId} failed`, answer.error instanceof Error ? answer.error.stack : answer.error);
    await storeFailure(attempt, explain(answer.error));
  });
}
