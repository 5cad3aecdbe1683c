/** Tells the operator's page and the metrics that this worker is there. */
import { randomUUID } from "node:crypto";
import { hostname } from "node:os";
import { ENGINE_VERSION } from "@fixity/engine";
import { db } from "@/server/db/client";
import { WORKER_SILENCE_SECONDS } from "@/server/queue/load";

const id = randomUUID();

/** By the database's clock, which all machines share. */
export async function answerRollCall({ slots, busy }: { slots: number; busy: number }): Promise<void> {
  await db().$executeRaw`
    INSERT INTO "Worker" (id, host, engine, slots, busy, "seenAt")
    VALUES (${id}::uuid, ${hostname()}, ${ENGINE_VERSION}, ${slots}, ${busy}, now())
    ON CONFLICT (id) DO UPDATE SET busy = excluded.busy, "seenAt" = now()`;
  await db()
    .$executeRaw`DELETE FROM "Worker" WHERE "seenAt" < now() - make_interval(secs => ${WORKER_SILENCE_SECONDS})`;
}

export async function leaveRoll(): Promise<void> {
  await db().worker.deleteMany({ where: { id } });
}
