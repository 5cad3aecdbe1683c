import type { Caller, Visitor } from "../auth/caller";
import { confirmIdentity } from "../auth/confirm";
import { hashPassword } from "../auth/passwords";
import { countAttempt } from "../auth/rate-limits";
import { daysFromNow, hashToken, newToken } from "../auth/tokens";
import { db, type Transaction } from "../db/client";
import type { Identity, User } from "../db/generated/client";
import { logError } from "../log";
import { resetMail, securityMail } from "../mail/messages";
import { canMail, sendMail } from "../mail/send";
import { closedLink } from "./addresses";

const RESET_DAYS = 1 / 24;

export async function newPasswordLink(transaction: Transaction, userId: string, days: number): Promise<string> {
  const { token, tokenHash } = newToken();
  await transaction.passwordLink.create({ data: { tokenHash, userId, expiresAt: daysFromNow(days) } });
  return `/set-password/${token}`;
}

async function mailResetLink(email: string): Promise<void> {
  const user = await db().user.findFirst({ where: { email, deletedAt: null } });
  if (user) sendMail(email, resetMail(await newPasswordLink(db(), user.id, RESET_DAYS)));
}

/** Answers before it looks the address up, so that neither the answer nor its delay tells who has an account. */
export async function requestReset({ client }: Visitor, { email }: { email: string }): Promise<void> {
  await countAttempt({ resetsByClient: client, resetsByAddress: email });
  if (canMail()) mailResetLink(email).catch((error) => logError("A reset link was not made", error));
}

/** Ends whatever the old password opened or asked for. */
const replacing = (passwordHash: string, keptSignIn?: string) => ({
  passwordHash,
  signIns: { deleteMany: { id: { not: keptSignIn } } },
  passwordLinks: { deleteMany: {} },
  addressLinks: { deleteMany: {} },
});

/** Whoever used the account before its address was ever confirmed may have been someone else. */
function shuttingOutOthers({ verifiedAt, passwordHash, identities }: User & { identities: Identity[] }) {
  const wasUsed = passwordHash !== null || identities.length > 0;
  return wasUsed && !verifiedAt ? { apiTokens: { deleteMany: {} }, identities: { deleteMany: {} } } : {};
}

export async function setPassword(input: { token: string; password: string }): Promise<{ email: string }> {
  const where = { tokenHash: hashToken(input.token), expiresAt: { gt: new Date() } };
  const link = await db().passwordLink.findFirst({ where, include: { user: { include: { identities: true } } } });
  if (!link) throw closedLink();
  const passwordHash = await hashPassword(input.password);
  return db().$transaction(async (transaction) => {
    // Of two uses at once, only one deletes the row.
    if ((await transaction.passwordLink.deleteMany({ where })).count === 0) throw closedLink();
    // The link came by mail or from the operator, so it also shows whose the address is.
    const data = { ...replacing(passwordHash), ...shuttingOutOthers(link.user), verifiedAt: new Date() };
    return transaction.user.update({ where: { id: link.userId }, data, select: { email: true } });
  });
}

export async function changePassword(caller: Caller, input: { password?: string; newPassword: string }) {
  await confirmIdentity(caller, input.password);
  const data = replacing(await hashPassword(input.newPassword), caller.proof.id);
  await db().user.update({ where: { id: caller.id }, data });
  sendMail(caller.email, securityMail("Its password was changed, and its other devices were signed out."));
}
