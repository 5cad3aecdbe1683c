import { isRecord } from "@fixity/model";
import { peopleOf, type ProjectAccess } from "../access/policy";
import { db, type Transaction } from "../db/client";
import type { NotificationKind } from "../db/generated/client";
import { invalidField, notFound } from "../refusal";
import type { Anchor } from "../schemas/anchor";
import { record } from "./audit";
import { withNews, type News } from "./inbox";
import { newestFirst, type Paged } from "./page";
import { storedDocument } from "./revisions";
import { idOf, nameOnly } from "./rows";

type Commenter = ProjectAccess<"comment">;
type Words = { body: string; mentions: string[] };

const TABLES = { member: "members", node: "nodes", joint: "joints", wall: "walls", result: "analyses" };

async function findThreads(query: { where: { projectId: string }; take?: number }) {
  const threads = await db().thread.findMany({
    ...query,
    include: { resolvedBy: nameOnly, comments: { orderBy: { id: "asc" }, include: { author: nameOnly } } },
  });
  return threads.map((thread) => ({ ...thread, revision: thread.revisionNumber, anchor: thread.anchor as Anchor }));
}

export function listThreads({ projectId }: ProjectAccess, { page, resolved }: Paged & { resolved?: boolean }) {
  const resolvedAt = resolved === undefined ? undefined : resolved ? { not: null } : null;
  return findThreads(newestFirst({ projectId, resolvedAt }, page));
}

export async function getThread({ projectId }: ProjectAccess, { threadId }: { threadId: string }) {
  const where = { projectId, id: idOf("thread", threadId) };
  const [thread] = await findThreads({ where });
  if (!thread) throw notFound("thread");
  return thread;
}

async function checkAnchor(access: Commenter, revision: number, { kind, id, runId }: Anchor): Promise<void> {
  const document = await storedDocument(access, revision);
  if (kind === "result" && runId === undefined) throw invalidField("anchor", "A comment on a result needs its runId.");
  if (runId !== undefined) {
    const where = { id: idOf("run", runId), projectId: access.projectId, revisionNumber: revision };
    if (!(await db().run.count({ where }))) throw invalidField("anchor", `That is not a run of revision ${revision}.`);
  }
  if (kind === "model" || (kind === "result" && id === undefined)) return;
  const table = isRecord(document) && document[TABLES[kind]];
  if (id === undefined) throw invalidField("anchor", `A comment on a ${kind} needs its id.`);
  if (!isRecord(table) || !Object.hasOwn(table, id)) {
    throw invalidField("anchor", `Revision ${revision} has no ${JSON.stringify(id)} among its ${TABLES[kind]}.`);
  }
}

/** Whoever wrote or was mentioned in the thread before hears of a reply. */
async function addComment(
  transaction: Transaction,
  access: Commenter,
  threadId: string,
  { body, mentions }: Words,
): Promise<News> {
  const people = new Set((await peopleOf(access, transaction)).map(({ id }) => id));
  if (!mentions.every((id) => people.has(id))) {
    throw invalidField("mentions", "Only someone who can open the project can be mentioned.");
  }
  const earlier = await transaction.comment.findMany({ where: { threadId } });
  await transaction.comment.create({
    data: { threadId, authorId: access.userId, body, mentions: [...new Set(mentions)] },
  });
  const to = new Map<string, NotificationKind>();
  for (const id of earlier.flatMap((comment) => [comment.authorId, ...comment.mentions])) to.set(id, "reply");
  for (const id of mentions) to.set(id, "mention");
  return { subjectId: threadId, text: body, to };
}

export async function startThread(
  access: Commenter,
  input: Words & { revision: number; anchor: Anchor; view: string },
) {
  const { revision, anchor, view } = input;
  await checkAnchor(access, revision, anchor);
  const threadId = await withNews(access, async (transaction) => {
    const { id } = await transaction.thread.create({
      data: { projectId: access.projectId, revisionNumber: revision, anchor, view },
    });
    await record(transaction, access, "comment.started", `commented on revision ${revision}`);
    return addComment(transaction, access, id, input);
  });
  return getThread(access, { threadId });
}

export async function replyToThread(access: Commenter, input: Words & { threadId: string }) {
  const { id, revision } = await getThread(access, input);
  await withNews(access, async (transaction) => {
    await record(transaction, access, "comment.replied", `replied to a comment on revision ${revision}`);
    return addComment(transaction, access, id, input);
  });
  return getThread(access, input);
}

export async function resolveThread(access: Commenter, input: { threadId: string; resolved: boolean }) {
  const { id, revision } = await getThread(access, input);
  const { resolved } = input;
  await db().$transaction(async (transaction) => {
    const { count } = await transaction.thread.updateMany({
      where: { id, resolvedAt: resolved ? null : { not: null } },
      data: resolved
        ? { resolvedAt: new Date(), resolvedById: access.userId }
        : { resolvedAt: null, resolvedById: null },
    });
    const did = resolved ? "resolved" : "reopened";
    if (count > 0) await record(transaction, access, `comment.${did}`, `${did} a thread on revision ${revision}`);
  });
  return getThread(access, input);
}
