/**
 * The entry of a solver's process. Its argument is its memory cap in MB.
 * The engine never yields, so it runs in a thread while this one watches. A thread's own limits leave out typed arrays
 * and WebAssembly, and only a process gives all its memory back, whatever ends it.
 */
import { Worker } from "node:worker_threads";

const WATCH_EVERY_MS = 20;
/** Below the cap, so that garbage is collected before it can count against a run. */
const HEAP_SHARE = 0.8;
/** WebAssembly's memory never shrinks, and what one task leaves behind must not count against the next. */
const MOST_KEPT_MB = 400;

export type GuardMessage<Told> =
  (Told & { isBloated: boolean }) | { outOfMemory: true } | { fault: string; stack?: string };

process.title = "fixity solver";
const capMb = Number(process.argv[2]);
const usedMb = () => process.memoryUsage.rss() / 2 ** 20;

// `process.exit` would wait for a thread that is deep in native code.
const die = () => process.kill(process.pid, "SIGKILL");
const dieOf = (cause: GuardMessage<never>) => process.send?.(cause, die);

const thread = new Worker(new URL("./solver.mjs", import.meta.url), {
  resourceLimits: { maxOldGenerationSizeMb: HEAP_SHARE * capMb },
});
let watch: NodeJS.Timeout | undefined;

process.on("message", (task) => {
  watch = setInterval(() => usedMb() > capMb && dieOf({ outOfMemory: true }), WATCH_EVERY_MS);
  thread.postMessage(task);
});
thread.on("message", (told: object) => {
  if ("answer" in told) clearInterval(watch);
  process.send?.({ ...told, isBloated: usedMb() > Math.min(MOST_KEPT_MB, capMb / 2) });
});
thread.on("error", (error: NodeJS.ErrnoException) =>
  dieOf(
    error.code === "ERR_WORKER_OUT_OF_MEMORY" ? { outOfMemory: true } : { fault: error.message, stack: error.stack },
  ),
);

// A signal to the whole group is for the worker, which hands its runs back and then ends this process.
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => undefined);
process.on("disconnect", die);
if (!process.connected) die();
