import { promisify } from "node:util";
import { gunzip } from "node:zlib";
import type { RunSummary } from "@fixity/engine";
import type { ProjectAccess, RunAccess } from "../access/policy";
import { db } from "../db/client";
import type { Prisma } from "../db/generated/client";
import { logError } from "../log";
import { enqueue } from "../queue/producer";
import { notFound, Refusal } from "../refusal";
import type { Page } from "./page";

const withAuthor = { author: { select: { id: true, name: true } } } satisfies Prisma.RunInclude;

function describeRun(run: Prisma.RunGetPayload<{ include: typeof withAuthor }>) {
  return {
    id: run.id,
    projectId: run.projectId,
    revision: run.revisionNumber,
    status: run.status,
    progress: { fraction: run.progress, message: run.progressMessage },
    summary: run.summary as RunSummary | null,
    error: run.error,
    engine: run.engine,
    author: run.author,
    createdAt: run.createdAt.toISOString(),
    startedAt: run.startedAt?.toISOString() ?? null,
    finishedAt: run.finishedAt?.toISOString() ?? null,
  };
}

export async function startRun({ projectId, userId }: ProjectAccess<"run">, revision: number) {
  const id = await db().$transaction(async (transaction) => {
    if ((await transaction.revision.count({ where: { projectId, number: revision } })) === 0)
      throw notFound("revision");
    const run = await transaction.run.create({ data: { projectId, revisionNumber: revision, authorId: userId } });
    await transaction.project.update({ where: { id: projectId }, data: { lastRunId: run.id, updatedAt: new Date() } });
    return run.id;
  });
  // The row is the truth. If the queue misses this call, the worker's sweep finds the run.
  enqueue([id]).catch((error) => logError("A run waits for the queue", error));
  return { id };
}

export async function getRun({ runId }: RunAccess) {
  return describeRun(await db().run.findUniqueOrThrow({ where: { id: runId }, include: withAuthor }));
}

export async function listRuns({ projectId }: ProjectAccess, page?: Page<string>) {
  const runs = await db().run.findMany({
    where: { projectId, id: { lt: page?.before } },
    orderBy: { id: "desc" },
    take: page?.limit,
    include: withAuthor,
  });
  return runs.map(describeRun);
}

/** The result document, as JSON text. */
export async function getResultJson({ runId }: RunAccess): Promise<string> {
  const result = await db().runResult.findUnique({ where: { runId } });
  if (!result) throw new Refusal("not-found", "This run has no result.");
  return (await promisify(gunzip)(result.gzip)).toString();
}

/** The worker sees the change at its next heartbeat. A run that has ended stays as it is. */
export async function cancelRun(access: RunAccess<"run">) {
  await db().run.updateMany({
    where: { id: access.runId, status: { in: ["queued", "running"] } },
    data: { status: "cancelled", lease: null, progressMessage: "", finishedAt: new Date() },
  });
  return getRun(access);
}
