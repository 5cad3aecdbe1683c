import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

/** From the bundle in dist/. This script builds whatever is out of date. */
const FIXITY = fileURLToPath(new URL("../scripts/fixity.mjs", import.meta.url));

export interface Service {
  url: string;
  passwordLink: string;
  createProject: (model: object) => Promise<string>;
  startRun: (projectId: string) => Promise<string>;
}

async function addUser(url: string, env: NodeJS.ProcessEnv): Promise<Service> {
  const args = [FIXITY, "user", "add", "bench@example.com", "--token"];
  const { stdout, stderr } = await promisify(execFile)(process.execPath, args, { env });
  async function create(path: string, body: object) {
    const headers = { authorization: `Bearer ${stdout.trim()}`, "content-type": "application/json" };
    const response = await fetch(`${url}/api/v1${path}`, { method: "POST", headers, body: JSON.stringify(body) });
    if (!response.ok) throw new Error(`${path}: ${await response.text()}`);
    return ((await response.json()) as { id: string }).id;
  }
  return {
    url,
    passwordLink: /\/set-password\/\S+/.exec(stderr)?.[0] ?? "",
    createProject: (model) => create("/projects", { name: "Benchmark", model }),
    startRun: (projectId) => create(`/projects/${projectId}/runs`, { revision: 1 }),
  };
}

/** A `fixity serve` with data of its own and one account, for as long as `work` takes. */
export async function withService(work: (service: Service) => Promise<void>) {
  const data = mkdtempSync(join(tmpdir(), "fixity-bench-"));
  // A developer's own settings must never point it at their data.
  const env: NodeJS.ProcessEnv = { ...process.env };
  for (const name of Object.keys(env)) if (/^(FIXITY_.*|DATABASE_URL|REDIS_URL)$/.test(name)) env[name] = undefined;
  Object.assign(env, { FIXITY_DATA: data, PORT: "0" });
  const child = spawn(process.execPath, [FIXITY, "serve"], { env, stdio: ["ignore", "pipe", "inherit"] });
  const ended = once(child, "close");
  try {
    for await (const line of createInterface(child.stdout)) {
      const url = /running at (\S+)/.exec(line)?.[1];
      if (url) return await work(await addUser(url, env));
    }
    throw new Error("The service ended before it was running.");
  } finally {
    child.stdout.resume();
    child.kill();
    await ended;
    rmSync(data, { recursive: true, force: true });
  }
}
