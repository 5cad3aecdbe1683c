import { studyCsv, type ResultDocument } from "@fixity/engine";
import { keyFigures, type KeyFigure } from "@fixity/history";
import { checkModel, formatList } from "@fixity/model";
import type { RunAccess, ViewAccess } from "../access/policy";
import { db } from "../db/client";
import type { Run } from "../db/generated/client";
import { Refusal } from "../refusal";
import { storedParts, storedResult, unpack } from "../results/stored";
import { storedDocument } from "./revisions";

/** The result document, as JSON text. */
export const getResultJson = async ({ runId }: RunAccess) => unpack(await storedResult(runId));

/** Under this size a second request would cost more than it saves. */
const SMALL_RESULT_BYTES = 256 * 1024;

export async function getOutline({ runId }: RunAccess) {
  const { outline, whole } = await storedParts(runId);
  if (outline.analyses.reduce((sum, { bytes }) => sum + bytes, 0) > SMALL_RESULT_BYTES) return outline;
  const { analyses }: ResultDocument = JSON.parse(await unpack(await whole()));
  return { ...outline, analyses: outline.analyses.map((each) => ({ ...each, result: analyses[each.id] })) };
}

/** One analysis's result, as gzipped JSON. */
export async function getPackedAnalysis({ runId }: RunAccess, asked: string) {
  const { outline, read } = await storedParts(runId);
  const found = outline.analyses.find(({ id }) => id === asked);
  if (found) return read(found.range);
  const ids = formatList(
    outline.analyses.map(({ id }) => id),
    20,
  );
  throw new Refusal("not-found", ids ? `This run has no such analysis, only ${ids}.` : "This run has no analyses.");
}

export const getResult = async (access: RunAccess) => JSON.parse(await getResultJson(access)) as ResultDocument;

export async function getStudyCsv(access: RunAccess, asked: string | undefined) {
  const studies = Object.entries((await getResult(access)).analyses).filter(([, { type }]) => type === "study");
  const ids = formatList(
    studies.map(([id]) => id),
    20,
  );
  if (asked === undefined && studies.length > 1)
    throw new Refusal("invalid", `This run has several studies. Give \`analysis\` as one of ${ids}.`);
  const [id, study] = studies.find(([each]) => each === (asked ?? each)) ?? [];
  if (!study)
    throw new Refusal("not-found", ids ? `This run has no such study, only ${ids}.` : "This run has no study.");
  if (study.status === "ok" && study.type === "study") return { id, csv: studyCsv(study) };
  throw new Refusal("conflict", `The study failed, so it has no points. ${study.verdict.text}`);
}

/** The worker stores them with the result. A run that is older than that gets them here, once. */
export async function figuresOf(access: ViewAccess, run: Run): Promise<KeyFigure[]> {
  if (run.status !== "done") return [];
  if (run.figures !== null) return run.figures as unknown as KeyFigure[];
  const checked = checkModel(await storedDocument(access, run.revisionNumber));
  const figures = checked.ok ? keyFigures(checked.model, await getResult({ ...access, runId: run.id })) : [];
  await db().run.update({ where: { id: run.id }, data: { figures: figures.map((figure) => ({ ...figure })) } });
  return figures;
}
