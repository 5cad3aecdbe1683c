/** The entry of the thread that solves one model. */
import { parentPort, workerData } from "node:worker_threads";
import { gzipSync } from "node:zlib";
import { run, summarise } from "@fixity/engine";
import { readJson } from "@fixity/model";
import type { SolverMessage } from "./messages";

const REPORT_EVERY_MS = 100;

const tell = (message: SolverMessage) => parentPort?.postMessage(message);

let reportedAt = -Infinity;
const result = await run(readJson(workerData).value, {
  onProgress({ fraction, message }) {
    if (performance.now() - reportedAt < REPORT_EVERY_MS) return;
    reportedAt = performance.now();
    tell({ progress: { fraction, message } });
  },
});

// The fastest level: a result is mostly digits, which the slower ones hardly pack better.
const gzip = gzipSync(JSON.stringify(result), { level: 1 });
tell({ solution: { summary: JSON.parse(JSON.stringify(summarise(result))), gzip } });
