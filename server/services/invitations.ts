import { authoriseRoles, type ProjectAccess, type TeamAccess } from "../access/policy";
import type { Caller } from "../auth/caller";
import { countAttempt } from "../auth/rate-limits";
import { daysFromNow, hashToken, newToken } from "../auth/tokens";
import { db, type Transaction } from "../db/client";
import type { Invitation, Role } from "../db/generated/client";
import { invitationMail } from "../mail/messages";
import { canMail, sendMail } from "../mail/send";
import { notFound, Refusal } from "../refusal";
import { record } from "./audit";
import { newestFirst, type Paged } from "./page";
import { idOf, nameOnly } from "./rows";

const INVITATION_DAYS = 7;

type Offer = { role: Role; email?: string };

export const stillOpen = () => ({ usedAt: null, expiresAt: { gt: new Date() } });
const openWith = (token: string) => ({ tokenHash: hashToken(token), ...stillOpen() });
const closed = () => new Refusal("not-found", "This invitation is wrong, used or out of date. Ask for a new one.");

const withNames = { team: nameOnly, project: nameOnly, invitedBy: nameOnly };
const asWhat = ({ role, projectId }: Invitation) => `as ${projectId ? "guest " : ""}${role}`;

async function issue(from: { teamId: string; projectId?: string; userId: string }, { role, email }: Offer) {
  const { teamId, projectId, userId } = from;
  const mailed = email !== undefined && canMail();
  if (mailed) await countAttempt({ invitationMailsByAccount: userId });
  const { token, tokenHash } = newToken();
  const invitation = await db().$transaction(async (transaction) => {
    const made = await transaction.invitation.create({
      data: { tokenHash, teamId, projectId, role, email, invitedById: userId, expiresAt: daysFromNow(INVITATION_DAYS) },
      include: withNames,
    });
    await record(transaction, from, "invitation.made", `invited someone ${asWhat(made)}`);
    return made;
  });
  const path = `/invite/${token}`;
  const offer = `“${(invitation.project ?? invitation.team).name}” ${asWhat(invitation)}`;
  if (mailed) sendMail(email, invitationMail(invitation.invitedBy.name, offer, path));
  return { id: invitation.id, path, expiresAt: invitation.expiresAt, mailed };
}

export function inviteMember(access: TeamAccess<"manage">, offer: Offer) {
  authoriseRoles(access, offer.role);
  return issue(access, offer);
}

export const inviteGuest = (access: ProjectAccess<"share">, offer: Offer) => issue(access, offer);

export const listInvitations = ({ teamId }: TeamAccess<"manage">, { page }: Paged) =>
  db().invitation.findMany({ ...newestFirst({ teamId, ...stillOpen() }, page), include: withNames });

export const withdrawInvitation = (access: TeamAccess<"manage">, { invitationId }: { invitationId: string }) =>
  db().$transaction(async (transaction) => {
    const where = { id: idOf("invitation", invitationId), teamId: access.teamId, usedAt: null };
    const invitation = await transaction.invitation.findFirst({ where });
    if (!invitation || (await transaction.invitation.deleteMany({ where })).count === 0) throw notFound("invitation");
    const place = { ...access, projectId: invitation.projectId };
    await record(transaction, place, "invitation.withdrawn", `withdrew an invitation ${asWhat(invitation)}`);
  });

export async function describeInvitation(token: string, transaction: Transaction = db()) {
  const invitation = await transaction.invitation.findFirst({ where: openWith(token), include: withNames });
  if (!invitation) throw closed();
  const { team, project, invitedBy, role } = invitation;
  return { teamName: team.name, invitedBy: invitedBy.name, role, projectName: project?.name ?? null };
}

/** False for someone who is already in. */
async function seat(transaction: Transaction, userId: string, { teamId, projectId, role }: Invitation) {
  if (projectId === null) {
    const { count } = await transaction.membership.createMany({ data: { teamId, userId, role }, skipDuplicates: true });
    // A guest who joins the team stays named on their projects, now with the team's role.
    await transaction.projectMember.updateMany({ where: { userId, project: { teamId } }, data: { guestRole: null } });
    return count > 0;
  }
  const isMember = await transaction.membership.count({ where: { teamId, userId } });
  const data = { projectId, userId, guestRole: isMember ? null : role };
  return (await transaction.projectMember.createMany({ data, skipDuplicates: true })).count > 0;
}

export async function acceptInvitation(transaction: Transaction, userId: string, token: string) {
  const invitation = await transaction.invitation.findFirst({ where: openWith(token), include: withNames });
  if (!invitation) throw closed();
  const { teamId, projectId, invitedBy } = invitation;
  // A member who tries the link does not use it up.
  if (await seat(transaction, userId, invitation)) {
    const used = await transaction.invitation.updateMany({
      where: openWith(token),
      data: { usedAt: new Date(), email: null },
    });
    if (used.count === 0) throw closed();
    const text = `joined ${asWhat(invitation)}, invited by ${invitedBy.name}`;
    await record(transaction, { teamId, projectId, userId }, "member.joined", text);
  }
  return { teamId, projectId };
}

export const joinTeam = (caller: Caller, { token }: { token: string }) =>
  db().$transaction((transaction) => acceptInvitation(transaction, caller.id, token));
