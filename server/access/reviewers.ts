/** The part of the policy that depends on a review: among those who may review, who may decide this one. */
import { db, type Transaction } from "../db/client";
import type { Review } from "../db/generated/client";
import { Refusal } from "../refusal";

type Request = Pick<Review, "projectId" | "revisionNumber" | "hash" | "requesterId" | "reviewerId">;

/** Whoever saved this same model, here or in an earlier revision: having another restore it does not make it theirs. */
export async function authorsOf({ projectId, hash, revisionNumber }: Request, transaction: Transaction = db()) {
  const where = { projectId, hash, number: { lte: revisionNumber } };
  return (await transaction.revision.findMany({ where, select: { authorId: true } })).map(({ authorId }) => authorId);
}

export function objectionToDecider(request: Request, authors: string[], userId: string): Refusal | null {
  if (authors.includes(userId)) return new Refusal("forbidden", "An author cannot review their own revision.");
  if (userId === request.requesterId) return new Refusal("forbidden", "Whoever asks for a review cannot give it.");
  if (request.reviewerId !== null && userId !== request.reviewerId) {
    return new Refusal("forbidden", "This review was asked of someone else.");
  }
  return null;
}
