/** The one place that decides who may do what. Services take an access value, and only this file makes one. */
import type { Caller, Visitor } from "../auth/caller";
import { hashToken } from "../auth/tokens";
import { db, type Transaction } from "../db/client";
import type { Prisma, Role } from "../db/generated/client";
import { isId } from "../inputs";
import { notFound, Refusal } from "../refusal";
import { grantableBy, MANAGERS, PROJECT_ACTION_NAMES, PROJECT_ACTIONS, TEAM_ACTIONS } from "./roles";
import type { Permission, ProjectAction, TeamAction } from "./roles";

declare const granted: unique symbol;
declare const viewing: unique symbol;

export type TeamAccess<A extends TeamAction = TeamAction> = Readonly<{
  teamId: string;
  userId: string;
  role: Role;
  [granted]: A;
}>;

/** Reaches a project's models and results, as a read-only link does. With a link there is no user. */
export type ViewAccess = Readonly<{ projectId: string; teamId: string; userId: string | null; [viewing]: true }>;

export type ProjectAccess<A extends ProjectAction = ProjectAction> = ViewAccess &
  Readonly<{ userId: string; [granted]: A }>;

export type RunAccess<Access extends ViewAccess = ViewAccess> = Access & Readonly<{ runId: string }>;

export function authoriseAccount({ caller }: Visitor): Caller {
  if (!caller) throw new Refusal("unauthenticated", "Sign in first.");
  return caller;
}

export type OperatorAccess = Readonly<{ [granted]: "oversee" }>;

export async function authoriseOperator(visitor: Visitor): Promise<OperatorAccess> {
  const isOperator = await db().user.count({ where: { id: authoriseAccount(visitor).id, isOperator: true } });
  if (!isOperator) throw new Refusal("forbidden", "Only an operator of this install may see that.");
  return {} as OperatorAccess;
}

export function authoriseChange({ caller }: Visitor): void {
  if (caller?.proof.kind === "token" && caller.proof.readOnly) {
    throw new Refusal("forbidden", "This API token is read-only.");
  }
}

const EITHER = new Intl.ListFormat("en-GB", { type: "disjunction" });
const onlyFor = ({ roles, doing }: Permission) =>
  new Refusal("forbidden", `Only the team's ${EITHER.format(roles)} may ${doing}.`);

export async function authoriseTeam<A extends TeamAction>(visitor: Visitor, teamId: string, action: A) {
  const userId = authoriseAccount(visitor).id;
  const membership = isId(teamId) ? await db().membership.findFirst({ where: { userId, teamId } }) : null;
  // A stranger must not learn that the thing exists.
  if (!membership) throw notFound("team");
  const permission: Permission = TEAM_ACTIONS[action];
  if (!permission.roles.includes(membership.role)) throw onlyFor(permission);
  return { teamId: membership.teamId, userId, role: membership.role } as TeamAccess<A>;
}

/** A new project goes to the named team, or else to the first in which the caller has their highest role. */
export async function authoriseNewProject(visitor: Visitor, teamId?: string): Promise<TeamAccess<"create">> {
  if (teamId !== undefined) return authoriseTeam(visitor, teamId, "create");
  const own = await db().membership.findFirst({
    where: { userId: authoriseAccount(visitor).id },
    orderBy: [{ role: "asc" }, { createdAt: "asc" }],
  });
  if (!own) throw new Refusal("conflict", "You are in no team. Make one, or ask for an invitation.");
  return authoriseTeam(visitor, own.teamId, "create");
}

/** For giving or taking away a role. */
export function authoriseRoles(access: TeamAccess<"manage">, ...roles: Role[]): void {
  if (!roles.every((role) => grantableBy(access.role).includes(role))) {
    throw onlyFor({ roles: ["owner"], doing: "make, change or remove an owner" });
  }
}

/** What must be read of a project to tell a user's standing in it. */
export const standingFields = (userId: string | null) => {
  const where = { userId: { in: userId === null ? [] : [userId] } };
  return {
    restricted: true,
    archivedAt: true,
    binnedAt: true,
    team: { select: { id: true, name: true, memberships: { where, select: { role: true } } } },
    members: { where, select: { guestRole: true } },
  } satisfies Prisma.ProjectSelect;
};

type Standing = Prisma.ProjectGetPayload<{ select: ReturnType<typeof standingFields> }>;
type Seat = { role: Role; guest: boolean };

function seatIn({ restricted, team, members }: Standing): Seat | null {
  const [member, named] = [team.memberships.at(0), members.at(0)];
  if (!member) return named?.guestRole ? { role: named.guestRole, guest: true } : null;
  return !restricted || named || MANAGERS.includes(member.role) ? { role: member.role, guest: false } : null;
}

