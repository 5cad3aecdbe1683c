import { z } from "zod";
import { choice, prose, reference } from "../inputs";

/** What a comment thread is pinned to. */
export const anchor = z.strictObject(
  {
    kind: choice("The anchor's kind", ["model", "member", "node", "joint", "wall", "result"]),
    id: prose("The anchor's id", 500)
      .optional()
      .describe("Of the member, node, joint or wall; for a result, of the analysis."),
    runId: reference.optional().describe("A run of the thread's revision. A result needs one."),
  },
  { error: "The anchor must be an object with a kind, and may have an id and a runId." },
);

export type Anchor = z.output<typeof anchor>;
