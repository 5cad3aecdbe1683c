import { db } from "../db/client";
import { callerFields, type Caller } from "./caller";
import { passwordMatches } from "./passwords";
import { daysFromNow, hashToken, newToken } from "./tokens";

export const SIGN_IN_DAYS = 30;

/** The token of a new sign-in, or null for a wrong address or password. */
export async function signIn(email: string, password: string): Promise<string | null> {
  const user = await db().user.findUnique({ where: { email } });
  if (!(await passwordMatches(user?.passwordHash, password)) || !user) return null;
  const { token, tokenHash } = newToken();
  await db().signIn.deleteMany({ where: { userId: user.id, expiresAt: { lte: new Date() } } });
  await db().signIn.create({ data: { tokenHash, userId: user.id, expiresAt: daysFromNow(SIGN_IN_DAYS) } });
  return token;
}

export function signedInCaller(token: string): Promise<Caller | null> {
  return db().user.findFirst({
    where: { signIns: { some: { tokenHash: hashToken(token), expiresAt: { gt: new Date() } } } },
    select: callerFields,
  });
}

export async function signOut(token: string): Promise<void> {
  await db().signIn.deleteMany({ where: { tokenHash: hashToken(token) } });
}
