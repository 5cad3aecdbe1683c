import { authoriseRoles, type TeamAccess } from "../access/policy";
import { MANAGERS } from "../access/roles";
import { callerFields, type Caller } from "../auth/caller";
import { db, type Transaction } from "../db/client";
import type { Role } from "../db/generated/client";
import { notFound, Refusal } from "../refusal";
import { record } from "./audit";
import { pageOf, type Paged } from "./page";
import { idOf, lockTeam, nameOnly } from "./rows";

type Member = { teamId: string; userId: string };

export async function foundTeam(transaction: Transaction, userId: string, name: string) {
  const team = await transaction.team.create({ data: { name, memberships: { create: { userId, role: "owner" } } } });
  await record(transaction, { teamId: team.id, userId }, "team.created", "made the team");
  return team;
}

export const createTeam = (caller: Caller, { name }: { name: string }) =>
  db().$transaction((transaction) => foundTeam(transaction, caller.id, name));

export const renameTeam = (access: TeamAccess<"manage">, { name }: { name: string }) =>
  db().$transaction(async (transaction) => {
    await transaction.team.update({ where: { id: access.teamId }, data: { name } });
    await record(transaction, access, "team.renamed", `renamed the team “${name}”`);
  });

export async function listMembers({ teamId }: TeamAccess, { page }: Paged) {
  const memberships = await db().membership.findMany({
    where: { teamId },
    orderBy: { createdAt: "asc" },
    select: { role: true, user: { select: callerFields } },
  });
  return pageOf(
    memberships.map(({ user, role }) => ({ ...user, role })),
    page,
  );
}

/** Locks the team, so that two owners cannot each step down counting on the other. */
async function lockedMember(transaction: Transaction, { teamId, userId }: Member) {
  await lockTeam(transaction, teamId);
  const where = { teamId, userId: idOf("member", userId) };
  const member = await transaction.membership.findFirst({ where, include: { user: nameOnly, team: nameOnly } });
  if (!member) throw notFound("member");
  return member;
}

export async function requireOtherOwner(
  transaction: Transaction,
  member: Member & { role: Role; team: { name: string } },
) {
  const { teamId, userId, role, team } = member;
  if (role !== "owner" || (await transaction.membership.count({ where: { teamId, role, userId: { not: userId } } })))
    return;
  throw new Refusal(
    "conflict",
    `The last owner of “${team.name}” cannot leave or step down. Make another member an owner first.`,
  );
}

/** Whoever made a link knows it, and must not get back through it what they have lost. */
async function revokeLinks(transaction: Transaction, { teamId, userId }: Member, roleLeft: Role | null) {
  if (roleLeft === "owner") return;
  const stillManages = roleLeft !== null && MANAGERS.includes(roleLeft);
  await transaction.invitation.deleteMany({
    where: { teamId, invitedById: userId, usedAt: null, role: stillManages ? "owner" : undefined },
  });
  if (!stillManages) await transaction.shareLink.deleteMany({ where: { createdById: userId, project: { teamId } } });
}

export async function endMembership(transaction: Transaction, { teamId, userId }: Member): Promise<void> {
  await transaction.membership.deleteMany({ where: { teamId, userId } });
  await transaction.projectMember.deleteMany({ where: { userId, project: { teamId } } });
  await revokeLinks(transaction, { teamId, userId }, null);
}

export const setRole = (access: TeamAccess<"manage">, { userId, role }: { userId: string; role: Role }) =>
  db().$transaction(async (transaction) => {
    const member = await lockedMember(transaction, { teamId: access.teamId, userId });
    authoriseRoles(access, member.role, role);
    if (role === member.role) return;
    await requireOtherOwner(transaction, member);
    await transaction.membership.updateMany({ where: { teamId: access.teamId, userId }, data: { role } });
    await revokeLinks(transaction, member, role);
    await record(transaction, access, "member.role", `changed ${member.user.name} from ${member.role} to ${role}`);
  });

export const removeMember = (access: TeamAccess<"manage">, { userId }: { userId: string }) =>
  db().$transaction(async (transaction) => {
    const member = await lockedMember(transaction, { teamId: access.teamId, userId });
    authoriseRoles(access, member.role);
    await requireOtherOwner(transaction, member);
    await endMembership(transaction, member);
    await record(transaction, access, "member.removed", `removed ${member.user.name} from the team`);
  });

export const leaveTeam = (access: TeamAccess) =>
  db().$transaction(async (transaction) => {
    await requireOtherOwner(transaction, await lockedMember(transaction, access));
    await endMembership(transaction, access);
    await record(transaction, access, "member.left", "left the team");
  });
