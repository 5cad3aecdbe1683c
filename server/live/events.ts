import { z } from "zod";
import { id, named } from "../schemas/common";
import { runStatus } from "../schemas/history";

/** Each says what has changed, for the client to read. Nothing is replayed: after `ready`, read everything again. */
export const liveEvent = z.discriminatedUnion("type", [
  z.object({ type: z.literal("ready") }),
  z.object({ type: z.literal("presence"), people: z.array(named) }),
  z.object({ type: z.literal("project") }),
  z.object({ type: z.literal("revision"), revision: z.number() }),
  z.object({ type: z.literal("run"), runId: id, status: runStatus }),
  z.object({ type: z.literal("comment"), threadId: id }),
  z.object({ type: z.literal("review"), reviewId: id }),
  z.object({ type: z.literal("closed") }).describe("Access is lost, and the stream ends."),
]);

export type LiveEvent = z.output<typeof liveEvent>;

/** What the database's triggers send: news of a project, or that a user's access has changed. */
export interface Ring {
  projectId?: string;
  event?: Exclude<LiveEvent, { type: "presence" }> | { type: "presence" };
  userId?: string;
}
