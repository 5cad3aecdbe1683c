import { db } from "@/server/db/client";
import { enqueue, enqueuePoints } from "@/server/queue/producer";
import { UNSOLVED } from "./points";

const SILENCE_MS = 15_000;
// The oldest come first, so a longer backlog is reached as it drains.
const BATCH = 500;

/** Gives a job to every run and point that should have one, as after a lost call to the queue or a wiped Redis. */
export async function sweep(): Promise<void> {
  const unattended = { OR: [{ lease: null }, { heartbeatAt: { lt: new Date(Date.now() - SILENCE_MS) } }] };
  const runs = await db().run.findMany({
    where: { status: { in: ["queued", "running"] }, ...unattended, points: { none: UNSOLVED } },
    orderBy: { id: "asc" },
    take: BATCH,
    select: { id: true },
  });
  if (runs.length > 0) await enqueue(runs.map((run) => run.id));

  // An ended run has its points in its result, or has no use for them.
  await db().studyPoint.deleteMany({ where: { run: { status: { in: ["done", "failed", "cancelled"] } } } });
  await enqueuePoints(
    await db().studyPoint.findMany({
      where: { ...UNSOLVED, ...unattended },
      orderBy: [{ number: "asc" }, { runId: "asc" }],
      take: BATCH,
      select: { runId: true, number: true },
    }),
  );
}
