import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { setHelperThread } from "@fixity/numerics";
import type { StartHelper } from "@fixity/numerics";

/** Text, so that it needs no file beside whichever bundle starts it. */
const SERVE = `const { module, memory } = process.getBuiltinModule("node:worker_threads").workerData;
new WebAssembly.Instance(module, { env: { memory } }).exports.serve();`;

export const startHelperThread: StartHelper = (workerData) => {
  const thread = new Worker(SERVE, { eval: true, workerData, execArgv: [] });
  // The solver does every task itself that no helper takes, so it loses only time if this one cannot start.
  thread.on("error", (error) => process.emitWarning(`The solver's second thread failed: ${error.message}`));
  thread.unref();
};

/** Lets large factorisations use a second core, unless there is none or `FIXITY_SOLVER_THREADS` is 1. */
export function useSecondCore(): void {
  if (availableParallelism() > 1 && process.env.FIXITY_SOLVER_THREADS !== "1") setHelperThread(startHelperThread);
}
