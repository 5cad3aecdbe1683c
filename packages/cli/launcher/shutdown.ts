/** Undoes the steps of a start, last first, whether the start finished, failed or was interrupted. */
export class Shutdown {
  readonly #steps: (() => unknown)[] = [];

  add(step: () => unknown): void {
    this.#steps.unshift(step);
  }

  async run(onError: (error: unknown) => void): Promise<void> {
    for (const step of this.#steps.splice(0)) await Promise.resolve().then(step).catch(onError);
  }
}

/** The handlers stay, as npm passes Ctrl-C on and so it arrives twice. */
export function stopSignal(): AbortSignal {
  const asked = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => asked.abort());
  // A closed terminal or pipe must not cut the orderly stop short.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => undefined);
  return asked.signal;
}
