import type { ProjectAccess } from "../access/policy";
import { db } from "../db/client";
import type { Prisma } from "../db/generated/client";
import { notFound, Refusal } from "../refusal";
import type { CheckedModel } from "./checked-model";
import type { Page } from "./page";

const revisionFields = {
  number: true,
  message: true,
  hash: true,
  createdAt: true,
  author: { select: { id: true, name: true } },
} satisfies Prisma.RevisionSelect;

function describeRevision(revision: Prisma.RevisionGetPayload<{ select: typeof revisionFields }>) {
  const { number, message, author, hash, createdAt } = revision;
  return { revision: number, message, author, hash, createdAt: createdAt.toISOString() };
}

export async function getRevision({ projectId }: ProjectAccess, number: number) {
  const revision = await db().revision.findUnique({
    where: { projectId_number: { projectId, number } },
    select: { ...revisionFields, text: true },
  });
  if (!revision) throw notFound("revision");
  return { ...describeRevision(revision), text: revision.text };
}

export async function listRevisions({ projectId }: ProjectAccess, page?: Page<number>) {
  const revisions = await db().revision.findMany({
    where: { projectId, number: { lt: page?.before } },
    orderBy: { number: "desc" },
    take: page?.limit,
    select: revisionFields,
  });
  return revisions.map(describeRevision);
}

export function saveRevision(
  { projectId, userId }: ProjectAccess<"edit">,
  { model, base, message }: { model: CheckedModel; base: number; message: string },
): Promise<{ revision: number }> {
  return db().$transaction(async (transaction) => {
    const { count } = await transaction.project.updateMany({
      where: { id: projectId, latestRevision: base },
      data: { latestRevision: { increment: 1 }, updatedAt: new Date() },
    });
    if (count === 0) {
      const { latestRevision } = await transaction.project.findUniqueOrThrow({ where: { id: projectId } });
      throw new Refusal(
        "conflict",
        `This change starts from revision ${base}, but the latest is ${latestRevision}. Nothing was saved.`,
      );
    }
    const { number } = await transaction.revision.create({
      data: {
        projectId,
        number: base + 1,
        parent: base,
        text: model.text,
        hash: model.hash,
        message,
        authorId: userId,
      },
      select: { number: true },
    });
    return { revision: number };
  });
}
