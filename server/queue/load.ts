/** How busy the install is. Plain SQL, as the web server's entry reads it for the metrics without Prisma. */
export const WORKER_SILENCE_SECONDS = 15;

export interface QueueLoad {
  queued: number;
  running: number;
  points: number;
  longestWaitSeconds: number;
  doneToday: number;
  failedToday: number;
  workers: number;
  slots: number;
}

export const QUEUE_LOAD = `
  SELECT * FROM
    (SELECT count(*) FILTER (WHERE status = 'queued')::int AS queued,
            count(*) FILTER (WHERE status = 'running')::int AS running,
            greatest(0, extract(epoch FROM now() - min("createdAt") FILTER (WHERE status = 'queued')))::float8 AS "longestWaitSeconds"
     FROM "Run" WHERE status IN ('queued', 'running')) AS open,
    (SELECT count(*)::int AS points FROM "StudyPoint" WHERE outcome IS NULL) AS unsolved,
    (SELECT count(*) FILTER (WHERE status = 'done')::int AS "doneToday",
            count(*) FILTER (WHERE status = 'failed')::int AS "failedToday"
     FROM "Run" WHERE "finishedAt" > now() - interval '24 hours') AS ended,
    (SELECT count(*)::int AS workers, coalesce(sum(slots), 0)::int AS slots
     FROM "Worker" WHERE "seenAt" > now() - interval '${WORKER_SILENCE_SECONDS} seconds') AS present`;
