import { PrismaPg } from "@prisma/adapter-pg";
import { environment } from "../environment";
import { logError } from "../log";
import { PrismaClient, type Prisma } from "./generated/client";
import { statementName } from "./statements";

export type Database = PrismaClient;
export type Transaction = Prisma.TransactionClient;

// The usual few seconds are too short: checking a crowd of large models can hold this process up for longer.
const PATIENCE_MS = 60_000;

export function connect(url: string): Database {
  const adapter = new PrismaPg(
    // The adapter reads every time as UTC, whatever the server's zone.
    { connectionString: url, connectionTimeoutMillis: PATIENCE_MS, options: "-c timezone=UTC" },
    { onPoolError: (error) => logError("Database connection lost", error), statementNameGenerator: statementName },
  );
  return new PrismaClient({ adapter, transactionOptions: { maxWait: PATIENCE_MS, timeout: PATIENCE_MS } });
}

// Next loads this module once for each bundle, and they should share one pool.
const shared = globalThis as { fixityDatabase?: Database };

export const db = (): Database => (shared.fixityDatabase ??= connect(environment("DATABASE_URL")));
