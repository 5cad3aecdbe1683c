import { createApiToken } from "../auth/api-tokens";
import type { Caller } from "../auth/caller";
import { hashPassword } from "../auth/passwords";
import { daysFromNow, hashToken, newToken } from "../auth/tokens";
import { db, type Database, type Transaction } from "../db/client";
import { Refusal } from "../refusal";
import { acceptInvitation } from "./invitations";

export const PASSWORD_LINK_DAYS = 7;

async function createAccount(transaction: Transaction, data: { name: string; email: string; passwordHash?: string }) {
  const [user] = await transaction.user.createManyAndReturn({ data, skipDuplicates: true });
  if (!user) throw new Refusal("conflict", `There is already an account for ${data.email}.`);
  await transaction.team.create({
    data: { name: `${data.name}'s team`, memberships: { create: { userId: user.id, role: "owner" } } },
  });
  return user;
}

export async function signUp(input: { name: string; email: string; password: string; invitation?: string }) {
  const passwordHash = await hashPassword(input.password);
  return db().$transaction(async (transaction) => {
    const { id, email } = await createAccount(transaction, { name: input.name, email: input.email, passwordHash });
    if (input.invitation !== undefined) await acceptInvitation(transaction, id, input.invitation);
    return { id, email };
  });
}

/** For the operator. The account has no password until its holder follows the link. */
export function addAccount(database: Database, input: { name: string; email: string; withApiToken: boolean }) {
  return database.$transaction(async (transaction) => {
    const user = await createAccount(transaction, { name: input.name, email: input.email });
    const { token, tokenHash } = newToken();
    await transaction.passwordLink.create({
      data: { tokenHash, userId: user.id, expiresAt: daysFromNow(PASSWORD_LINK_DAYS) },
    });
    return {
      passwordPath: `/set-password/${token}`,
      apiToken: input.withApiToken ? await createApiToken(transaction, user.id) : null,
    };
  });
}

export async function setPassword(input: { token: string; password: string }): Promise<{ email: string }> {
  const passwordHash = await hashPassword(input.password);
  const where = { tokenHash: hashToken(input.token), expiresAt: { gt: new Date() } };
  return db().$transaction(async (transaction) => {
    const link = await transaction.passwordLink.findFirst({ where });
    // Of two uses at once, only one deletes the row.
    const { count } = await transaction.passwordLink.deleteMany({ where });
    if (!link || count === 0) throw new Refusal("not-found", "This link is wrong, used or out of date.");
    return transaction.user.update({
      where: { id: link.userId },
      data: { passwordHash, signIns: { deleteMany: {} } },
      select: { email: true },
    });
  });
}

/** The caller and their teams, their own first. */
export async function describeAccount(caller: Caller) {
  const memberships = await db().membership.findMany({
    where: { userId: caller.id },
    orderBy: [{ role: "asc" }, { createdAt: "asc" }],
    select: { role: true, team: { select: { id: true, name: true } } },
  });
  return { ...caller, teams: memberships.map(({ team, role }) => ({ ...team, role })) };
}
