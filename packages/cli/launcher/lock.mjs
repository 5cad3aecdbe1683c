// Plain JavaScript, as the set-up uses it before anything is installed.
import { randomUUID } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, rmdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isRunning, pidOf, processIdentity } from "./process-identity.mjs";

/*
 * A lock is a folder with one file in it, which names the holder. A rename cannot replace a folder that has a file,
 * and a dead holder's file is removed by its own name, so two takers can never both win. Nothing rests on a time limit.
 */

/** @param {string} path @param {string} [file] */
function remove(path, file) {
  if (file) rmSync(join(path, file), { force: true });
  try {
    rmdirSync(path);
  } catch {
    // Another process has removed or taken it meanwhile.
  }
}

/** @param {string} path @param {string} file @returns {number | null} */
function liveHolder(path, file) {
  try {
    const { identity, inode } = JSON.parse(readFileSync(join(path, file), "utf8"));
    // A copy of a locked folder is not locked.
    return inode === statSync(path).ino && isRunning(identity) ? pidOf(identity) : null;
  } catch {
    return null;
  }
}

/** @param {string} path @returns {string[]} */
function filesIn(path) {
  try {
    return readdirSync(path);
  } catch (error) {
    if (/** @type {NodeJS.ErrnoException} */ (error).code === "ENOENT") return [];
    throw error;
  }
}

/** The id of the running process that holds the lock. @param {string} path @returns {number | undefined} */
export const lockHolder = (path) =>
  filesIn(path)
    .map((file) => liveHolder(path, file))
    .find((pid) => pid !== null);

/**
 * @param {string} path
 * @returns {{ release: () => void } | { holder: number }}
 */
export function tryLock(path) {
  const file = randomUUID();
  const draft = `${path}-${file}`;
  mkdirSync(draft);
  try {
    writeFileSync(
      join(draft, file),
      JSON.stringify({ identity: processIdentity(process.pid), inode: statSync(draft).ino }),
    );
    for (let triesLeft = 100; ; triesLeft--) {
      for (const other of filesIn(path)) {
        const holder = liveHolder(path, other);
        if (holder !== null) return { holder };
        remove(path, other);
      }
      // Windows does not rename onto an empty folder.
      remove(path);
      try {
        renameSync(draft, path);
        return { release: () => remove(path, file) };
      } catch (error) {
        if (triesLeft === 0) throw error;
      }
    }
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}
