import type { TeamAccess } from "../access/policy";
import { db, type Transaction } from "../db/client";
import { newestFirst, type Paged } from "./page";
import { nameOnly } from "./rows";

type Subject =
  "team" | "member" | "invitation" | "library" | "project" | "sharing" | "revision" | "run" | "comment" | "review";

/**
 * Called in the transaction of the change itself, so that neither is kept without the other. `text` follows the
 * actor's name. It holds no address, as an entry outlives the accounts that it names.
 */
export async function record(
  transaction: Transaction,
  { teamId, projectId, userId }: { teamId: string; projectId?: string | null; userId: string },
  action: `${Subject}.${string}`,
  text: string,
): Promise<void> {
  await transaction.auditEntry.createMany({ data: { teamId, projectId, actorId: userId, action, text } });
}

export const listAudit = ({ teamId }: TeamAccess<"manage">, { page }: Paged) =>
  db().auditEntry.findMany({ ...newestFirst({ teamId }, page), include: { actor: nameOnly, project: nameOnly } });
