import { Worker } from "node:worker_threads";
import type { Progress, Solution, SolverMessage } from "./messages";

/** The engine never yields. In a thread it cannot starve the queue's locks, and it can be ended at any moment. */
export async function solveInThread(
  text: string,
  { signal, onProgress }: { signal: AbortSignal; onProgress: (progress: Progress) => void },
): Promise<Solution> {
  signal.throwIfAborted();
  const thread = new Worker(new URL("./solver.mjs", import.meta.url), { workerData: text });
  const end = () => void thread.terminate();
  signal.addEventListener("abort", end);
  try {
    return await new Promise((resolve, reject) => {
      thread.on("message", (message: SolverMessage) =>
        "solution" in message ? resolve(message.solution) : onProgress(message.progress),
      );
      thread.on("error", reject);
      thread.on("exit", () => reject(new Error("the solver ended without a result")));
    });
  } finally {
    signal.removeEventListener("abort", end);
    await thread.terminate();
  }
}
