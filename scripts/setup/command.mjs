import { spawn } from "node:child_process";
import { once } from "node:events";
import { ROOT } from "./root.mjs";

/**
 * Runs a Node program. Its output is shown only if it fails.
 * @param {string[]} args
 * @param {Record<string, string>} env
 */
export async function runNode(args, env = {}) {
  const child = spawn(process.execPath, args, {
    cwd: ROOT,
    env: { ...process.env, ...env },
    stdio: ["ignore", "pipe", "pipe"],
  });
  // The step's lock ends with this process, so the step must too.
  const passOn = (/** @type {NodeJS.Signals} */ signal) => child.kill(signal);
  process.on("SIGTERM", passOn);
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding("utf8").on("data", (text) => (output += text));
  const [status, signal] = await once(child, "close").finally(() => process.off("SIGTERM", passOn));
  if (status !== 0) throw new Error(output.trim() || `It ended with ${signal ?? `exit status ${status}`}.`);
}
