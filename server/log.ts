export function describeError(error: unknown): string {
  // A refused connection to a name with several addresses has no message of its own.
  if (error instanceof AggregateError && !error.message) return describeError(error.errors[0]);
  return error instanceof Error ? error.message.trim() : String(error);
}

const QUIET_MS = 30_000;
let recent = { since: 0, lines: new Set<string>() };

/** Writes to stderr. An outage repeats the same failure many times a second, so repeats are left out for a while. */
export function logError(doing: string, error: unknown): void {
  const line = `${doing}: ${describeError(error)}`;
  if (Date.now() - recent.since > QUIET_MS) recent = { since: Date.now(), lines: new Set() };
  if (recent.lines.has(line)) return;
  recent.lines.add(line);
  console.error(`${new Date().toISOString()} ${line}`);
}
