/** The entry of the worker process. */
import { withDeadline } from "@/server/deadline";
import { environment } from "@/server/environment";
import { reportReady, stopWhenAsked } from "@/server/lifecycle";
import { logError } from "@/server/log";
import { openWorker, queuePlace, reviveWorker, type PointJob, type RunJob } from "@/server/queue/backend";
import { processPoint } from "./process-point";
import { processRun } from "./process-run";
import { repeat } from "./repeat";
import { sweep } from "./sweep";

const UPKEEP_EVERY_MS = 3000;

process.title = "fixity worker";
const stopping = new AbortController();

const place = queuePlace();
const processJob = ({ data }: { data: RunJob | PointJob }) =>
  "number" in data ? processPoint(data, stopping.signal) : processRun(data.runId, stopping.signal);
const worker = openWorker(place, processJob, {
  concurrency: Number(environment("FIXITY_CONCURRENT_RUNS")),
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
});

await worker.waitUntilReady();
reportReady();

const regularly = (name: string, task: () => Promise<void>) =>
  repeat(() => withDeadline(30_000, task()), { name, pauseMs: UPKEEP_EVERY_MS, signal: stopping.signal });
await Promise.all([regularly("The sweep", sweep), regularly("Reaching the queue", () => reviveWorker(place, worker))]);
