import { logError } from "../log";
import { openQueue, queuePlace, type Job, type PointJob } from "./backend";
import { pointPriority } from "./priority";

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

/** Does nothing for work that has a job. An ended job is removed, so that its work can be given another. */
async function add(jobs: { name: string; data: Job; jobId: string; priority: number }[]): Promise<void> {
  if (jobs.length === 0) return;
  const tidy = { removeOnComplete: true, removeOnFail: true };
  await (await queue()).addBulk(jobs.map(({ name, data, ...opts }) => ({ name, data, opts: { ...opts, ...tidy } })));
}

export const enqueue = (runIds: string[], priority = 0) =>
  add(runIds.map((runId) => ({ name: "run", data: { runId }, jobId: runId, priority })));

export const enqueuePoints = (points: PointJob[]) =>
  add(
    points.map(({ runId, number }) => ({
      name: "point",
      data: { runId, number },
      jobId: `${runId}-${number}`,
      priority: pointPriority(number),
    })),
  );

/** Someone waits for a report, so it goes with the first runs. */
export const enqueueReports = (reportIds: string[]) =>
  add(reportIds.map((reportId) => ({ name: "report", data: { reportId }, jobId: reportId, priority: 0 })));

export const countWorkers = async () => (await queue()).getWorkersCount();
