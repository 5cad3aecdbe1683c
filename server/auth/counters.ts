import { createHash } from "node:crypto";
import pg from "pg";
import { RateLimiterPostgres, RateLimiterRes } from "rate-limiter-flexible";
import { CONNECT_TIMEOUT_MS } from "../db/connection";
import { environment } from "../environment";
import { logError } from "../log";

// Next loads this module once for each bundle, and they should share the connections.
const shared = globalThis as { fixityCounterPool?: pg.Pool; fixityCounters?: Map<string, Counter> };

// Apart from Prisma's pool, so that a count is neither undone with a transaction nor kept waiting by one.
const pool = () =>
  (shared.fixityCounterPool ??= new pg.Pool({
    connectionString: environment("DATABASE_URL"),
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    max: 2,
  }).on("error", (error) => logError("Database connection lost", error)));

/** A key may be an address that someone mistyped, or a password in the wrong field. */
const hidden = (key: string) => createHash("sha256").update(key).digest("base64url");

/** `duration` is in seconds. */
type Allowance = { points: number; duration: number };

interface Counter {
  /** How many milliseconds to wait if the allowance is used up, and otherwise null. */
  take(key: string, points?: number): Promise<number | null>;
  giveBack(key: string): Promise<unknown>;
}

function newCounter(keyPrefix: string, allowance: Allowance): Counter {
  const store = { storeClient: pool(), storeType: "pool", tableName: "RateCount", tableCreated: true };
  const limiter = new RateLimiterPostgres({ ...allowance, ...store, keyPrefix });
  return {
    take: (key, points = 1) =>
      limiter.consume(hidden(key), points).then(
        () => null,
        (outcome: unknown) => (outcome instanceof RateLimiterRes ? outcome.msBeforeNext : Promise.reject(outcome)),
      ),
    giveBack: (key) => limiter.reward(hidden(key)),
  };
}

/** Counts in the database, where every web server sees them. */
export function counter(name: string, allowance: Allowance): Counter {
  const counters = (shared.fixityCounters ??= new Map<string, Counter>());
  const found = counters.get(name) ?? newCounter(name, allowance);
  counters.set(name, found);
  return found;
}
