import type { ProjectAccess } from "../access/policy";
import { db } from "../db/client";
import { pageOf, type Paged } from "./page";
import { nameOnly } from "./rows";

export const PRESENCE_RENEWED_MS = 15_000;

/** A server that is killed leaves its rows behind. */
const staleBefore = () => new Date(Date.now() - 3 * PRESENCE_RENEWED_MS);

/** `id` names one stream: a user may have several. */
export async function bePresent({ projectId, userId }: ProjectAccess, id: string): Promise<void> {
  const seenAt = new Date();
  await db().presence.upsert({ where: { id }, create: { id, projectId, userId, seenAt }, update: { seenAt } });
  await db().presence.deleteMany({ where: { projectId, seenAt: { lt: staleBefore() } } });
}

export async function beGone({ userId }: ProjectAccess, id: string): Promise<void> {
  await db().presence.deleteMany({ where: { id, userId } });
}

export async function listPresent({ projectId }: ProjectAccess, { page }: Paged = {}) {
  const where = { presences: { some: { projectId, seenAt: { gte: staleBefore() } } } };
  return pageOf(await db().user.findMany({ where, orderBy: { name: "asc" }, ...nameOnly }), page);
}
