import { z } from "zod";
import * as rules from "../access/rules";
import { NotificationKind } from "../db/generated/enums";
import { flag, references } from "../inputs";
import { byId, done, id, named, time } from "../schemas/common";
import { countUnread, listInbox, markRead } from "../services/inbox";
import { feed, mutation, query } from "./operation";

export const inbox = {
  list: feed({
    summary: "Mentions, replies and reviews",
    route: "GET /inbox",
    rule: rules.account,
    input: { unread: flag("Unread").optional().describe("True for the unread alone.") },
    item: z.object({
      id,
      kind: z.enum(NotificationKind),
      headline: z.string(),
      text: z.string(),
      actor: named,
      project: named,
      subjectId: id.describe("The thread or the review."),
      path: z.string().describe("The page that shows it."),
      createdAt: time,
      readAt: time.nullable(),
    }),
    key: byId,
    read: listInbox,
  }),
  unread: query({
    summary: "How many are unread",
    route: "GET /inbox/unread",
    rule: rules.account,
    output: z.object({ count: z.number() }),
    handle: countUnread,
  }),
  markRead: mutation({
    summary: "Mark some as read, or without `ids` all",
    route: "POST /inbox/read",
    rule: rules.account,
    input: { ids: references("The ids").optional() },
    output: done,
    handle: markRead,
  }),
};
