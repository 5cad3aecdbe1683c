import { logError } from "../log";
import { openQueue, queuePlace, type PointJob, type RunJob } from "./backend";

type RunQueue = ReturnType<typeof openQueue>;

// Next loads this module once for each bundle, and they should share one connection.
const shared = globalThis as { fixityQueue?: Promise<RunQueue> };

async function connect(): Promise<RunQueue> {
  const opened = openQueue(queuePlace());
  opened.on("error", (error) => logError("Queue connection lost", error));
  try {
    await opened.waitUntilReady();
    return opened;
  } catch (error) {
    // A queue whose first connection failed never tries again.
    shared.fixityQueue = undefined;
    await opened.close();
    throw error;
  }
}

const queue = () => (shared.fixityQueue ??= connect());

/** Does nothing for a run that has a job. An ended job is removed, so that its run can be given another. */
export async function enqueue(runIds: string[]): Promise<void> {
  const jobs = runIds.map((runId) => ({
    name: "run",
    data: { runId } satisfies RunJob,
    opts: { jobId: runId, removeOnComplete: true, removeOnFail: true },
  }));
  await (await queue()).addBulk(jobs);
}

/** As `enqueue`. A job with no priority goes first, so a run never waits for a whole study; studies take turns. */
export async function enqueuePoints(points: PointJob[]): Promise<void> {
  const jobs = points.map(({ runId, number }) => ({
    name: "point",
    data: { runId, number } satisfies PointJob,
    opts: { jobId: `${runId}-${number}`, priority: number + 1, removeOnComplete: true, removeOnFail: true },
  }));
  if (jobs.length > 0) await (await queue()).addBulk(jobs);
}

export const countWorkers = async () => (await queue()).getWorkersCount();
