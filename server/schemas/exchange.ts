/** Imports and exports, as callers see them. */
import type { ImportNote } from "@fixity/exchange";
import { z } from "zod";
import type { FileTrouble } from "../converter/file-refusal";

export const notes = z.array(
  z.object({
    kind: z.enum(["taken", "converted", "left-out"]),
    message: z.string(),
    count: z.number().optional(),
    changesForces: z.boolean().optional(),
  }) satisfies z.ZodType<ImportNote>,
);

export const fileTrouble = z.object({
  faults: z.array(
    z.object({
      message: z.string(),
      sheet: z.string().optional(),
      row: z.number().optional(),
      column: z.string().optional().describe("Its letter."),
      line: z.number().optional(),
    }),
  ),
  question: z.enum(["decimal", "units"]).optional().describe("What you must say before the file can be read."),
  notes: notes.optional().describe("What would be left out, where that needs `consent`."),
}) satisfies z.ZodType<FileTrouble>;
