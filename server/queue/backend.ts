/** BullMQ on Redis or on Postgres. Nothing outside this file knows which. */
import { createPostgresBackend, Queue, Worker, type WorkerOptions } from "bullmq";
import { CONNECT_TIMEOUT_MS } from "../db/connection";
import { environment } from "../environment";

export interface QueuePlace {
  name: string;
  databaseUrl: string;
  /** Empty to keep the queue in the database. */
  redisUrl: string;
}

/** A job only names its run, and has the run's id as its own. */
export interface RunJob {
  runId: string;
}

export interface PointJob extends RunJob {
  number: number;
}

export interface ReportJob {
  reportId: string;
}

export type Job = RunJob | PointJob | ReportJob;

const PREFIX = "fixity";

export const queuePlace = (): QueuePlace => ({
  name: environment("FIXITY_QUEUE"),
  databaseUrl: environment("DATABASE_URL"),
  redisUrl: environment("REDIS_URL"),
});

const onPostgres = (place: QueuePlace, migrate = false) => ({
  connectionString: place.databaseUrl,
  connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
  max: 4,
  migrate,
});

const onRedis = (place: QueuePlace) => ({
  url: place.redisUrl,
  retryStrategy: (tries: number) => Math.min(200 * tries, 2000),
});

export function openQueue(place: QueuePlace, { migrate = false } = {}) {
  return place.redisUrl
    ? new Queue(place.name, { prefix: PREFIX, connection: { ...onRedis(place), enableOfflineQueue: false } })
    : new Queue(place.name, { connection: onPostgres(place, migrate) }, createPostgresBackend);
}

export function openWorker(
  place: QueuePlace,
  process: (job: { data: Job }) => Promise<void>,
  options: Omit<WorkerOptions, "connection">,
) {
  return place.redisUrl
    ? new Worker(place.name, process, {
        ...options,
        prefix: PREFIX,
        connection: { ...onRedis(place), maxRetriesPerRequest: null },
      })
    : new Worker(place.name, process, { ...options, connection: onPostgres(place) }, createPostgresBackend);
}

/** BullMQ does not mend these by itself after a lost connection. Harmless on a worker that is well. */
export async function reviveWorker(place: QueuePlace, worker: ReturnType<typeof openWorker>): Promise<void> {
  // One unexpected error ends the search for the jobs of dead workers.
  await worker.startStalledCheckTimer();
  if (place.redisUrl) return;
  const backend = worker.getBackend();
  // A worker is counted by its named connection, which a busy one would not open again until its runs end.
  await backend.setName(backend.clientName());
  // An idle one may have missed its call, and would sleep for an hour.
  await backend.disconnectBlocking();
  await backend.reconnectBlocking();
}
