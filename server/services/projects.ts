import type { RunSummary } from "@fixity/engine";
import { readableProjects, type ProjectAccess, type TeamAccess } from "../access/policy";
import type { Caller } from "../auth/caller";
import { db } from "../db/client";
import type { Prisma } from "../db/generated/client";
import type { CheckedModel } from "./checked-model";
import type { Page } from "./page";

const projectFields = {
  id: true,
  name: true,
  latestRevision: true,
  updatedAt: true,
  team: { select: { id: true, name: true } },
  lastRun: { select: { id: true, revisionNumber: true, status: true, summary: true } },
} satisfies Prisma.ProjectSelect;

function describeProject(project: Prisma.ProjectGetPayload<{ select: typeof projectFields }>) {
  const { id, name, team, lastRun } = project;
  return {
    id,
    name,
    team,
    revision: project.latestRevision,
    updatedAt: project.updatedAt.toISOString(),
    lastRun: lastRun && {
      id: lastRun.id,
      revision: lastRun.revisionNumber,
      status: lastRun.status,
      summary: lastRun.summary as RunSummary | null,
    },
  };
}

export async function createProject({ teamId, userId }: TeamAccess<"edit">, name: string, model: CheckedModel) {
  const first = { number: 1, text: model.text, hash: model.hash, message: "First revision", authorId: userId };
  const { id } = await db().project.create({
    data: { teamId, name, latestRevision: first.number, revisions: { create: first } },
    select: { id: true },
  });
  return { id, revision: first.number };
}

export async function getProject({ projectId }: ProjectAccess) {
  return describeProject(await db().project.findUniqueOrThrow({ where: { id: projectId }, select: projectFields }));
}

/** The whole list has the latest change first. Pages go by age, which no save can alter between two of them. */
export async function listProjects(caller: Caller, page?: Page<string>) {
  const projects = await db().project.findMany({
    where: { ...readableProjects(caller), id: { lt: page?.before } },
    orderBy: page ? { id: "desc" } : { updatedAt: "desc" },
    take: page?.limit,
    select: projectFields,
  });
  return projects.map(describeProject);
}
