import { setTimeout as sleep } from "node:timers/promises";

/** Polls until `look` gives something truthy, and returns that. The limit only keeps a broken test from hanging. */
export async function waitFor<T>(
  what: string,
  look: () => T | Promise<T>,
): Promise<Exclude<T, false | null | undefined>> {
  for (const deadline = Date.now() + 100_000; Date.now() < deadline; await sleep(50)) {
    const found = await look();
    if (found) return found as Exclude<T, false | null | undefined>;
  }
  throw new Error(`Gave up waiting for ${what}.`);
}
