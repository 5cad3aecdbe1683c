import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { tryLock } from "../../packages/cli/launcher/lock.mjs";
import { ROOT } from "./root.mjs";

/**
 * @typedef {object} Step
 * @property {string} name
 * @property {string} [doing] Shown on stderr, for a step that takes long enough to wonder.
 * @property {Step[]} needs
 * @property {() => boolean} isFresh
 * @property {() => Promise<void>} make
 */

export const STATE = join(ROOT, ".setup");

/** @param {Step} step */
async function waitForLock({ name, doing }) {
  mkdirSync(STATE, { recursive: true });
  for (let told = false; ; told = true) {
    const lock = tryLock(join(STATE, `${name}.lock`));
    if ("release" in lock) return lock.release;
    if (doing && !told) console.error(`Waiting for process ${lock.holder}: ${doing}…`);
    await sleep(100);
  }
}

/**
 * Makes each step that is stale, after those that it needs. Of several processes, one makes it and the others wait.
 * @param {Step[]} steps
 * @param {Set<Step>} seen
 */
export async function ensure(steps, seen = new Set()) {
  for (const step of steps) {
    if (seen.has(step)) continue;
    seen.add(step);
    await ensure(step.needs, seen);
    if (step.isFresh()) continue;
    const release = await waitForLock(step);
    try {
      if (step.isFresh()) continue;
      if (step.doing) console.error(`${step.doing}…`);
      await step.make();
    } catch (error) {
      throw new Error(`The set-up step "${step.name}" failed.\n${error instanceof Error ? error.message : error}`);
    } finally {
      release();
    }
  }
}
