import { db, type Transaction } from "../db/client";
import { callerFields, type Caller } from "./caller";
import { hashToken, newToken } from "./tokens";

export async function createApiToken(transaction: Transaction, userId: string): Promise<string> {
  // The prefix lets a secret scanner, or a reader, tell what the token is.
  const { token, tokenHash } = newToken("fixity_");
  await transaction.apiToken.create({ data: { tokenHash, userId } });
  return token;
}

export function apiTokenCaller(token: string): Promise<Caller | null> {
  return db().user.findFirst({ where: { apiTokens: { some: { tokenHash: hashToken(token) } } }, select: callerFields });
}