function objection(project: Standing, action: ProjectAction): Refusal | "hidden" | null {
  const seat = seatIn(project);
  const permission = PROJECT_ACTIONS[action];
  const roles: readonly Role[] = permission.roles;
  if (!seat) return "hidden";
  const barred = seat.guest && !permission.guests;
  if (project.binnedAt && (!permission.binned || barred || !roles.includes(seat.role))) return "hidden";
  if (barred) return new Refusal("forbidden", `A guest may not ${permission.doing}.`);
  if (!roles.includes(seat.role)) return onlyFor(permission);
  if (project.archivedAt && !permission.archived) {
    return new Refusal("conflict", "The project is archived. Take it out of the archive to change it.");
  }
  return null;
}

/** What a page needs to offer only what will work. */
export function describeStanding(project: Standing) {
  const seat = seatIn(project);
  return {
    role: seat?.role ?? null,
    guest: seat?.guest ?? false,
    can: PROJECT_ACTION_NAMES.filter((action) => objection(project, action) === null),
  };
}

/** `thing` is what the caller asked for, and is told does not exist if the project is not theirs to see. */
export async function authoriseProject<A extends ProjectAction>(
  visitor: Visitor,
  id: string,
  action: A,
  thing = "project",
) {
  const userId = authoriseAccount(visitor).id;
  const select = { id: true, ...standingFields(userId) };
  const project = isId(id) ? await db().project.findUnique({ where: { id }, select }) : null;
  if (!project) throw notFound(thing);
  const refusal = objection(project, action);
  if (refusal) throw refusal === "hidden" ? notFound(thing) : refusal;
  return { projectId: project.id, teamId: project.team.id, userId } as ProjectAccess<A>;
}

export async function authoriseLink(token: string): Promise<ViewAccess> {
  const project = await db().project.findFirst({
    where: { shareLink: { tokenHash: hashToken(token) }, binnedAt: null },
  });
  if (!project) throw new Refusal("not-found", "This link is wrong, or has been revoked.");
  return { projectId: project.id, teamId: project.teamId, userId: null } as ViewAccess;
}

export async function authoriseView(visitor: Visitor, id: string, thing = "project"): Promise<ViewAccess> {
  if (visitor.link === undefined) return authoriseProject(visitor, id, "read", thing);
  const access = await authoriseLink(visitor.link);
  if (access.projectId !== id) throw notFound(thing);
  return access;
}

/** A run is reached through its project. */
export async function authoriseRun<Access extends ViewAccess>(
  runId: string,
  authorise: (projectId: string) => Promise<Access>,
): Promise<RunAccess<Access>> {
  const run = isId(runId) ? await db().run.findUnique({ where: { id: runId }, select: { projectId: true } }) : null;
  return { ...(await authorise(run?.projectId ?? "")), runId };
}

const seatedAs = (userId: string, roles: readonly Role[]): Prisma.ProjectWhereInput[] => [
  { team: { memberships: { some: { userId, role: { in: MANAGERS } } } } },
  {
    team: { memberships: { some: { userId, role: { in: [...roles] } } } },
    OR: [{ restricted: false }, { members: { some: { userId } } }],
  },
];

/** The filter for lists that span teams. */
export const readableProjects = ({ id: userId }: Caller): Prisma.ProjectWhereInput => ({
  binnedAt: null,
  OR: [...seatedAs(userId, PROJECT_ACTIONS.read.roles), { members: { some: { userId, guestRole: { not: null } } } }],
});

export const recoverableProjects = ({ id }: Caller): Prisma.ProjectWhereInput => ({
  binnedAt: { not: null },
  OR: seatedAs(id, PROJECT_ACTIONS.recover.roles),
});

/** Everyone who can open the project, with what they may do there. */
export async function peopleOf({ projectId }: ProjectAccess, transaction: Transaction = db()) {
  const user = { select: { id: true, name: true, email: true } };
  const project = await transaction.project.findUniqueOrThrow({
    where: { id: projectId },
    include: { members: { include: { user } }, team: { include: { memberships: { include: { user } } } } },
  });
  const { members, team } = project;
  const candidates = new Map([...team.memberships, ...members].map((row) => [row.userId, row.user]));
  return [...candidates.values()].flatMap((person) => {
    const theirs = ({ userId }: { userId: string }) => userId === person.id;
    const own = { members: members.filter(theirs), team: { ...team, memberships: team.memberships.filter(theirs) } };
    const { role, guest, can } = describeStanding({ ...project, ...own });
    return role ? [{ ...person, role, guest, can, named: own.members.length > 0 }] : [];
  });
}
