/** The one place that decides who may do what. Services take an access value, and only this file makes one. */
import type { Caller } from "../auth/caller";
import { db } from "../db/client";
import type { Prisma, Role } from "../db/generated/client";
import { isId } from "../inputs";
import { notFound, Refusal } from "../refusal";

const ALLOWED = {
  read: ["owner", "engineer"],
  edit: ["owner", "engineer"],
  run: ["owner", "engineer"],
  invite: ["owner"],
} satisfies Record<string, Role[]>;

export type Action = keyof typeof ALLOWED;

declare const granted: unique symbol;
type Access<A extends Action, Scope> = Readonly<Scope & { userId: string; [granted]: A }>;

export type TeamAccess<A extends Action = Action> = Access<A, { teamId: string }>;
export type ProjectAccess<A extends Action = Action> = Access<A, { projectId: string }>;
export type RunAccess<A extends Action = Action> = Access<A, { runId: string }>;

async function grant<A extends Action, Scope>(
  caller: Caller,
  action: A,
  target: { kind: string; id: string; team: Prisma.TeamWhereInput; scope: Scope },
): Promise<Access<A, Scope>> {
  const membership = isId(target.id)
    ? await db().membership.findFirst({ where: { userId: caller.id, team: target.team }, select: { role: true } })
    : null;
  // A stranger must not learn that the thing exists.
  if (!membership) throw notFound(target.kind);
  const allowed: Role[] = ALLOWED[action];
  if (!allowed.includes(membership.role)) {
    throw new Refusal("forbidden", `Only the team's ${allowed.join(" or ")} may ${action}.`);
  }
  return { ...target.scope, userId: caller.id } as Access<A, Scope>;
}

export function authoriseTeam<A extends Action>(caller: Caller, id: string, action: A): Promise<TeamAccess<A>> {
  return grant(caller, action, { kind: "team", id, team: { id }, scope: { teamId: id } });
}

export function authoriseProject<A extends Action>(caller: Caller, id: string, action: A): Promise<ProjectAccess<A>> {
  return grant(caller, action, { kind: "project", id, team: { projects: { some: { id } } }, scope: { projectId: id } });
}

export async function authoriseRun<A extends Action>(caller: Caller, id: string, action: A): Promise<RunAccess<A>> {
  const run = isId(id) ? await db().run.findUnique({ where: { id }, select: { projectId: true } }) : null;
  if (!run) throw notFound("run");
  const team = { projects: { some: { id: run.projectId } } };
  return grant(caller, action, { kind: "run", id, team, scope: { runId: id } });
}

/** A new project goes to the named team, or else to the one that came with the caller's account. */
export async function authoriseNewProject(caller: Caller, teamId?: string): Promise<TeamAccess<"edit">> {
  if (teamId !== undefined) return authoriseTeam(caller, teamId, "edit");
  const own = await db().membership.findFirst({
    where: { userId: caller.id, role: "owner" },
    orderBy: { createdAt: "asc" },
  });
  if (!own) throw notFound("team");
  return authoriseTeam(caller, own.teamId, "edit");
}

/** The filter for lists that span teams. */
export function readableProjects(caller: Caller): Prisma.ProjectWhereInput {
  return { team: { memberships: { some: { userId: caller.id, role: { in: ALLOWED.read } } } } };
}
