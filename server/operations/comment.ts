import { z } from "zod";
import * as rules from "../access/rules";
import { flag, prose, reference, references, revisionNumber } from "../inputs";
import { anchor } from "../schemas/anchor";
import { byId, id, named, time } from "../schemas/common";
import { getThread, listThreads, replyToThread, resolveThread, startThread } from "../services/comments";
import { list, mutation, query } from "./operation";

const words = {
  body: prose("The comment", 10_000).min(1, "The comment must not be empty."),
  mentions: references("The mentions").default([]).describe("The ids of the people to tell."),
};

const thread = z.object({
  id,
  revision: z.number(),
  anchor,
  view: z.string(),
  createdAt: time,
  resolvedAt: time.nullable(),
  resolvedBy: named.nullable(),
  comments: z.array(z.object({ id, author: named, body: z.string(), mentions: z.array(id), createdAt: time })),
});

export const comment = {
  threads: list({
    summary: "The project's comment threads",
    route: "GET /projects/{projectId}/threads",
    rule: rules.project("read"),
    input: { resolved: flag("Resolved").optional() },
    item: thread,
    key: byId,
    read: listThreads,
  }),
  thread: query({
    summary: "A thread",
    route: "GET /projects/{projectId}/threads/{threadId}",
    rule: rules.project("read"),
    input: { threadId: reference },
    output: thread,
    handle: getThread,
  }),
  start: mutation({
    summary: "Start a thread",
    route: "POST /projects/{projectId}/threads",
    status: 201,
    rule: rules.project("comment"),
    input: {
      revision: revisionNumber,
      anchor: anchor.default({ kind: "model" }),
      view: prose("The view", 4000).default("").describe("The query of the page's address, which holds what it shows."),
      ...words,
    },
    output: thread,
    handle: startThread,
  }),
  reply: mutation({
    summary: "Reply in a thread",
    route: "POST /projects/{projectId}/threads/{threadId}/comments",
    status: 201,
    rule: rules.project("comment"),
    input: { threadId: reference, ...words },
    output: thread,
    handle: replyToThread,
  }),
  resolve: mutation({
    summary: "Resolve a thread, or reopen it",
    route: "PATCH /projects/{projectId}/threads/{threadId}",
    rule: rules.project("comment"),
    input: { threadId: reference, resolved: flag("Resolved") },
    output: thread,
    handle: resolveThread,
  }),
};
