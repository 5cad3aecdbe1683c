/** Our side of the comparison, as a program of its own, so that it starts cold. Usage: SYSTEM SOLUTION */
import { writeFileSync } from "node:fs";
import { factorise, SparsePattern, SymmetricMatrix } from "@fixity/numerics";
import { useSecondCore } from "../worker/helper-thread";
import { peakMegabytes } from "./peak-memory";
import { readSystem } from "./solver-system";
import type { SolverFigures } from "./solver-system";

let cpuSeconds = 0;

function timed<Value>(work: () => Value): [Value, number] {
  const [start, before] = [performance.now(), process.cpuUsage()];
  const value = work();
  const { user, system } = process.cpuUsage(before);
  cpuSeconds += (user + system) / 1e6;
  return [value, (performance.now() - start) / 1000];
}

useSecondCore();
const { blocks, columnStart, rowIndex, values, side } = readSystem(process.argv[2]);
const [pattern, ordering] = timed(() => new SparsePattern(blocks.sizes, blocks.links));
const matrix = new SymmetricMatrix(pattern);
for (let column = 0; column < side.length; column++)
  for (let at = columnStart[column]; at < columnStart[column + 1]; at++) matrix.add(rowIndex[at], column, values[at]);
const [factor, factorising] = timed(() => factorise(matrix));
const [solution, solving] = timed(() => factor.solve(side));
writeFileSync(process.argv[3], solution);

const figures: SolverFigures = {
  ...{ ordering, factorising, solving, seconds: ordering + factorising + solving, cpuSeconds },
  entries: pattern.factorEntries,
  flops: pattern.flops,
  megabytes: peakMegabytes(),
};
console.log(JSON.stringify(figures));
