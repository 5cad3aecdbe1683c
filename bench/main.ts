/** Times the built `fixity run --json`, start to exit, and prints ratios taken in this one run. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { benchAdvanced } from "./advanced";
import { designedBuilding } from "./design";
import { benchJoints } from "./joints";
import { tower, TOWER_ANALYSES } from "./tower";
import { benchWalls } from "./walls";
import { benchWorkbench } from "./workbench";

const COMMAND = fileURLToPath(new URL("fixity.mjs", import.meta.url));
const REPORT_MEMORY = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
const BUDGET = { seconds: 5, megabytes: 1000 };
const REPEATS = 3;

/** The median time, and the greatest memory. */
function measure(file: string, model: object) {
  writeFileSync(file, JSON.stringify(model));
  const runs = Array.from({ length: REPEATS }, () => {
    const start = performance.now();
    const args = ["--import", REPORT_MEMORY, COMMAND, "run", file, "--json"];
    const { status, stderr } = spawnSync(process.execPath, args, { encoding: "utf8", maxBuffer: 2 ** 30 });
    if (status !== 0) throw new Error(`The run failed: ${stderr}`);
    return { seconds: (performance.now() - start) / 1000, megabytes: Number(stderr) / 1000 };
  });
  const times = runs.map(({ seconds }) => seconds).sort((a, b) => a - b);
  return { seconds: times[Math.floor(REPEATS / 2)], megabytes: Math.max(...runs.map(({ megabytes }) => megabytes)) };
}

await benchJoints();
await benchAdvanced();

const folder = mkdtempSync(join(tmpdir(), "fixity-bench-"));
try {
  const file = join(folder, "model.json");
  benchWalls((model) => measure(file, model));
  const { linear } = TOWER_ANALYSES;
  const works = {
    ...Object.fromEntries(Object.entries(TOWER_ANALYSES).map(([name, a]) => [name, tower(10, 20, { a })])),
    "four linear analyses": tower(10, 20, { a: linear, b: linear, c: linear, d: linear }),
    "linear, twice the storeys": tower(10, 40, { a: linear }),
  };
  console.log(`Tower of 10 × 10 bays and 20 storeys, 14,520 equations. Node ${process.version}, ${cpus()[0]?.model}.`);
  const rows = Object.entries(works).map(([name, model]) => ({ name, ...measure(file, model) }));
  const [base] = rows;
  console.table(
    Object.fromEntries(
      rows.map(({ name, seconds, megabytes }) => [
        name,
        {
          seconds: Number(seconds.toFixed(2)),
          "× linear": Number((seconds / base.seconds).toFixed(2)),
          MB: Math.round(megabytes),
          "× linear MB": Number((megabytes / base.megabytes).toFixed(2)),
        },
      ]),
    ),
  );
  const [time, memory] = [base.seconds / BUDGET.seconds, base.megabytes / BUDGET.megabytes];
  console.log(`The linear run takes ${time.toFixed(2)} of its 5 s and ${memory.toFixed(2)} of its 1 GB.`);

  const { seconds, megabytes } = measure(file, designedBuilding());
  console.log(
    `1,056 members, 50 combinations, their envelope and all checks: ${(seconds / base.seconds).toFixed(2)} × linear; ` +
      `${(seconds / 3).toFixed(2)} of its 3 s and ${(megabytes / 500).toFixed(2)} of its 500 MB.`,
  );
} finally {
  rmSync(folder, { recursive: true });
}

await benchWorkbench();
