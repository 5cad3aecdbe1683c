/** Small pieces of queries that many services share. */
import type { Transaction } from "../db/client";
import { isId } from "../inputs";
import { notFound } from "../refusal";

export const nameOnly = { select: { id: true, name: true } } as const;

/** Postgres refuses a malformed id, which to the caller is one more that does not exist. */
export function idOf(thing: string, id: string): string {
  if (!isId(id)) throw notFound(thing);
  return id.toLowerCase();
}

/** Until the transaction ends, whoever else wants to change the team's members waits. */
export async function lockTeam(transaction: Transaction, teamId: string): Promise<void> {
  await transaction.$executeRaw`SELECT FROM "Team" WHERE id = ${teamId}::uuid FOR NO KEY UPDATE`;
}

export async function lockProject(transaction: Transaction, projectId: string) {
  await transaction.$executeRaw`SELECT FROM "Project" WHERE id = ${projectId}::uuid FOR NO KEY UPDATE`;
  return transaction.project.findUniqueOrThrow({ where: { id: projectId } });
}

/** The filter for text that holds `words`, in any case. Prisma leaves LIKE's wildcards as they are. */
export const holding = (words: string) => ({
  contains: words.replace(/[\\%_]/g, "\\$&"),
  mode: "insensitive" as const,
});
