/** Projects, revisions and runs, as callers see them. */
import type { RunSummary } from "@fixity/engine";
import { FIGURE_KINDS, type KeyFigure, type ModelDiff } from "@fixity/history";
import { z } from "zod";
import { PROJECT_ACTION_NAMES } from "../access/roles";
import { RunStatus } from "../db/generated/enums";
import { id, named, role, time } from "./common";

export const runStatus = z.enum(RunStatus);

const summary = z
  .custom<RunSummary>()
  .meta({ type: "object", description: "`analyses`, each with `id`, `type`, `status` and `verdict`." })
  .nullable();

const figureOf = { kind: z.enum(FIGURE_KINDS), analysis: z.string().nullable() };

const figure = z.object({
  ...figureOf,
  value: z.number().describe("Drift is a ratio, weight is in kg and fire time in minutes."),
  where: z.string().optional(),
  atLeast: z.boolean().optional().describe("The value is only a lower bound, as for a frame that outlasts the fire."),
}) satisfies z.ZodType<KeyFigure>;

export const figurePair = z.object({ ...figureOf, before: figure.optional(), after: figure.optional() });

const touched = z.object({ added: z.array(z.string()), removed: z.array(z.string()), changed: z.array(z.string()) });

export const diff = z.object({
  changes: z.array(
    z.object({
      kind: z.enum(["added", "removed", "changed"]),
      path: z.array(z.string()),
      group: z.string(),
      text: z.string(),
    }),
  ),
  members: touched,
  nodes: touched,
}) satisfies z.ZodType<ModelDiff>;

export const run = z.object({
  id,
  projectId: id,
  revision: z.number(),
  status: runStatus,
  progress: z.object({ fraction: z.number(), message: z.string() }),
  summary,
  figures: z.array(figure),
  error: z.string().nullable(),
  engine: z.string().nullable(),
  reused: z.boolean().describe("The team had solved the same model with the same engine, and this is that result."),
  author: named,
  createdAt: time,
  startedAt: time.nullable(),
  finishedAt: time.nullable(),
});

const approval = z
  .object({
    reviewId: id,
    by: named,
    at: time,
    hash: z.string(),
    engine: z.string(),
    isCurrentEngine: z.boolean().describe("False once the install's engine is no longer the one that was checked."),
  })
  .nullable();

export const revision = z.object({
  revision: z.number(),
  name: z.string().nullable(),
  message: z.string(),
  author: named,
  hash: z.string(),
  createdAt: time,
  mergedFrom: z.number().nullable(),
  restoredFrom: z.number().nullable(),
  approval,
});

export const saved = z.object({
  revision: z.number(),
  merged: z.boolean().describe("Whether it also holds what others saved since `base`."),
});

export const projectActions = z.array(z.enum(PROJECT_ACTION_NAMES));

export const project = z.object({
  id,
  name: z.string(),
  team: named,
  revision: z.number(),
  updatedAt: time,
  lastRun: z.object({ id, revision: z.number(), status: runStatus, summary }).nullable(),
  approval: approval.describe("Of the latest revision."),
  restricted: z.boolean(),
  archivedAt: time.nullable(),
  binnedAt: time.nullable(),
  role: role.nullable(),
  guest: z.boolean(),
  can: projectActions,
});
