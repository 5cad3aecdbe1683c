import { createHash, randomUUID } from "node:crypto";
import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import type pg from "pg";
import { describeError } from "../log";
import { withConnection } from "./connection";

// The lock and the ledger are Prisma's own, so its tools agree with what is applied here.
const MIGRATION_LOCK = 72707369;
const CREATE_LEDGER = `CREATE TABLE IF NOT EXISTS _prisma_migrations (
  id VARCHAR(36) PRIMARY KEY,
  checksum VARCHAR(64) NOT NULL,
  finished_at TIMESTAMPTZ,
  migration_name VARCHAR(255) NOT NULL,
  logs TEXT,
  rolled_back_at TIMESTAMPTZ,
  started_at TIMESTAMPTZ NOT NULL DEFAULT now(),
  applied_steps_count INTEGER NOT NULL DEFAULT 0
)`;

/** Applies the migrations in `folder` that the database lacks: all of them or, on any failure, none. */
export async function migrate(url: string, folder: string): Promise<void> {
  await withConnection(url, async (client) => {
    await client.query("BEGIN");
    await client.query("SELECT pg_advisory_xact_lock($1)", [MIGRATION_LOCK]);
    await requireUnicode(client);
    await client.query(CREATE_LEDGER);
    for (const name of await pendingMigrations(client, folder)) {
      await apply(client, name, await readFile(join(folder, name, "migration.sql"), "utf8"));
    }
    await client.query("COMMIT");
  });
}

/** For commands that use the database of a running install, and must not change its schema under it. */
export async function requireMigrated(url: string, folder: string): Promise<void> {
  await withConnection(url, async (client) => {
    const { rows } = await client.query("SELECT 1 WHERE to_regclass('_prisma_migrations') IS NOT NULL");
    if (rows.length === 0 || (await pendingMigrations(client, folder)).length > 0) {
      throw new Error("The database is not ready for this version of Fixity. Start or restart `fixity serve` first.");
    }
  });
}

async function requireUnicode(client: pg.Client): Promise<void> {
  const { rows } = await client.query<{ server_encoding: string }>("SHOW server_encoding");
  const encoding = rows[0].server_encoding;
  if (encoding !== "UTF8") throw new Error(`The database's encoding is ${encoding}. Fixity needs UTF8.`);
}

async function pendingMigrations(client: pg.Client, folder: string): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true });
  const known = entries.filter((entry) => entry.isDirectory()).map((entry) => entry.name);
  const { rows } = await client.query<{ migration_name: string }>(
    "SELECT migration_name FROM _prisma_migrations WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL",
  );
  const applied = rows.map((row) => row.migration_name);
  const unknown = applied.filter((name) => !known.includes(name));
  if (unknown.length > 0) {
    throw new Error(
      `The database belongs to a newer Fixity or to another program: it has the migration ${unknown.join(", ")}. ` +
        "It was left untouched. Upgrade Fixity, or use another database.",
    );
  }
  return known.filter((name) => !applied.includes(name)).sort();
}

async function apply(client: pg.Client, name: string, sql: string): Promise<void> {
  try {
    await client.query(sql);
  } catch (error) {
    throw new Error(`The migration ${name} failed and the database was left untouched: ${describeError(error)}`);
  }
  await client.query(
    `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
     VALUES ($1, $2, $3, clock_timestamp(), 1)`,
    [randomUUID(), createHash("sha256").update(sql).digest("hex"), name],
  );
}
