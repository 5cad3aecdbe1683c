import { peopleOf, readableProjects, type ProjectAccess } from "../access/policy";
import type { Caller } from "../auth/caller";
import { db, type Transaction } from "../db/client";
import type { NotificationKind, Prisma } from "../db/generated/client";
import { notificationMail } from "../mail/messages";
import { sendMail } from "../mail/send";
import { newestFirst, type Paged } from "./page";
import { idOf, nameOnly } from "./rows";

const KINDS: Record<NotificationKind, { did: string; about: "thread" | "review" }> = {
  mention: { did: "mentioned you in", about: "thread" },
  reply: { did: "replied in", about: "thread" },
  reviewRequested: { did: "asks you to review", about: "review" },
  approved: { did: "approved a revision of", about: "review" },
  changesRequested: { did: "asks for changes to", about: "review" },
};

const withNames = { actor: nameOnly, project: nameOnly };

function describe(notification: Prisma.NotificationGetPayload<{ include: typeof withNames }>) {
  const { kind, actor, project, subjectId } = notification;
  const { did, about } = KINDS[kind];
  return {
    ...notification,
    headline: `${actor.name} ${did} “${project.name}”`,
    path: `/projects/${project.id}?tab=review&${about}=${subjectId}`,
  };
}

export interface News {
  /** The thread or the review. */
  subjectId: string;
  text: string;
  /** Why each user is told. */
  to: Map<string, NotificationKind>;
}

/** Makes a change and tells of it: in inboxes with the change itself, and by mail once it is committed. */
export async function withNews(
  access: ProjectAccess,
  change: (transaction: Transaction) => Promise<News>,
): Promise<string> {
  const { projectId, userId: actorId } = access;
  const { subjectId, told } = await db().$transaction(async (transaction) => {
    const { subjectId, text, to } = await change(transaction);
    const data = (await peopleOf(access, transaction)).flatMap(({ id: userId }) => {
      const kind = to.get(userId);
      return kind && userId !== actorId ? { userId, actorId, projectId, kind, subjectId, text } : [];
    });
    const include = { ...withNames, user: { select: { email: true } } };
    return { subjectId, told: await transaction.notification.createManyAndReturn({ data, include }) };
  });
  for (const notification of told) {
    const { headline, text, path } = describe(notification);
    sendMail(notification.user.email, notificationMail(headline, text, path));
  }
  return subjectId;
}

/** What is about a project goes from the inbox when access to the project does. */
const inboxOf = (caller: Caller) => ({ userId: caller.id, project: readableProjects(caller) });

export async function listInbox(caller: Caller, { page, unread }: Paged & { unread?: boolean }) {
  const where = { ...inboxOf(caller), readAt: unread ? null : undefined };
  return (await db().notification.findMany({ ...newestFirst(where, page), include: withNames })).map(describe);
}

export const countUnread = async (caller: Caller) => ({
  count: await db().notification.count({ where: { ...inboxOf(caller), readAt: null } }),
});

export async function markRead({ id: userId }: Caller, { ids }: { ids?: string[] }): Promise<void> {
  await db().notification.updateMany({
    where: { userId, readAt: null, id: { in: ids?.map((id) => idOf("notification", id)) } },
    data: { readAt: new Date() },
  });
}
