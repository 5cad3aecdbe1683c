import { repeat } from "./repeat";

const HEARTBEAT_MS = 250;

/** Does `work` under a heartbeat. Its signal aborts when the worker stops, or when `beat` finds the lease gone. */
export async function whileHeld(
  { stopping, beat }: { stopping: AbortSignal; beat: () => Promise<boolean> },
  work: (signal: AbortSignal) => Promise<void>,
): Promise<void> {
  const over = new AbortController();
  const end = () => over.abort();
  stopping.addEventListener("abort", end, { signal: over.signal });
  if (stopping.aborted) end();

  const beating = repeat(
    async () => {
      if (!(await beat())) end();
    },
    { name: "A heartbeat", pauseMs: HEARTBEAT_MS, signal: over.signal },
  );
  try {
    await work(over.signal);
  } finally {
    end();
    await beating;
  }
}
