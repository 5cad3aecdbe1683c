import type { Caller } from "../auth/caller";
import { confirmIdentity } from "../auth/confirm";
import { db, type Transaction } from "../db/client";
import { securityMail } from "../mail/messages";
import { sendMail } from "../mail/send";
import { record } from "./audit";
import { lockTeam, nameOnly } from "./rows";
import { endMembership, requireOtherOwner } from "./teams";

/** With nobody left to manage it, nothing of the team may stay open to guests or links. */
async function closeTeam(transaction: Transaction, teamId: string): Promise<void> {
  await transaction.project.updateMany({ where: { teamId, binnedAt: null }, data: { binnedAt: new Date() } });
  await transaction.invitation.deleteMany({ where: { teamId, usedAt: null } });
}

async function leaveForGood(transaction: Transaction, teamId: string, userId: string): Promise<void> {
  await lockTeam(transaction, teamId);
  const members = await transaction.membership.findMany({ where: { teamId }, include: { team: nameOnly } });
  const own = members.find((member) => member.userId === userId);
  if (!own) return;
  await (members.length === 1 ? closeTeam(transaction, teamId) : requireOtherOwner(transaction, own));
  await endMembership(transaction, own);
  await record(transaction, own, "member.deleted", "deleted their account");
}

/** The name stays on revisions, runs, comments and reviews: they are the team's record of who did what. */
export async function deleteAccount(caller: Caller, { password }: { password?: string }): Promise<void> {
  await confirmIdentity(caller, password);
  const userId = caller.id;
  await db().$transaction(async (transaction) => {
    // In one order, so that two deletions cannot each hold a lock that the other needs.
    const memberships = await transaction.membership.findMany({ where: { userId }, orderBy: { teamId: "asc" } });
    for (const { teamId } of memberships) await leaveForGood(transaction, teamId, userId);
    await transaction.twoStep.deleteMany({ where: { userId } });
    const all = { deleteMany: {} };
    await transaction.user.update({
      where: { id: userId },
      data: {
        ...{ name: `${caller.name} (deleted account)`, email: `${userId}@deleted.invalid` },
        ...{ passwordHash: null, verifiedAt: null, deletedAt: new Date() },
        ...{ signIns: all, apiTokens: all, passwordLinks: all, addressLinks: all, identities: all },
        ...{ projectMembers: all, notifications: all, presences: all },
      },
    });
  });
  sendMail(caller.email, securityMail("It was deleted."));
}
