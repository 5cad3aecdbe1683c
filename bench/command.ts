/** Times the built `fixity run`, from start to exit. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { medianSeconds } from "./timing";

const COMMAND = fileURLToPath(new URL("fixity.mjs", import.meta.url));
const TELL_MEMORY = new URL("bench-memory.mjs", import.meta.url).href;

/** The median time, and the greatest memory. */
export async function timeCommand(model: object, repeats = 3): Promise<{ seconds: number; megabytes: number }> {
  const folder = mkdtempSync(join(tmpdir(), "fixity-bench-"));
  try {
    const file = join(folder, "model.json");
    writeFileSync(file, JSON.stringify(model));
    let megabytes = 0;
    const seconds = await medianSeconds(() => {
      const args = ["--import", TELL_MEMORY, COMMAND, "run", file, "--json"];
      const { status, stderr } = spawnSync(process.execPath, args, { maxBuffer: 2 ** 30 });
      if (status !== 0) throw new Error(`The run failed: ${stderr}`);
      megabytes = Math.max(megabytes, Number(String(stderr)));
    }, repeats);
    return { seconds, megabytes };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
