/** The entry of the thread that solves a model, or points of its studies one after another. */
import { parentPort } from "node:worker_threads";
import { gzipSync } from "node:zlib";
import { runChecked, solvePoint, studiesOf, summarise, type SettledPoint } from "@fixity/engine";
import { keyFigures } from "@fixity/history";
import { parseModel, readJson, type Model } from "@fixity/model";
import type { SolverMessage, Task, Tasks } from "./messages";

const REPORT_EVERY_MS = 100;

const tell = (message: SolverMessage) => parentPort?.postMessage(message);

let last: { text: string; checked: ReturnType<typeof parseModel> } | undefined;

function checkedModel(text: string) {
  if (last?.text !== text) last = { text, checked: parseModel(readJson(text).value) };
  return last.checked;
}

const pointsOf = (model: Model) =>
  studiesOf(model).flatMap(({ id, points }) => Array.from({ length: points }, (_, index) => ({ id, index })));

function solveOnePoint({ text, number }: Tasks["point"]["task"]): string {
  const checked = checkedModel(text);
  const { id, index } = pointsOf(checked.model)[number];
  return JSON.stringify(solvePoint(checked, id, index));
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

  // The fastest level: a result is mostly digits, which the slower ones hardly pack better.
  const gzip = gzipSync(JSON.stringify(result), { level: 1 });
  const digest = { summary: summarise(result), figures: keyFigures(checked.model, result) };
  return { ...JSON.parse(JSON.stringify(digest)), gzip };
}

// What is thrown here ends the thread, and reaches the worker as its error.
parentPort?.on("message", async (task: Task) =>
  tell({ answer: "number" in task ? solveOnePoint(task) : await solveRun(task) }),
);
