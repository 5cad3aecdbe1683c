import { ENGINE_VERSION } from "@fixity/engine";
import { db } from "../db/client";
import { nameOnly } from "./rows";

type RevisionKey = { projectId: string; number: number };

/** A look-up of decisions. Of a revision's reviews, the last that a reviewer decided counts; no other revision's does. */
export async function decisionsOf(projectIds: string[]) {
  const decisions = await db().decision.findMany({
    where: { verdict: { not: "withdrawn" }, review: { projectId: { in: projectIds } } },
    orderBy: [{ createdAt: "asc" }, { reviewId: "asc" }],
    include: { author: nameOnly, review: true },
  });
  const latest = new Map(decisions.map((each) => [`${each.review.projectId} ${each.review.revisionNumber}`, each]));
  return ({ projectId, number }: RevisionKey) => latest.get(`${projectId} ${number}`);
}

export async function approvalsOf(projectIds: string[]) {
  const decisionOn = await decisionsOf(projectIds);
  return (revision: RevisionKey) => {
    const decision = decisionOn(revision);
    if (decision?.verdict !== "approved") return null;
    const {
      reviewId,
      author,
      createdAt,
      review: { hash, engine },
    } = decision;
    return { reviewId, by: author, at: createdAt, hash, engine, isCurrentEngine: engine === ENGINE_VERSION };
  };
}
