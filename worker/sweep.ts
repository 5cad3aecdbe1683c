import { db } from "@/server/db/client";
import { enqueue } from "@/server/queue/producer";

const SILENCE_MS = 15_000;
// The oldest come first, so a longer backlog is reached as it drains.
const BATCH = 500;

/** Gives a job to every run that should have one, as after a lost call to the queue or a wiped Redis. */
export async function sweep(): Promise<void> {
  const silentSince = new Date(Date.now() - SILENCE_MS);
  const runs = await db().run.findMany({
    where: { OR: [{ status: "queued" }, { status: "running", heartbeatAt: { lt: silentSince } }] },
    orderBy: { id: "asc" },
    take: BATCH,
    select: { id: true },
  });
  if (runs.length > 0) await enqueue(runs.map((run) => run.id));
}
