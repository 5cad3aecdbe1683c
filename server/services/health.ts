import { db } from "../db/client";
import { withDeadline } from "../deadline";
import { countWorkers } from "../queue/producer";

const PATIENCE_MS = 3000;

export async function checkHealth() {
  const [query, workers] = await Promise.allSettled([
    withDeadline(PATIENCE_MS, db().$queryRaw`SELECT 1`),
    withDeadline(PATIENCE_MS, countWorkers()),
  ]);
  const parts = {
    database: query.status === "fulfilled",
    queue: workers.status === "fulfilled",
    worker: workers.status === "fulfilled" && workers.value > 0,
  };
  return { ok: Object.values(parts).every(Boolean), ...parts };
}
