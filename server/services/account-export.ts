import { readJson } from "@fixity/model";
import { readableProjects } from "../access/policy";
import type { Caller } from "../auth/caller";
import { db } from "../db/client";
import { describeAccount } from "./accounts";
import { listTokens } from "./api-tokens";
import { listDevices } from "./devices";
import { listInbox } from "./inbox";
import { nameOnly } from "./rows";

/** What the caller wrote or asked for, in the projects that they can still open. */
async function contributions(caller: Caller) {
  const [authorId, project] = [caller.id, readableProjects(caller)];
  const revision = { project };
  return {
    account: await describeAccount(caller),
    devices: await listDevices(caller, {}),
    tokens: await listTokens(caller, {}),
    identities: await db().identity.findMany({ where: { userId: caller.id } }),
    inbox: await listInbox(caller, {}),
    runs: await db().run.findMany({ where: { authorId, revision }, omit: { lease: true, heartbeatAt: true } }),
    comments: await db().comment.findMany({ where: { authorId, thread: { revision } }, include: { thread: true } }),
    reviewsAsked: await db().review.findMany({
      where: { requesterId: authorId, revision },
      include: { decision: true },
    }),
    decisions: await db().decision.findMany({ where: { authorId, review: { revision } }, include: { review: true } }),
    library: await db().libraryItem.findMany({
      where: { authorId, team: { memberships: { some: { userId: authorId } } } },
    }),
  };
}

/** One JSON document, in pieces: all of a user's models at once might not fit in memory. */
export async function* exportAccount(caller: Caller): AsyncGenerator<string> {
  const keys = await db().revision.findMany({
    where: { authorId: caller.id, project: readableProjects(caller) },
    orderBy: { createdAt: "asc" },
    select: { projectId: true, number: true },
  });
  yield `${JSON.stringify(await contributions(caller)).slice(0, -1)},"revisions":[`;
  for (const [index, key] of keys.entries()) {
    const { text, ...revision } = await db().revision.findFirstOrThrow({ where: key, include: { project: nameOnly } });
    yield (index ? "," : "") + JSON.stringify({ ...revision, model: readJson(text).value });
  }
  yield "]}";
}
