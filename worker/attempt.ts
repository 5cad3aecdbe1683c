/** One worker's hold on a run. Every write names the lease, so a cancelled or superseded attempt changes nothing. */
import { randomUUID } from "node:crypto";
import { ENGINE_VERSION } from "@fixity/engine";
import { db } from "@/server/db/client";
import type { Progress, Solution } from "./messages";

const MAX_ATTEMPTS = 3;
const GAVE_UP = `The worker stopped ${MAX_ATTEMPTS} times while solving this model. It may need more memory than the server has.`;

export interface Attempt {
  runId: string;
  lease: string;
}

const held = ({ runId, lease }: Attempt) => ({ id: runId, lease, status: "running" as const });
const ended = () => ({ lease: null, progressMessage: "", finishedAt: new Date() });

/** Null when there is nothing to solve: the run has ended, or has used up its attempts. */
export async function claim(runId: string): Promise<Attempt | null> {
  const open = { id: runId, status: { in: ["queued" as const, "running" as const] } };
  const lease = randomUUID();
  const now = new Date();
  const { count } = await db().run.updateMany({
    where: { ...open, attempts: { lt: MAX_ATTEMPTS } },
    data: {
      status: "running",
      lease,
      attempts: { increment: 1 },
      engine: ENGINE_VERSION,
      progress: 0,
      progressMessage: "Starting",
      startedAt: now,
      heartbeatAt: now,
    },
  });
  if (count > 0) return { runId, lease };
  await db().run.updateMany({ where: open, data: { status: "failed", error: GAVE_UP, ...ended() } });
  return null;
}

export async function modelText({ runId }: Attempt): Promise<string> {
  const run = await db().run.findUniqueOrThrow({
    where: { id: runId },
    select: { revision: { select: { text: true } } },
  });
  return run.revision.text;
}

/** False once the run is no longer this attempt's to solve. */
export async function heartbeat(attempt: Attempt, progress?: Progress): Promise<boolean> {
  const { count } = await db().run.updateMany({
    where: held(attempt),
    data: { heartbeatAt: new Date(), progress: progress?.fraction, progressMessage: progress?.message },
  });
  return count > 0;
}

export async function storeResult(attempt: Attempt, { summary, figures, gzip }: Solution): Promise<void> {
  await db().$transaction(async (transaction) => {
    const { count } = await transaction.run.updateMany({
      where: held(attempt),
      data: { status: "done", progress: 1, summary, figures, ...ended() },
    });
    if (count > 0) await transaction.runResult.createMany({ data: { runId: attempt.runId, gzip } });
  });
}

export async function storeFailure(attempt: Attempt, error: string): Promise<void> {
  await db().run.updateMany({ where: held(attempt), data: { status: "failed", error, ...ended() } });
}

/** An orderly stop is not the model's fault, so the attempt does not count. */
export async function handBack(attempt: Attempt): Promise<void> {
  await db().run.updateMany({
    where: held(attempt),
    data: {
      status: "queued",
      lease: null,
      attempts: { decrement: 1 },
      progress: 0,
      progressMessage: "",
      startedAt: null,
    },
  });
}
