/** Times the built `fixity run`, from start to exit. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { medianSeconds } from "./timing";

const COMMAND = fileURLToPath(new URL("fixity.mjs", import.meta.url));
// On Linux `maxRSS` starts from the parent's size, so the kernel's own record is preferred.
const REPORT_MEMORY = `data:text/javascript,${encodeURIComponent(`
  import { existsSync, readFileSync } from "node:fs";
  const status = "/proc/self/status";
  const peak = () => (existsSync(status) ? /VmHWM:\\s*(\\d+)/.exec(readFileSync(status, "utf8"))[1] : process.resourceUsage().maxRSS);
  process.on("exit", () => console.error(peak()));`)}`;

/** The median time, and the greatest memory. */
export async function timeCommand(model: object, repeats = 3): Promise<{ seconds: number; megabytes: number }> {
  const folder = mkdtempSync(join(tmpdir(), "fixity-bench-"));
  try {
    const file = join(folder, "model.json");
    writeFileSync(file, JSON.stringify(model));
    let megabytes = 0;
    const seconds = await medianSeconds(() => {
      const args = ["--import", REPORT_MEMORY, COMMAND, "run", file, "--json"];
      const { status, stderr } = spawnSync(process.execPath, args, { maxBuffer: 2 ** 30 });
      if (status !== 0) throw new Error(`The run failed: ${stderr}`);
      // With a helper thread, each thread reports the process's peak.
      megabytes = Math.max(
        megabytes,
        ...String(stderr)
          .trim()
          .split("\n")
          .map((line) => Number(line) / 1000),
      );
    }, repeats);
    return { seconds, megabytes };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
