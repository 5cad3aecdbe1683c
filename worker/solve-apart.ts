import { describeError, logError } from "@/server/log";
import { OverCap, overMemory, overTime, timeCapSeconds } from "./caps";
import type { GuardMessage } from "./guard";
import type { Progress, SolverMessage, Tasks } from "./messages";
import { endSolver, haveSolverReady, keepSolver, takeSolver } from "./solvers";

/** Something else ended the solver's process, so the work deserves another attempt, as after a lost worker. */
export class SolverLost extends Error {}

interface Options {
  signal: AbortSignal;
  onProgress?: (progress: Progress) => void;
  /** What the run has already taken of its time cap. */
  spentSeconds?: number;
}

/** In a process of its own a task cannot starve the queue's locks, and it can be ended at any moment. */
export async function solveApart<Kind extends keyof Tasks>(
  kind: Kind,
  task: Tasks[Kind]["task"],
  { signal, onProgress, spentSeconds = 0 }: Options,
): Promise<Tasks[Kind]["answer"]> {
  type Answer = Tasks[Kind]["answer"];
  signal.throwIfAborted();
  const leftMs = 1000 * (timeCapSeconds() - spentSeconds);
  if (leftMs <= 0) throw overTime();

  const solver = takeSolver();
  const over = new AbortController();
  let isReusable = false;
  try {
    return await new Promise<Answer>((resolve, reject) => {
      const overdue = setTimeout(() => reject(overTime()), leftMs);
      over.signal.addEventListener("abort", () => clearTimeout(overdue));
      signal.addEventListener("abort", () => reject(signal.reason), { signal: over.signal });
      solver.on("message", (message: GuardMessage<SolverMessage<Answer>>) => {
        if ("outOfMemory" in message) return reject(overMemory());
        if ("fault" in message) return reject(Object.assign(new Error(message.fault), { stack: message.stack }));
        if ("progress" in message) return onProgress?.(message.progress);
        isReusable = !message.isBloated;
        resolve(message.answer);
      });
      // Unlike `exit`, it comes after the last message.
      solver.on("close", (status, cause) => reject(new SolverLost(`its process ended (${cause ?? status})`)));
      solver.send({ kind, task });
    });
  } finally {
    over.abort();
    solver.removeAllListeners("message").removeAllListeners("close");
    if (isReusable) keepSolver(solver);
    else endSolver(solver);
    haveSolverReady();
  }
}

/** Logs why `what` failed, and words it for whoever asked for it. */
export function explain(what: string, error: unknown): string {
  logError(`${what} failed`, error instanceof Error && !(error instanceof OverCap) ? error.stack : error);
  return error instanceof OverCap ? error.message : `The solver stopped: ${describeError(error)}`;
}
