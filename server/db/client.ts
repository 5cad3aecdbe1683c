import { PrismaPg } from "@prisma/adapter-pg";
import { environment } from "../environment";
import { logError } from "../log";
import { CONNECT_TIMEOUT_MS } from "./connection";
import { PrismaClient, type Prisma } from "./generated/client";

export type Database = PrismaClient;
export type Transaction = Prisma.TransactionClient;

export function connect(url: string): Database {
  const adapter = new PrismaPg(
    // The adapter reads every time as UTC, whatever the server's zone.
    { connectionString: url, connectionTimeoutMillis: CONNECT_TIMEOUT_MS, options: "-c timezone=UTC" },
    { onPoolError: (error) => logError("Database connection lost", error) },
  );
  // The defaults, 2 s and 5 s, are too short for a large model on a busy machine.
  return new PrismaClient({ adapter, transactionOptions: { maxWait: 15_000, timeout: 60_000 } });
}

// Next loads this module once for each bundle, and they should share one pool.
const shared = globalThis as { fixityDatabase?: Database };

export const db = (): Database => (shared.fixityDatabase ??= connect(environment("DATABASE_URL")));
