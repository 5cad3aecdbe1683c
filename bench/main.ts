/** Runs the benchmarks that are named, or all. Each prints ratios taken in this one run. */
import { cpus } from "node:os";
import { benchAdvanced } from "./advanced";
import { benchDesign } from "./design";
import { benchGrowth } from "./growth";
import { benchJoints } from "./joints";
import { benchLoad } from "./load";
import { benchOneRun } from "./load-one-run";
import { benchReport } from "./report";
import { benchTowers } from "./towers";
import { benchWalls } from "./walls";
import { benchWorkbench } from "./workbench";

const BENCHMARKS = new Map<string, () => unknown>([
  ["joints", benchJoints],
  ["collapse", benchAdvanced],
  ["walls", benchWalls],
  ["design", benchDesign],
  ["report", benchReport],
  ["towers", benchTowers],
  ["growth", benchGrowth],
  ["workbench", benchWorkbench],
  ["one-run", benchOneRun],
  ["load", benchLoad],
]);

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !BENCHMARKS.has(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". There are ${[...BENCHMARKS.keys()].join(", ")}.`);
  process.exit(2);
}
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}.`);
for (const [name, benchmark] of BENCHMARKS) {
  if (asked.length && !asked.includes(name)) continue;
  console.log(`\n== ${name}`);
  await benchmark();
}
