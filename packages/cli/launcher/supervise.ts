import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { logError } from "@/server/log";

export interface Part {
  /** As the subject of a sentence. */
  name: string;
  spawn(): ChildProcess;
  /** Resolves when the process is ready for work. `gone` aborts when nobody waits any longer. */
  ready(child: ChildProcess, gone: AbortSignal): Promise<unknown>;
  askToStop(child: ChildProcess): void;
  /** After this long it is killed. */
  stopWithinMs: number;
  /** What it said before it failed, where that does not reach the terminal. */
  lastWords?(): string;
}

const FIRST_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 10_000;

function launch(part: Part) {
  const child = part.spawn();
  const gone = new AbortController();
  const ended = once(child, "exit")
    .then(([code, signal]) => signal ?? `exit status ${code}`)
    .catch((error: Error) => error.message)
    .finally(() => gone.abort());
  const stop = async () => {
    if (gone.signal.aborted) return;
    part.askToStop(child);
    const overdue = setTimeout(() => child.kill("SIGKILL"), part.stopWithinMs);
    await ended;
    clearTimeout(overdue);
  };
  return { child, gone: gone.signal, ended, stop, since: Date.now() };
}

/** Starts a process, and starts it again whenever it ends. `ready` rejects if the first start fails. */
export function supervise(part: Part): { ready: Promise<unknown>; stop(): Promise<void> } {
  const stopping = new AbortController();
  let current = launch(part);

  async function keepRunning() {
    for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
      const cause = await current.ended;
      if (stopping.signal.aborted) return;
      logError(`${part.name} stopped and is being started again`, cause);
      if (Date.now() - current.since > LONGEST_PAUSE_MS) pause = FIRST_PAUSE_MS;
      await sleep(pause, undefined, { signal: stopping.signal }).catch(() => undefined);
      if (stopping.signal.aborted) return;
      try {
        current = launch(part);
      } catch (error) {
        logError(`${part.name} could not start`, error);
      }
    }
  }

  const failed = current.ended.then((cause) => {
    throw new Error(`${part.name} could not start (${cause}). ${part.lastWords?.() ?? ""}`.trim());
  });
  const started = part
    .ready(current.child, current.gone)
    .catch((error) => (current.gone.aborted ? failed : Promise.reject(error)));
  return {
    ready: Promise.race([started, failed]).then(() => void keepRunning()),
    stop() {
      stopping.abort();
      return current.stop();
    },
  };
}
