import type { RunSummary } from "@fixity/engine";
import { describeStanding, readableProjects, recoverableProjects, standingFields } from "../access/policy";
import type { ProjectAccess, TeamAccess, ViewAccess } from "../access/policy";
import type { Caller } from "../auth/caller";
import { db } from "../db/client";
import type { Prisma } from "../db/generated/client";
import { readChangeKey } from "../schemas/change-key";
import { approvalsOf } from "./approvals";
import { record } from "./audit";
import type { CheckedModel } from "./checked-model";
import { newestFirst, type Paged } from "./page";
import { holding, idOf, lockProject } from "./rows";

type Query = Pick<Prisma.ProjectFindManyArgs, "where" | "orderBy" | "take">;

async function findProjects(userId: string | null, query: Query) {
  const projects = await db().project.findMany({
    ...query,
    select: {
      ...{ id: true, name: true, latestRevision: true, updatedAt: true },
      lastRun: { select: { id: true, revisionNumber: true, status: true, summary: true } },
      ...standingFields(userId),
    },
  });
  const approvalOf = await approvalsOf(projects.map(({ id }) => id));
  return projects.map(({ lastRun, ...project }) => ({
    ...project,
    ...describeStanding(project),
    revision: project.latestRevision,
    approval: approvalOf({ projectId: project.id, number: project.latestRevision }),
    lastRun: lastRun && { ...lastRun, revision: lastRun.revisionNumber, summary: lastRun.summary as RunSummary | null },
  }));
}

export const getProject = async ({ projectId, userId }: ViewAccess) =>
  (await findProjects(userId, { where: { id: projectId } }))[0];

export const PROJECT_STATES = ["active", "archived", "binned"] as const;

interface Filter {
  state: (typeof PROJECT_STATES)[number];
  search: string;
  teamId?: string;
}

/** The policy's filter alone would have Postgres try every project. This one gives it indexes to start from. */
async function nearTo({ id: userId }: Caller): Promise<Prisma.ProjectWhereInput> {
  const [teams, named] = await Promise.all([
    db().membership.findMany({ where: { userId }, select: { teamId: true } }),
    db().projectMember.findMany({ where: { userId, guestRole: { not: null } }, select: { projectId: true } }),
  ]);
  return {
    OR: [
      { teamId: { in: teams.map(({ teamId }) => teamId) } },
      { id: { in: named.map(({ projectId }) => projectId) } },
    ],
  };
}

async function matching(caller: Caller, { state, search, teamId }: Filter): Promise<Prisma.ProjectWhereInput> {
  const shelf =
    state === "binned"
      ? recoverableProjects(caller)
      : { ...readableProjects(caller), archivedAt: state === "archived" ? { not: null } : null };
  const words = search.split(/\s+/).filter(Boolean);
  return {
    ...shelf,
    teamId: teamId === undefined ? undefined : idOf("team", teamId),
    AND: [await nearTo(caller), ...words.map((word) => ({ name: holding(word) }))],
  };
}

/** The whole list has the latest change first. Pages go by age, which no save can alter between two of them. */
export async function listProjects(caller: Caller, { page, ...filter }: Paged & Filter) {
  const where = await matching(caller, filter);
  return findProjects(caller.id, page ? newestFirst(where, page) : { where, orderBy: { updatedAt: "desc" } });
}

/** In pages, the latest change first. A project that is saved between two pages moves up, and the later one lacks it. */
export async function listRecentProjects(caller: Caller, { page, ...filter }: Paged & Filter) {
  const last = page?.before === undefined ? undefined : readChangeKey(page.before);
  const older = last
    ? { updatedAt: { lte: last.updatedAt }, OR: [{ updatedAt: { lt: last.updatedAt } }, { id: { lt: last.id } }] }
    : {};
  return findProjects(caller.id, {
    where: { AND: [await matching(caller, filter), older] },
    orderBy: [{ updatedAt: "desc" }, { id: "desc" }],
    take: page?.limit,
  });
}

function insertProject(
  { teamId, userId }: TeamAccess<"create"> | ProjectAccess<"organise">,
  project: Pick<Prisma.ProjectUncheckedCreateInput, "name" | "restricted" | "members">,
  { text, hash, message }: { text: string; hash: string; message: string },
) {
  return db().$transaction(async (transaction) => {
    const first = { number: 1, text, hash, message, authorId: userId };
    const { id } = await transaction.project.create({
      data: { ...project, teamId, latestRevision: first.number, revisions: { create: first } },
    });
    await record(
      transaction,
      { teamId, userId, projectId: id },
      "project.created",
      `made “${project.name}”: ${message}`,
    );
    return { id, revision: first.number };
  });
}

export const createProject = (
  access: TeamAccess<"create">,
  name: string,
  model: CheckedModel,
  message = "First revision",
) => insertProject(access, { name }, { ...model, message });

/** The copy has the latest model alone, and is open to the same members of the team, but to no guest or link. */
export async function duplicateProject(access: ProjectAccess<"organise">, { name }: { name?: string }) {
  const { projectId } = access;
  const source = await db().project.findUniqueOrThrow({
    where: { id: projectId },
    include: { members: { where: { guestRole: null }, select: { userId: true } } },
  });
  const { restricted, members, latestRevision: number } = source;
  const latest = await db().revision.findFirstOrThrow({ where: { projectId, number } });
  const copy = {
    name: name ?? `${[...source.name].slice(0, 190).join("")} (copy)`,
    restricted,
    members: { create: members },
  };
  return insertProject(access, copy, { ...latest, message: `Copied from “${source.name}”, revision ${number}` });
}

/** Nothing is recorded for a change that changes nothing. */
function alter(
  access: ProjectAccess,
  data: { name: string } | { archivedAt: Date | null } | { binnedAt: Date | null },
  entry: { action: string; text: string; isNeeded(project: Awaited<ReturnType<typeof lockProject>>): boolean },
): Promise<void> {
  return db().$transaction(async (transaction) => {
    if (!entry.isNeeded(await lockProject(transaction, access.projectId))) return;
    await transaction.project.update({ where: { id: access.projectId }, data });
    await record(transaction, access, `project.${entry.action}`, entry.text);
  });
}

export const renameProject = (access: ProjectAccess<"edit">, { name }: { name: string }) =>
  alter(
    access,
    { name },
    { action: "renamed", text: `renamed the project “${name}”`, isNeeded: (now) => now.name !== name },
  );

export const archiveProject = (access: ProjectAccess<"organise">, { archived }: { archived: boolean }) =>
  alter(
    access,
    { archivedAt: archived ? new Date() : null },
    {
      action: archived ? "archived" : "unarchived",
      text: archived ? "archived the project" : "took the project out of the archive",
      isNeeded: (now) => Boolean(now.archivedAt) !== archived,
    },
  );

export const binProject = (access: ProjectAccess<"organise">) =>
  alter(
    access,
    { binnedAt: new Date() },
    { action: "binned", text: "moved the project to the bin", isNeeded: (now) => !now.binnedAt },
  );

export const recoverProject = (access: ProjectAccess<"recover">) =>
  alter(
    access,
    { binnedAt: null },
    { action: "recovered", text: "restored the project from the bin", isNeeded: (now) => Boolean(now.binnedAt) },
  );
