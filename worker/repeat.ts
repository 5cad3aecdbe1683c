import { setTimeout as sleep } from "node:timers/promises";
import { logError } from "@/server/log";

/** Does `task` now and after every pause, until `signal` aborts. A failure is logged and the next round tries again. */
export async function repeat(
  task: () => Promise<void>,
  { name, pauseMs, signal }: { name: string; pauseMs: number; signal: AbortSignal },
): Promise<void> {
  while (!signal.aborted) {
    await task().catch((error) => logError(`${name} failed`, error));
    await sleep(pauseMs, undefined, { signal }).catch(() => undefined);
  }
}
