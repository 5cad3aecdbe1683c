/** The entry of the thread that solves one model. */
import { parentPort, workerData } from "node:worker_threads";
import { gzipSync } from "node:zlib";
import { run, summarise } from "@fixity/engine";
import { keyFigures } from "@fixity/history";
import { parseModel, readJson } from "@fixity/model";
import type { SolverMessage } from "./messages";

const REPORT_EVERY_MS = 100;

const tell = (message: SolverMessage) => parentPort?.postMessage(message);

let reportedAt = -Infinity;
const document = readJson(workerData).value;
const result = await run(document, {
  onProgress({ fraction, message }) {
    if (performance.now() - reportedAt < REPORT_EVERY_MS) return;
    reportedAt = performance.now();
    tell({ progress: { fraction, message } });
  },
});

// The fastest level: a result is mostly digits, which the slower ones hardly pack better.
const gzip = gzipSync(JSON.stringify(result), { level: 1 });
const digest = { summary: summarise(result), figures: keyFigures(parseModel(document).model, result) };
tell({ solution: { ...JSON.parse(JSON.stringify(digest)), gzip } });
