import type { Ring } from "./events";

export interface OpenStream {
  hear(ring: Ring): void;
  end(): void;
}

// Next loads this module once for each bundle, and the web server's own entry once more.
const shared = globalThis as { fixityStreams?: Set<OpenStream> };

export const openStreams = () => (shared.fixityStreams ??= new Set());

/** Their clients connect again by themselves. */
export function endStreams(): void {
  for (const stream of openStreams()) stream.end();
}
