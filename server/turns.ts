// Next loads this module once for each bundle, and they should share the lines.
const shared = globalThis as { fixityTurns?: Map<string, Promise<unknown>> };

/** Starts `work` when all earlier work of this process under the same key has ended, well or badly. */
export function inTurn<T>(key: string, work: () => Promise<T>): Promise<T> {
  const lines = (shared.fixityTurns ??= new Map());
  const turn: Promise<T> = (lines.get(key) ?? Promise.resolve()).then(work, work).finally(() => {
    if (lines.get(key) === turn) lines.delete(key);
  });
  lines.set(key, turn);
  return turn;
}
