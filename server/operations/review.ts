import { z } from "zod";
import * as rules from "../access/rules";
import { Verdict } from "../db/generated/enums";
import { choice, message, reference, references, revisionNumber } from "../inputs";
import { byId, id, named, time } from "../schemas/common";
import { decideReview, getReview, listReviews, requestReview, withdrawReview } from "../services/reviews";
import { list, mutation, query } from "./operation";

const output = z.object({
  id,
  revision: z.number(),
  hash: z.string(),
  engine: z.string(),
  isCurrentEngine: z.boolean(),
  runIds: z.array(id),
  message: z.string(),
  requester: named,
  reviewer: named.nullable(),
  createdAt: time,
  status: z.enum(["open", ...Object.values(Verdict)]),
  decision: z.object({ author: named, message: z.string(), createdAt: time }).nullable(),
  canDecide: z.boolean(),
});

export const review = {
  list: list({
    summary: "The project's reviews",
    route: "GET /projects/{projectId}/reviews",
    rule: rules.project("read"),
    item: output,
    key: byId,
    read: listReviews,
  }),
  get: query({
    summary: "A review",
    route: "GET /projects/{projectId}/reviews/{reviewId}",
    rule: rules.project("read"),
    input: { reviewId: reference },
    output,
    handle: getReview,
  }),
  request: mutation({
    summary: "Ask for a review of a revision with its runs",
    route: "POST /projects/{projectId}/reviews",
    status: 201,
    rule: rules.project("edit"),
    input: {
      revision: revisionNumber,
      runIds: references("The runs").optional().describe("By default the revision's latest finished run."),
      reviewerId: reference.optional().describe("By default anyone who may review."),
      message,
    },
    output,
    handle: requestReview,
  }),
  decide: mutation({
    summary: "Approve, or ask for changes; never on one's own revision or request",
    route: "POST /projects/{projectId}/reviews/{reviewId}/decision",
    rule: rules.project("review"),
    input: { reviewId: reference, verdict: choice("The verdict", ["approved", "changesRequested"]), message },
    output,
    handle: decideReview,
  }),
  withdraw: mutation({
    summary: "Withdraw a request that is still open",
    route: "POST /projects/{projectId}/reviews/{reviewId}/withdraw",
    rule: rules.project("edit"),
    input: { reviewId: reference, message },
    output,
    handle: withdrawReview,
  }),
};
