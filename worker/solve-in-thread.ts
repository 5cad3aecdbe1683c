import { Worker } from "node:worker_threads";
import { describeError } from "@/server/log";
import type { Progress, SolverMessage, Tasks } from "./messages";

/** Starting a thread takes far longer than most points of a study, so one that has solved a point waits for the next. */
const IDLE_MS = 2000;
const idle = new Map<Worker, NodeJS.Timeout>();

function startThread(): Worker {
  const thread = new Worker(new URL("./solver.mjs", import.meta.url));
  return thread.on("error", () => idle.delete(thread));
}

function takeIdle(): Worker | undefined {
  const [thread] = idle.keys();
  clearTimeout(idle.get(thread));
  idle.delete(thread);
  return thread;
}

function keepIdle(thread: Worker): void {
  const dismiss = () => {
    idle.delete(thread);
    void thread.terminate();
  };
  idle.set(thread, setTimeout(dismiss, IDLE_MS));
}

/** The engine never yields. In a thread it cannot starve the queue's locks, and it can be ended at any moment. */
export async function solveInThread<Kind extends keyof Tasks>(
  kind: Kind,
  task: Tasks[Kind]["task"],
  { signal, onProgress }: { signal: AbortSignal; onProgress?: (progress: Progress) => void },
): Promise<Tasks[Kind]["answer"]> {
  signal.throwIfAborted();
  const thread = takeIdle() ?? startThread();
  const end = () => void thread.terminate();
  signal.addEventListener("abort", end);
  let isReusable = false;
  let fail: (error: unknown) => void = () => undefined;
  try {
    const answer = await new Promise<Tasks[Kind]["answer"]>((resolve, reject) => {
      fail = reject;
      thread.on("message", (message: SolverMessage<Tasks[Kind]["answer"]>) =>
        "answer" in message ? resolve(message.answer) : onProgress?.(message.progress),
      );
      thread.on("error", fail);
      thread.on("exit", () => reject(new Error("the solver ended without a result")));
      thread.postMessage(task);
    });
    isReusable = kind === "point" && !signal.aborted;
    return answer;
  } finally {
    signal.removeEventListener("abort", end);
    if (isReusable) keepIdle(thread.off("error", fail).removeAllListeners("message").removeAllListeners("exit"));
    else await thread.terminate();
  }
}

export function explain(error: unknown): string {
  if (error instanceof Error && "code" in error && error.code === "ERR_WORKER_OUT_OF_MEMORY") {
    return "The solver ran out of memory.";
  }
  return `The solver stopped: ${describeError(error)}`;
}
