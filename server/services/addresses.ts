import type { Caller } from "../auth/caller";
import { confirmIdentity } from "../auth/confirm";
import { countAttempt } from "../auth/rate-limits";
import { daysFromNow, hashToken, newToken } from "../auth/tokens";
import { db, type Transaction } from "../db/client";
import { securityMail, verifyMail } from "../mail/messages";
import { sendMail } from "../mail/send";
import { Refusal } from "../refusal";

export const ADDRESS_LINK_DAYS = 7;

export const closedLink = () => new Refusal("not-found", "This link is wrong, used or out of date.");

/** It replaces the user's earlier one. */
export async function newAddressLink(transaction: Transaction, userId: string, email: string): Promise<string> {
  const { token, tokenHash } = newToken();
  const link = { tokenHash, email, expiresAt: daysFromNow(ADDRESS_LINK_DAYS) };
  await transaction.addressLink.upsert({ where: { userId }, create: { userId, ...link }, update: link });
  return `/verify/${token}`;
}

export async function mailAddressLink(userId: string, email: string): Promise<void> {
  sendMail(email, verifyMail(await newAddressLink(db(), userId, email)));
}

/** The address that the user has asked to move to, or else the present one. */
export async function addressToVerify(transaction: Transaction, user: { id: string; email: string }) {
  const link = await transaction.addressLink.findFirst({ where: { userId: user.id, expiresAt: { gt: new Date() } } });
  return link?.email ?? user.email;
}

export async function resendAddressLink(caller: Caller): Promise<void> {
  await countAttempt({ addressMailsByAccount: caller.id });
  await mailAddressLink(caller.id, await addressToVerify(db(), caller));
}

/** Only whoever reads the new address can learn that it already has an account. */
export async function changeAddress(caller: Caller, { email, password }: { email: string; password?: string }) {
  await confirmIdentity(caller, password);
  await countAttempt({ addressMailsByAccount: caller.id });
  await mailAddressLink(caller.id, email);
}

export async function verifyAddress(token: string): Promise<{ email: string }> {
  const where = { tokenHash: hashToken(token), expiresAt: { gt: new Date() } };
  const { email, user } = await db().$transaction(async (transaction) => {
    const link = await transaction.addressLink.findFirst({ where, include: { user: true } });
    if (!link || (await transaction.addressLink.deleteMany({ where })).count === 0) throw closedLink();
    const { email, userId } = link;
    if (await transaction.user.count({ where: { email, id: { not: userId } } })) {
      throw new Refusal("conflict", `There is already an account for ${email}.`);
    }
    // A link that was mailed to the old address must not open the account any more.
    if (email !== link.user.email) await transaction.passwordLink.deleteMany({ where: { userId } });
    await transaction.user.update({ where: { id: userId }, data: { email, verifiedAt: new Date() } });
    return link;
  });
  if (email !== user.email) sendMail(user.email, securityMail(`Its address is now ${email}.`));
  return { email };
}
