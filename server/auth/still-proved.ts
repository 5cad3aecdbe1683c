import { db } from "../db/client";
import { unexpiredToken } from "./api-tokens";
import type { Caller } from "./caller";

/** For a request that lasts: whether its sign-in or token has been revoked, or has run out, since it began. */
export async function isStillProved({ proof: { kind, id } }: Caller): Promise<boolean> {
  const count =
    kind === "token"
      ? db().apiToken.count({ where: { id, ...unexpiredToken() } })
      : db().signIn.count({ where: { id, expiresAt: { gt: new Date() } } });
  return (await count) > 0;
}
