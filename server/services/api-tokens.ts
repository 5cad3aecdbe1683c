import { createApiToken } from "../auth/api-tokens";
import type { Caller } from "../auth/caller";
import { daysFromNow } from "../auth/tokens";
import { db } from "../db/client";
import { notFound } from "../refusal";
import { newestFirst, type Paged } from "./page";
import { idOf } from "./rows";

export const listTokens = ({ id: userId }: Caller, { page }: Paged) =>
  db().apiToken.findMany({ ...newestFirst({ userId }, page), omit: { tokenHash: true } });

/** A token that makes another cannot give it a longer life than its own. */
export async function makeToken(
  { id: userId, proof }: Caller,
  { name, readOnly, days }: { name: string; readOnly: boolean; days: number | null },
) {
  const asked = days === null ? null : daysFromNow(days);
  const latest = proof.kind === "token" ? proof.expiresAt : null;
  const expiresAt = latest && (!asked || latest < asked) ? latest : asked;
  const { token, stored } = await createApiToken(db(), { userId, name, readOnly, expiresAt });
  return { ...stored, token };
}

export async function revokeToken({ id: userId }: Caller, { tokenId }: { tokenId: string }): Promise<void> {
  const { count } = await db().apiToken.deleteMany({ where: { userId, id: idOf("token", tokenId) } });
  if (count === 0) throw notFound("token");
}
