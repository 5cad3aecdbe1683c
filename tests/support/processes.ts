import { execFileSync } from "node:child_process";
import { processIdentity } from "@/packages/cli/launcher/process-identity.mjs";
import type { Install } from "./install";
import { waitFor } from "./wait";

const COMMANDS = { worker: /fixity worker|worker\.mjs/, web: /fixity web|web\.mjs/, database: /bin\/postgres/ };

export const isAlive = (pid: number) => processIdentity(pid) !== null;

export function childrenOf(parent: number | undefined) {
  const lines = execFileSync("ps", ["-A", "-ww", "-o", "pid=,ppid=,args="], { encoding: "utf8" }).trim().split("\n");
  return lines
    .map((line) => line.trim().split(/\s+/))
    .filter(([, ppid]) => Number(ppid) === parent)
    .map(([pid, , ...args]) => ({ pid: Number(pid), command: args.join(" ") }));
}

/** The process id of one of the install's own parts. */
export const partOf = (install: Install, part: keyof typeof COMMANDS) =>
  waitFor(
    `the ${part} process`,
    () => childrenOf(install.launcher.child.pid).find(({ command }) => COMMANDS[part].test(command))?.pid,
  );

export async function killPart(install: Install, part: keyof typeof COMMANDS): Promise<void> {
  const pid = await partOf(install, part);
  process.kill(pid, "SIGKILL");
  await waitFor(`the ${part} process to end`, () => !isAlive(pid));
}
