import { ENGINE_VERSION } from "@fixity/engine";
import { peopleOf, type ProjectAccess } from "../access/policy";
import { authorsOf, objectionToDecider } from "../access/reviewers";
import { db, type Transaction } from "../db/client";
import type { Decision, NotificationKind, Prisma, Verdict } from "../db/generated/client";
import { invalidField, notFound, Refusal } from "../refusal";
import { record } from "./audit";
import { withNews } from "./inbox";
import { newestFirst, type Paged } from "./page";
import { storedRevision } from "./revisions";
import { idOf, lockProject, nameOnly } from "./rows";

const DONE: Record<Verdict, string> = {
  approved: "approved",
  changesRequested: "asked for changes to",
  withdrawn: "withdrew the request to review",
};

async function findReviews(
  access: ProjectAccess,
  query: Pick<Prisma.ReviewFindManyArgs, "where" | "orderBy" | "take">,
) {
  const reviews = await db().review.findMany({
    ...query,
    include: { requester: nameOnly, reviewer: nameOnly, runs: true, decision: { include: { author: nameOnly } } },
  });
  const mayReview = (await peopleOf(access)).some(({ id, can }) => id === access.userId && can.includes("review"));
  return Promise.all(
    reviews.map(async (review) => ({
      ...review,
      revision: review.revisionNumber,
      runIds: review.runs.map(({ runId }) => runId),
      status: review.decision?.verdict ?? ("open" as const),
      isCurrentEngine: review.engine === ENGINE_VERSION,
      canDecide: mayReview && !review.decision && !objectionToDecider(review, await authorsOf(review), access.userId),
    })),
  );
}

export const listReviews = (access: ProjectAccess, { page }: Paged) =>
  findReviews(access, newestFirst({ projectId: access.projectId }, page));

export async function getReview(access: ProjectAccess, { reviewId }: { reviewId: string }) {
  const [review] = await findReviews(access, { where: { projectId: access.projectId, id: idOf("review", reviewId) } });
  if (!review) throw notFound("review");
  return review;
}

/** The runs asked for, or else the revision's latest; and the one engine that solved them. */
async function runsToReview(
  transaction: Transaction,
  { projectId }: ProjectAccess,
  revision: number,
  asked: string[] = [],
) {
  const finished = await transaction.run.findMany({
    where: { projectId, revisionNumber: revision, status: "done" },
    orderBy: { id: "desc" },
    select: { id: true, engine: true },
  });
  const runs = asked.length ? finished.filter(({ id }) => asked.includes(id)) : finished.slice(0, 1);
  if (runs.length < new Set(asked).size)
    throw invalidField("runIds", `Each run must be a finished run of revision ${revision}.`);
  const engine = runs.at(0)?.engine;
  if (!engine) throw new Refusal("conflict", `Revision ${revision} has no result to review. Run it first.`);
  if (runs.some((run) => run.engine !== engine))
    throw invalidField("runIds", "The runs must all be by one version of the engine.");
  return { engine, runs: { create: runs.map(({ id }) => ({ runId: id })) } };
}

export async function requestReview(
  access: ProjectAccess<"edit">,
  {
    revision,
    runIds,
    reviewerId,
    message,
  }: { revision: number; runIds?: string[]; reviewerId?: string; message: string },
) {
  const { projectId, userId } = access;
  const reviewId = await withNews(access, async (transaction) => {
    await lockProject(transaction, projectId);
    const { hash } = await storedRevision(access, revision, transaction);
    const subject = { projectId, revisionNumber: revision };
    const request = { ...subject, hash, requesterId: userId, reviewerId: reviewerId ?? null };
    const evidence = await runsToReview(transaction, access, revision, runIds);
    if (await transaction.review.count({ where: { ...subject, decision: null } })) {
      throw new Refusal("conflict", `A review of revision ${revision} is already open.`);
    }
    const authors = await authorsOf(request, transaction);
    const deciders = (await peopleOf(access, transaction)).filter(
      ({ id, can }) => can.includes("review") && !objectionToDecider(request, authors, id),
    );
    if (reviewerId !== undefined && deciders.length === 0) {
      throw invalidField(
        "reviewerId",
        "The reviewer must be able to review this project, and be neither you nor the revision's author.",
      );
    }
    const { id } = await transaction.review.create({ data: { ...request, ...evidence, message } });
    await record(transaction, access, "review.requested", `asked for a review of revision ${revision}`);
    return { subjectId: id, text: message, to: new Map(deciders.map(({ id }) => [id, "reviewRequested"])) };
  });
  return getReview(access, { reviewId });
}

/** The review's id is the decision's key, so of two at once only one is kept. */
async function close(
  transaction: Transaction,
  access: ProjectAccess,
  { id, revision, hash, engine }: Awaited<ReturnType<typeof getReview>>,
  { verdict, message }: Pick<Decision, "verdict" | "message">,
): Promise<void> {
  const data = { reviewId: id, authorId: access.userId, verdict, message };
  const { count } = await transaction.decision.createMany({ data, skipDuplicates: true });
  if (count === 0) throw new Refusal("conflict", "This review is already closed.");
  await record(
    transaction,
    access,
    `review.${verdict}`,
    `${DONE[verdict]} revision ${revision} (model ${hash}, engine ${engine})`,
  );
}

export async function decideReview(
  access: ProjectAccess<"review">,
  input: { reviewId: string; verdict: Extract<Verdict, NotificationKind>; message: string },
) {
  const review = await getReview(access, input);
  const authors = await authorsOf(review);
  const objection = objectionToDecider(review, authors, access.userId);
  if (objection) throw objection;
  await withNews(access, async (transaction) => {
    await close(transaction, access, review, input);
    const to = new Map([review.requesterId, ...authors].map((id) => [id, input.verdict]));
    return { subjectId: review.id, text: input.message, to };
  });
  return getReview(access, input);
}

export async function withdrawReview(access: ProjectAccess<"edit">, input: { reviewId: string; message: string }) {
  const review = await getReview(access, input);
  await db().$transaction((transaction) => close(transaction, access, review, { ...input, verdict: "withdrawn" }));
  return getReview(access, input);
}
