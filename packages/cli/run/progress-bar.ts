import type { RunProgress } from "@fixity/engine";

/** On stderr, and only if that is a terminal. */
export async function progressBar(): Promise<{ show(progress: RunProgress): void; stop(): void } | undefined> {
  if (!process.stderr.isTTY) return undefined;
  const { default: bars } = await import("cli-progress");
  const options = { format: "{bar} {percentage}%  {message}", barsize: 24, clearOnComplete: true, linewrap: true };
  const bar = new bars.SingleBar(options, bars.Presets.shades_classic);
  bar.start(100, 0, { message: "" });
  return { show: ({ fraction, message }) => bar.update(100 * fraction, { message }), stop: () => bar.stop() };
}
