/** What the operator does from the command line, where there is no caller and the database is given. */
import { createApiToken } from "../auth/api-tokens";
import type { Database, Transaction } from "../db/client";
import { Refusal } from "../refusal";
import { createAccount } from "./accounts";
import { addressToVerify, newAddressLink } from "./addresses";
import { newPasswordLink } from "./passwords";

export const PASSWORD_LINK_DAYS = 7;

async function userAt(transaction: Transaction, email: string) {
  const user = await transaction.user.findFirst({ where: { email, deletedAt: null } });
  if (!user) throw new Refusal("not-found", `There is no account for ${email}.`);
  return user;
}

/** The account has no password until its holder follows the link. */
export function addAccount(database: Database, input: { name: string; email: string; withApiToken: boolean }) {
  return database.$transaction(async (transaction) => {
    const { id } = await createAccount(transaction, { name: input.name, email: input.email, verifiedAt: new Date() });
    return {
      passwordPath: await newPasswordLink(transaction, id, PASSWORD_LINK_DAYS),
      apiToken: input.withApiToken ? (await createApiToken(transaction, { userId: id })).token : null,
    };
  });
}

export function resetAccount(database: Database, input: { email: string; endTwoStep: boolean }): Promise<string> {
  return database.$transaction(async (transaction) => {
    const { id } = await userAt(transaction, input.email);
    if (input.endTwoStep) await transaction.twoStep.deleteMany({ where: { userId: id } });
    return newPasswordLink(transaction, id, PASSWORD_LINK_DAYS);
  });
}

export async function addressLinkFor(database: Database, email: string) {
  const user = await userAt(database, email);
  const address = await addressToVerify(database, user);
  return { address, path: await newAddressLink(database, user.id, address) };
}

export async function setOperator(database: Database, { email, isOperator }: { email: string; isOperator: boolean }) {
  const { id } = await userAt(database, email);
  await database.user.update({ where: { id }, data: { isOperator } });
}
