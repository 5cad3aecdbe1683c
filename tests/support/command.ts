import { spawn, type SpawnOptions } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const ROOT = join(import.meta.dirname, "..", "..");

export type Environment = Record<string, string | undefined>;

export const temporaryFolder = () => mkdtempSync(join(tmpdir(), "fixity-test-"));

/** A developer's own settings must never point a test at their data. */
const inherited = () =>
  Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(FIXITY_.*|OIDC_.*|SMTP_URL|MAIL_FROM|DATABASE_URL|REDIS_URL|PORT)$/.test(name),
    ),
  );

export function startCommand(program: string, args: string[], env: Environment = {}, options: SpawnOptions = {}) {
  const child = spawn(program, args, {
    ...options,
    env: { ...inherited(), ...env } as NodeJS.ProcessEnv,
    stdio: ["ignore", "pipe", "pipe"],
  });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const)
    child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  const ended = once(child, "close").then(([status]) => ({ status: status as number | null, ...output }));
  return { child, output, ended };
}

/** The built `fixity` command. */
export const startFixity = (args: string[], env: Environment = {}, root = ROOT) =>
  startCommand(process.execPath, [join(root, "dist", "fixity.mjs"), ...args], env);
