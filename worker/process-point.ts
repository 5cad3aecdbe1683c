import { logError } from "@/server/log";
import type { PointJob } from "@/server/queue/backend";
import { enqueue } from "@/server/queue/producer";
import { modelText } from "./attempt";
import { whileHeld } from "./hold";
import { claimPoint, crashed, handBackPoint, pointHeartbeat, storePoint, tally, type PointAttempt } from "./points";
import { explain, solveInThread } from "./solve-in-thread";

async function solve(attempt: PointAttempt, signal: AbortSignal): Promise<void> {
  const { runId, number } = attempt;
  const answer = await solveInThread("point", { text: await modelText(runId), number }, { signal }).catch(
    (error: unknown) => ({ error }),
  );
  if (typeof answer === "string") return storePoint(attempt, answer);
  if (signal.aborted) return handBackPoint(attempt);
  logError(`Point ${number} of run ${runId} failed`, answer.error instanceof Error ? answer.error.stack : answer.error);
  await storePoint(attempt, crashed(explain(answer.error)));
}

/** Safe to call any number of times for one point. If it throws, the sweep brings the point or its run back. */
export async function processPoint(point: PointJob, stopping: AbortSignal): Promise<void> {
  const attempt = await claimPoint(point);
  if (attempt) await whileHeld({ stopping, beat: () => pointHeartbeat(attempt) }, (signal) => solve(attempt, signal));
  if (await tally(point.runId)) await enqueue([point.runId]);
}
