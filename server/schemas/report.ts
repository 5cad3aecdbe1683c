import { z } from "zod";
import { REPORT_CASES, REPORT_PAPERS, REPORT_SECTIONS } from "@/packages/report/options";
import { choice, flag } from "../inputs";
import { id, named, time } from "./common";

/** As they are asked for, and as they are kept. */
export const reportOptions = z.object({
  sections: z
    .array(choice("Each section", REPORT_SECTIONS), { error: "The sections must be a list." })
    .min(1, "Choose at least one section.")
    .max(REPORT_SECTIONS.length, "Name each section once.")
    .optional()
    .describe("By default all."),
  cases: choice("The cases", REPORT_CASES).default("governing"),
  paper: choice("The paper", REPORT_PAPERS).default("A4"),
  logo: flag("The logo").default(true).describe("Puts the team's logo on the cover, if it has one."),
});
export type AskedOptions = z.output<typeof reportOptions>;

export const report = z.object({
  id,
  runId: id,
  revision: z.number(),
  options: reportOptions,
  status: z.enum(["queued", "running", "done", "failed"]),
  progress: z.object({ fraction: z.number(), message: z.string() }),
  error: z.string().nullable(),
  size: z.number().nullable().describe("Of the PDF, in bytes."),
  cover: z
    .enum(["approved", "not-reviewed", "approved-since", "withdrawn"])
    .nullable()
    .describe(
      "When done. `approved-since` still says “not reviewed”; `withdrawn` shows an approval that no longer stands, and cannot be downloaded.",
    ),
  author: named,
  createdAt: time,
  finishedAt: time.nullable(),
});
