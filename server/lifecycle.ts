/** The side of a web or worker process that faces the launcher. */
import { withDeadline } from "./deadline";
import { logError } from "./log";

export const STOP_WITHIN_MS = 5000;

export function reportReady(): void {
  if (process.connected) process.send?.("ready");
}

/** The launcher asks by closing the channel, so a launcher that is killed stops its processes just the same. */
export function stopWhenAsked(stop: () => Promise<void>): void {
  let stopping: Promise<void> | undefined;
  const stopOnce = () => {
    stopping ??= withDeadline(STOP_WITHIN_MS, stop())
      .catch((error) => logError(`${process.title} did not stop in good order`, error))
      .finally(() => process.exit(0));
  };
  for (const event of ["disconnect", "SIGINT", "SIGTERM"]) process.on(event, stopOnce);
  if (!process.connected) stopOnce();
}
