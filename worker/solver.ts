/** The entry of the thread that solves models and points of studies, one after another. */
import { parentPort } from "node:worker_threads";
import { runChecked, solvePoint, studiesOf, summarise, type AnalysisResult, type SettledPoint } from "@fixity/engine";
import { keyFigures } from "@fixity/history";
import { parseModel, readJson, type Model } from "@fixity/model";
import { packResult } from "@/server/results/pack";
import { useSecondCore } from "./helper-thread";
import type { Order, SolverMessage, Tasks } from "./messages";

const REPORT_EVERY_MS = 100;

useSecondCore();

const tell = (message: SolverMessage) => parentPort?.postMessage(message);

let last: { text: string; checked: ReturnType<typeof parseModel> } | undefined;

function checkedModel(text: string) {
  if (last?.text !== text) last = { text, checked: parseModel(readJson(text).value) };
  return last.checked;
}

const pointsOf = (model: Model) =>
  studiesOf(model).flatMap(({ id, points }) => Array.from({ length: points }, (_, index) => ({ id, index })));

async function solveOnePoint({ text, number }: Tasks["point"]["task"]): Promise<string> {
  const checked = checkedModel(text);
  const { id, index } = pointsOf(checked.model)[number];
  return JSON.stringify(solvePoint(checked, id, index));
}

const isMishap = ({ code }: { code: string }) => code === "crashed" || code === "internal";

function hadMishap(result: AnalysisResult): boolean {
  if (result.status === "failed") return isMishap(result.error);
  return result.type === "study" && result.points.some(({ gaps }) => gaps.some(isMishap));
}

async function solveRun({ text, outcomes }: Tasks["run"]["task"]): Promise<Tasks["run"]["answer"]> {
  const checked = checkedModel(text);
  const places = pointsOf(checked.model);
  if (outcomes.length === 0 && places.length > 0) return { points: places.length };
  const points = new Map(studiesOf(checked.model).map(({ id }): [string, SettledPoint[]] => [id, []]));
  outcomes.forEach((outcome, number) => points.get(places[number].id)?.push(JSON.parse(outcome)));

  let reportedAt = -Infinity;
  const result = await runChecked(checked, {
    points,
    onProgress({ fraction, message }) {
      if (performance.now() - reportedAt < REPORT_EVERY_MS) return;
      reportedAt = performance.now();
      tell({ progress: { fraction, message } });
    },
  });

  const { gzip, outline } = packResult(result);
  const digest = { summary: summarise(result), figures: keyFigures(checked.model, result) };
  const isRepeatable = !Object.values(result.analyses).some(hadMishap);
  return { ...JSON.parse(JSON.stringify(digest)), gzip, outline: JSON.stringify(outline), isRepeatable };
}

const SOLVERS: { [Kind in keyof Tasks]: (task: Tasks[Kind]["task"]) => Promise<Tasks[Kind]["answer"]> } = {
  run: solveRun,
  point: solveOnePoint,
};

const carryOut = <Kind extends keyof Tasks>({ kind, task }: Order<Kind>) => SOLVERS[kind](task);

// What is thrown here ends the thread, and reaches the worker as its error.
parentPort?.on("message", async (order: Order) => tell({ answer: await carryOut(order) }));
