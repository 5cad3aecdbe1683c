/** The entry of the worker process. */
import { withDeadline } from "@/server/deadline";
import { environment } from "@/server/environment";
import { reportReady, stopWhenAsked } from "@/server/lifecycle";
import { logError, logInfo } from "@/server/log";
import { openWorker, queuePlace, reviveWorker, type Job } from "@/server/queue/backend";
import { processPoint } from "./process-point";
import { processReport } from "./process-report";
import { processRun } from "./process-run";
import { repeat } from "./repeat";
import { answerRollCall, leaveRoll } from "./roll-call";
import { haveSolverReady } from "./solvers";
import { sweep } from "./sweep";

const UPKEEP_EVERY_MS = 3000;

process.title = "fixity worker";
const stopping = new AbortController();

const place = queuePlace();
const load = { slots: Number(environment("FIXITY_CONCURRENT_RUNS")), busy: 0 };
haveSolverReady();

async function processJob({ data }: { data: Job }): Promise<void> {
  const start = performance.now();
  load.busy++;
  try {
    if ("number" in data) await processPoint(data, stopping.signal);
    else if ("runId" in data) await processRun(data.runId, stopping.signal);
    else await processReport(data.reportId, stopping.signal);
  } finally {
    load.busy--;
    logInfo("Job", { ...data, ms: Math.round(performance.now() - start) });
  }
}

const worker = openWorker(place, processJob, {
  concurrency: load.slots,
  // Nothing blocks this process's event loop, so short locks are safe, and a dead worker is noticed soon.
  lockDuration: 10_000,
  stalledInterval: 2500,
  runRetryDelay: 1000,
  // The row of a run or a point counts the attempts and gives up first.
  maxStalledCount: 10,
});
worker.on("error", (error) => logError("Queue connection lost", error));
worker.on("failed", (job, error) => logError(`Job ${job?.id} will be tried again`, error));

stopWhenAsked(async () => {
  // Closing first, so that it takes no new job when the present ones are handed back.
  const closed = worker.close();
  stopping.abort();
  await closed;
  await leaveRoll();
});

await worker.waitUntilReady();
reportReady();

const regularly = (name: string, task: () => Promise<void>) =>
  repeat(() => withDeadline(30_000, task()), { name, pauseMs: UPKEEP_EVERY_MS, signal: stopping.signal });
await Promise.all([
  regularly("The sweep", sweep),
  regularly("Reaching the queue", () => reviveWorker(place, worker)),
  regularly("The roll call", () => answerRollCall(load)),
]);
