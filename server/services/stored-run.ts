/** A run as its report and its workbook show it. The caller has been admitted to the run, or is the worker. */
import type { StoredRun } from "../converter/tasks";
import { db } from "../db/client";
import { Refusal } from "../refusal";
import { storedResult } from "../results/stored";
import { approvalsOf, decisionsOf } from "./approvals";
import { nameOnly } from "./rows";

export async function finishedRun(runId: string) {
  const run = await db().run.findUniqueOrThrow({
    where: { id: runId },
    select: { projectId: true, revisionNumber: true, status: true, engine: true },
  });
  if (run.status !== "done") throw new Refusal("conflict", `This run has no result: its status is ${run.status}.`);
  return run;
}

/** An approval is of one model on one engine, so it does not cover a run of that model by another. */
export async function approvalOfRun(runId: string) {
  const run = await db().run.findUniqueOrThrow({
    where: { id: runId },
    select: { engine: true, revision: { select: { projectId: true, number: true, hash: true } } },
  });
  const approval = (await approvalsOf([run.revision.projectId]))(run.revision);
  return approval?.engine === run.engine && approval.hash === run.revision.hash ? approval : null;
}

/** A request for changes is about the model, so it shows whichever engine ran it. */
async function refusalOf(projectId: string, number: number): Promise<StoredRun["approval"]> {
  const decision = (await decisionsOf([projectId]))({ projectId, number });
  if (decision?.verdict !== "changesRequested") return undefined;
  const { author, createdAt, review } = decision;
  return { outcome: "changes-requested", by: author.name, date: createdAt.toISOString(), engine: review.engine };
}

export async function storedRun(runId: string): Promise<StoredRun & { teamId: string; approvedIn: string | null }> {
  const { projectId, revisionNumber: number } = await finishedRun(runId);
  const { text, hash, author, project } = await db().revision.findUniqueOrThrow({
    where: { projectId_number: { projectId, number } },
    include: { author: nameOnly, project: { select: { name: true, team: nameOnly } } },
  });
  const approval = await approvalOfRun(runId);
  return {
    ...{ text, hash, revision: number, gzip: await storedResult(runId) },
    ...{ project: project.name, team: project.team.name, teamId: project.team.id, author: author.name },
    date: new Date().toISOString(),
    approval: approval
      ? { by: approval.by.name, date: approval.at.toISOString(), engine: approval.engine }
      : await refusalOf(projectId, number),
    approvedIn: approval?.reviewId ?? null,
  };
}
