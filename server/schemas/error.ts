import type { Clash } from "@fixity/history";
import { z } from "zod";
import { REFUSAL_STATUS } from "../refusal";
import { fileTrouble } from "./exchange";

const clash = z.object({
  id: z.string(),
  subject: z.string(),
  reason: z.string(),
  paths: z.array(z.array(z.string())),
  base: z.string(),
  mine: z.string(),
  theirs: z.string(),
}) satisfies z.ZodType<Clash>;

const fault = z.object({
  path: z.array(z.union([z.string(), z.number()])),
  message: z.string(),
  line: z.number().optional(),
  column: z.number().optional(),
});

export const errorBody = z.object({
  error: z.object({
    code: z.enum(Object.keys(REFUSAL_STATUS)),
    message: z.string(),
    faults: z.array(fault),
    latest: z.number().optional().describe("For a save that was not merged: the latest revision."),
    clashes: z.array(clash).optional().describe("For a save that was not merged: what a person must decide."),
    file: fileTrouble.optional().describe("For a file that was not imported."),
  }),
});
