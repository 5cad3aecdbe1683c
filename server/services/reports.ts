import type { z } from "zod";
import type { ProjectAccess, RunAccess } from "../access/policy";
import { countAttempt } from "../auth/rate-limits";
import { db } from "../db/client";
import type { Prisma } from "../db/generated/client";
import type { SentFile } from "../http/files";
import { logError } from "../log";
import { enqueueReports } from "../queue/producer";
import { notFound, Refusal } from "../refusal";
import type { AskedOptions, report } from "../schemas/report";
import { record } from "./audit";
import { hasLogo } from "./logos";
import { newestFirst, type Paged } from "./page";
import { getProject } from "./projects";
import { idOf, nameOnly } from "./rows";
import { approvalOfRun, finishedRun } from "./stored-run";

type Report = z.input<typeof report>;

/** How the review that a cover shows compares with the one that stands now. */
function coverOf(shown: string | null, standing: string | undefined): Report["cover"] {
  if (shown) return shown === standing ? "approved" : "withdrawn";
  return standing ? "approved-since" : "not-reviewed";
}

async function findReports({ runId }: RunAccess, query: Pick<Prisma.ReportFindManyArgs, "where" | "orderBy" | "take">) {
  const rows = await db().report.findMany({
    ...query,
    where: { ...query.where, runId },
    include: { author: nameOnly, run: { select: { revisionNumber: true } } },
  });
  const standing = (await approvalOfRun(runId))?.reviewId;
  return rows.map((row) => ({
    ...row,
    revision: row.run.revisionNumber,
    options: row.options as AskedOptions,
    status: row.status as Report["status"],
    progress: { fraction: row.progress, message: row.progressMessage },
    cover: row.status === "done" ? coverOf(row.approvedIn, standing) : null,
  }));
}

export const listReports = (access: RunAccess, { page }: Paged) => findReports(access, newestFirst({}, page));

export async function getReport(access: RunAccess, { reportId }: { reportId: string }) {
  const [found] = await findReports(access, { where: { id: idOf("report", reportId) } });
  if (!found) throw notFound("report");
  return found;
}

/** What the cover of a new report would show. */
export const describeCover = async (access: RunAccess) => ({
  approval: await approvalOfRun(access.runId),
  hasLogo: await hasLogo(access),
});

export async function startReport(access: RunAccess<ProjectAccess<"read">>, options: AskedOptions) {
  const { runId, userId } = access;
  const { revisionNumber } = await finishedRun(runId);
  await countAttempt({ reportsByAccount: userId });
  const { id } = await db().$transaction(async (transaction) => {
    await record(transaction, access, "run.reported", `asked for a report of revision ${revisionNumber}`);
    return transaction.report.create({ data: { runId, authorId: userId, options } });
  });
  // The row is the truth. If the queue misses this call, the worker's sweep finds the report.
  enqueueReports([id]).catch((error) => logError("A report waits for the queue", error));
  return { id };
}

export async function getReportFile(access: RunAccess, asked: { reportId: string }): Promise<SentFile> {
  const { id, status, error, cover, revision } = await getReport(access, asked);
  if (status === "failed") throw new Refusal("conflict", `This report failed. ${error}`);
  if (status !== "done") throw new Refusal("conflict", `This report is not ready: it is ${status}.`);
  if (cover === "withdrawn") {
    throw new Refusal("conflict", "The approval on this report's cover no longer stands. Make a new report.");
  }
  const { pdf } = await db().reportFile.findUniqueOrThrow({ where: { reportId: id } });
  return {
    name: `${(await getProject(access)).name} r${revision} report.pdf`,
    mediaType: "application/pdf",
    bytes: pdf,
  };
}
