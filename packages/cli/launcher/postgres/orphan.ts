/** A launcher that is killed leaves its Postgres running. The next one finds it by the record kept here. */
import { rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { readIfPresent, writePrivate } from "../data-folder";
import { isRunning, pidOf, processIdentity } from "../process-identity.mjs";
import { clusterFolder } from "./cluster";

const STOP_WITHIN_MS = 60_000;

const recordPath = (data: string) => join(data, "postgres.process");

function recorded(data: string): { identity: string; running: boolean } | null {
  const record = readIfPresent(recordPath(data));
  if (record === null) return null;
  const { identity, inode }: { identity: string; inode: number } = JSON.parse(record);
  // In a copy of the data folder, the record names the original's Postgres.
  return { identity, running: inode === statSync(data).ino && isRunning(identity) };
}

export function recordPostgres(data: string, pid: number): void {
  const identity = processIdentity(pid);
  if (identity !== null) writePrivate(recordPath(data), JSON.stringify({ identity, inode: statSync(data).ino }));
}

export async function stopOrphan(data: string): Promise<void> {
  const orphan = recorded(data);
  if (!orphan?.running) return;
  console.error("Stopping the database that an earlier start left running.");
  process.kill(pidOf(orphan.identity), "SIGINT");
  for (const deadline = Date.now() + STOP_WITHIN_MS; isRunning(orphan.identity); await sleep(50)) {
    if (Date.now() > deadline) throw new Error(`Postgres (process ${pidOf(orphan.identity)}) does not stop.`);
  }
}

/** Postgres trusts its lock file as long as any process has that id. We know when ours is gone. */
export function removeStaleLock(data: string): void {
  const last = recorded(data);
  const lock = join(clusterFolder(data), "postmaster.pid");
  if (last && !last.running && pidOf(readIfPresent(lock) ?? "") === pidOf(last.identity)) rmSync(lock);
}
