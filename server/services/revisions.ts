import { diffModels } from "@fixity/history";
import { readJson } from "@fixity/model";
import type { ProjectAccess, ViewAccess } from "../access/policy";
import { db, type Transaction } from "../db/client";
import type { Prisma } from "../db/generated/client";
import { notFound, Refusal } from "../refusal";
import { approvalsOf } from "./approvals";
import { record } from "./audit";
import type { Paged } from "./page";
import { lockProject, nameOnly } from "./rows";

export async function storedRevision({ projectId }: ViewAccess, number: number, transaction: Transaction = db()) {
  const revision = await transaction.revision.findUnique({ where: { projectId_number: { projectId, number } } });
  if (!revision) throw notFound("revision");
  return revision;
}

export const storedDocument = async (...key: Parameters<typeof storedRevision>) =>
  readJson((await storedRevision(...key)).text).value;

export async function requireRevision({ projectId }: ViewAccess, number: number, transaction: Transaction) {
  if ((await transaction.revision.count({ where: { projectId, number } })) === 0) throw notFound("revision");
}

async function findRevisions({ projectId }: ViewAccess, number: Prisma.IntFilter | number, take?: number) {
  const revisions = await db().revision.findMany({
    where: { projectId, number },
    orderBy: { number: "desc" },
    take,
    omit: { text: true },
    include: { author: nameOnly, label: true },
  });
  const approvalOf = await approvalsOf([projectId]);
  return revisions.map((row) => ({
    ...row,
    revision: row.number,
    name: row.label?.name ?? null,
    approval: approvalOf(row),
  }));
}

export async function getRevision(access: ViewAccess, { revision }: { revision: number }) {
  const { text } = await storedRevision(access, revision);
  return { ...(await findRevisions(access, revision))[0], text };
}

export const listRevisions = (access: ViewAccess, { page }: Paged<number>) =>
  findRevisions(access, { lt: page?.before }, page?.limit);

export const diffRevisions = async (access: ViewAccess, { from, to }: { from: number; to: number }) =>
  diffModels(await storedDocument(access, from), await storedDocument(access, to));

export const nameRevision = (
  access: ProjectAccess<"edit">,
  { revision: number, name }: { revision: number; name: string | null },
) =>
  db().$transaction(async (transaction) => {
    const { projectId } = access;
    await lockProject(transaction, projectId);
    await requireRevision(access, number, transaction);
    await transaction.revisionLabel.deleteMany({ where: { projectId, number } });
    if (name === null) return record(transaction, access, "revision.unnamed", `took the name off revision ${number}`);
    const holder = await transaction.revisionLabel.findFirst({ where: { projectId, name } });
    if (holder) throw new Refusal("conflict", `Revision ${holder.number} is already named “${name}”.`);
    await transaction.revisionLabel.create({ data: { projectId, number, name } });
    await record(transaction, access, "revision.named", `named revision ${number} “${name}”`);
  });
