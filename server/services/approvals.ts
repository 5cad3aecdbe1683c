import { ENGINE_VERSION } from "@fixity/engine";
import { db } from "../db/client";
import { nameOnly } from "./rows";

type RevisionKey = { projectId: string; number: number };

/** A look-up of approvals. Of a revision's reviews, the last that a reviewer decided counts; no other revision's does. */
export async function approvalsOf(projectIds: string[]) {
  const decisions = await db().decision.findMany({
    where: { verdict: { not: "withdrawn" }, review: { projectId: { in: projectIds } } },
    orderBy: [{ createdAt: "asc" }, { reviewId: "asc" }],
    include: { author: nameOnly, review: true },
  });
  const latest = new Map(decisions.map((each) => [`${each.review.projectId} ${each.review.revisionNumber}`, each]));
  return ({ projectId, number }: RevisionKey) => {
    const decision = latest.get(`${projectId} ${number}`);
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
