import type { TeamAccess } from "../access/policy";
import type { Caller } from "../auth/caller";
import { daysFromNow, hashToken, newToken } from "../auth/tokens";
import { db, type Transaction } from "../db/client";
import { Refusal } from "../refusal";

const INVITATION_DAYS = 7;

const stillOpen = (token: string) => ({ tokenHash: hashToken(token), usedAt: null, expiresAt: { gt: new Date() } });
const closed = () => new Refusal("not-found", "This invitation is wrong, used or out of date. Ask for a new one.");

export async function invite({ teamId, userId }: TeamAccess<"invite">) {
  const { token, tokenHash } = newToken();
  const expiresAt = daysFromNow(INVITATION_DAYS);
  await db().invitation.create({ data: { tokenHash, teamId, role: "engineer", invitedById: userId, expiresAt } });
  return { path: `/invite/${token}`, expiresAt: expiresAt.toISOString() };
}

export async function describeInvitation(token: string) {
  const invitation = await db().invitation.findFirst({
    where: stillOpen(token),
    select: { team: { select: { name: true } }, invitedBy: { select: { name: true } } },
  });
  if (!invitation) throw closed();
  return { teamName: invitation.team.name, invitedBy: invitation.invitedBy.name };
}

export async function acceptInvitation(transaction: Transaction, userId: string, token: string) {
  const invitation = await transaction.invitation.findFirst({ where: stillOpen(token) });
  if (!invitation) throw closed();
  const { teamId, role } = invitation;
  const joined = await transaction.membership.createMany({ data: { teamId, userId, role }, skipDuplicates: true });
  // A member who tries the link does not use it up.
  if (joined.count > 0) {
    const used = await transaction.invitation.updateMany({ where: stillOpen(token), data: { usedAt: new Date() } });
    if (used.count === 0) throw closed();
  }
  return { teamId };
}

export const joinTeam = (caller: Caller, token: string) =>
  db().$transaction((transaction) => acceptInvitation(transaction, caller.id, token));
