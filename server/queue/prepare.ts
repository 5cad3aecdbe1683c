import { once } from "node:events";
import { withDeadline } from "../deadline";
import { describeError } from "../log";
import { openQueue, type QueuePlace } from "./backend";

/** Makes the queue's tables, or proves that Redis answers, before any process depends on it. */
export async function prepareQueue(place: QueuePlace): Promise<void> {
  const queue = openQueue(place, { migrate: true });
  queue.on("error", () => undefined);
  try {
    // A Redis client reports a refusal as an event and goes on trying. `once` rejects on that event.
    await withDeadline(60_000, Promise.race([queue.waitUntilReady(), once(queue, "ioredis:close")]));
  } catch (error) {
    const where = place.redisUrl ? `Redis at ${new URL(place.redisUrl).host}` : "the database";
    throw new Error(`Cannot open the queue in ${where}: ${describeError(error)}`);
  } finally {
    await withDeadline(2000, queue.close()).catch(() => undefined);
  }
}
