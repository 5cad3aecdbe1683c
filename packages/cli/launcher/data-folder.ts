import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describeError } from "@/server/log";
import { lockHolder, tryLock } from "./lock.mjs";

/** How other commands reach the install that is running on a data folder. */
export interface RunningInstall {
  pid: number;
  address: string;
  /** Of the embedded database; an outside one's password is never written down. */
  databaseUrl?: string;
}

const lockPath = (data: string) => join(data, "lock");
const recordPath = (data: string) => join(data, "running.json");

export function readIfPresent(path: string): string | null {
  try {
    return readFileSync(path, "utf8");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return null;
    throw error;
  }
}

/** Whole or not at all, and for this user's eyes only. */
export function writePrivate(path: string, text: string): void {
  writeFileSync(`${path}.new`, text, { mode: 0o600, flush: true });
  renameSync(`${path}.new`, path);
}

export function runningInstall(data: string): RunningInstall | null {
  const record = readIfPresent(recordPath(data));
  const install: RunningInstall | null = record === null ? null : JSON.parse(record);
  return install?.pid === lockHolder(lockPath(data)) ? install : null;
}

export function announce(data: string, install: Omit<RunningInstall, "pid">): void {
  writePrivate(recordPath(data), JSON.stringify({ pid: process.pid, ...install }));
}

function openAndLock(data: string) {
  try {
    mkdirSync(data, { recursive: true, mode: 0o700 });
    return tryLock(lockPath(data));
  } catch (error) {
    throw new Error(`Cannot use ${data} as the data folder: ${describeError(error)}. Choose another with FIXITY_DATA.`);
  }
}

/** Takes the folder for this process, and returns the way to give it up. */
export function claimDataFolder(data: string): () => void {
  const lock = openAndLock(data);
  if ("holder" in lock) {
    const address = runningInstall(data)?.address;
    throw new Error(
      `Fixity is already running on the data in ${data} (process ${lock.holder}${address ? `, at ${address}` : ""}). ` +
        "Stop it first, or choose another folder with FIXITY_DATA.",
    );
  }
  const forget = () => rmSync(recordPath(data), { force: true });
  forget();
  return () => {
    forget();
    lock.release();
  };
}
