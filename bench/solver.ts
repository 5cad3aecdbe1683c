/** Ordering, factorisation and one solve, against CHOLMOD on the same matrix. */
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { lookUp, parseModel } from "@fixity/model";
import { largestSize, plusScaled, randomVector } from "@fixity/numerics";
import type { SymmetricMatrix } from "@fixity/numerics";
import { Layout } from "../packages/frame/system/layout";
import { Stiffness } from "../packages/frame/system/stiffness";
import { System } from "../packages/frame/system/system";
import { buildCholmod } from "./solver-cholmod";
import { SOLVER_MODELS } from "./solver-models";
import { writeSystem } from "./solver-system";
import type { LinearSystem, SolverFigures } from "./solver-system";

const OURS = [process.execPath, fileURLToPath(new URL("bench-solver.mjs", import.meta.url))];
const REPEATS = 3;
const AGREEMENT = 1e-8;

export type SolverModel = keyof typeof SOLVER_MODELS;

/** Undoes our ordering, so that CHOLMOD finds its own. */
function inGivenOrder({ pattern, values }: SymmetricMatrix) {
  const { size, place, columnStart, rowIndex } = pattern;
  const equationAt = new Int32Array(size);
  place.forEach((at, equation) => (equationAt[at] = equation));
  const columns = Array.from({ length: size }, (): number[] => []);
  equationAt.forEach((own, column) => {
    for (const row of rowIndex.subarray(columnStart[column], columnStart[column + 1]))
      columns[Math.min(own, equationAt[row])].push(Math.max(own, equationAt[row]));
  });
  for (const rows of columns) rows.sort((a, b) => a - b);
  let end = 0;
  return {
    columnStart: Int32Array.from([0, ...columns.map(({ length }) => (end += length))]),
    rowIndex: Int32Array.from(columns.flat()),
    values: Float64Array.from(columns.flatMap((rows, j) => rows.map((i) => values[pattern.indexOf(i, j)]))),
  };
}

function systemOf(document: object): LinearSystem {
  const { model } = parseModel(document);
  const layout = new Layout(model);
  const nodes = new Map([...model.nodes.keys()].map((id, index) => [id, index]));
  const sizes = Array<number>(nodes.size).fill(0);
  for (const freedom of layout.freedomOf) sizes[Math.floor(freedom / 6)]++;
  const links = [...model.members.values()].map(({ from, to }): [number, number] => [
    lookUp(nodes, from),
    lookUp(nodes, to),
  ]);
  const matrix = new Stiffness(new System(model, layout)).nodalMatrix();
  return { ...inGivenOrder(matrix), side: randomVector(matrix.pattern.size, 0), blocks: { sizes, links } };
}

/** The quickest of a few runs, each in a new process. */
function measure({ command: [program, ...args], env }: { command: string[]; env: object }, file: string) {
  const runs = Array.from({ length: REPEATS }, (): SolverFigures & { kernels?: string } =>
    JSON.parse(
      execFileSync(program, [...args, file, `${file}.out`], { encoding: "utf8", env: { ...process.env, ...env } }),
    ),
  );
  const solution = new Float64Array(new Uint8Array(readFileSync(`${file}.out`)).buffer);
  return { ...runs.reduce((a, b) => (b.seconds < a.seconds ? b : a)), solution };
}

const rounded = (value: number) => Number(value.toPrecision(3));

const rowOf = (own: SolverFigures, yardstick?: SolverFigures) => ({
  "order s": rounded(own.ordering),
  "factorise s": rounded(own.factorising),
  "solve s": rounded(own.solving),
  "all s": rounded(own.seconds),
  "CPU s": rounded(own.cpuSeconds),
  ...(yardstick && { "× CHOLMOD": rounded(own.seconds / yardstick.seconds) }),
  "M entries": rounded(own.entries / 1e6),
  Gflop: rounded(own.flops / 1e9),
  "Gflop/s": rounded(own.flops / 1e9 / own.factorising),
  MB: Math.round(own.megabytes),
});

/** Returns CHOLMOD's seconds for each model, or none where it is not installed. */
export function benchSolver(names = Object.keys(SOLVER_MODELS) as SolverModel[]): Map<SolverModel, number> {
  const folder = mkdtempSync(join(tmpdir(), "fixity-bench-"));
  const times = new Map<SolverModel, number>();
  try {
    const file = join(folder, "system");
    const cholmod = buildCholmod(folder);
    if (!cholmod) console.log("CHOLMOD is left out: it needs cc, libsuitesparse-dev and libopenblas-serial-dev.");
    for (const name of names) {
      const system = systemOf(SOLVER_MODELS[name]());
      writeSystem(file, system);
      const [one, two] = ["1", "2"].map((threads) =>
        measure({ command: OURS, env: { FIXITY_SOLVER_THREADS: threads } }, file),
      );
      if (!one.solution.every((value, at) => Object.is(value, two.solution[at])))
        throw new Error(`${name}: the solution depends on the number of threads.`);
      const theirs = cholmod && measure(cholmod, file);
      console.log(`Solver, ${name}: ${system.side.length.toLocaleString("en")} equations.`);
      console.table({
        "one thread": rowOf(one, theirs),
        "two threads": rowOf(two, theirs),
        ...(theirs && { [`CHOLMOD, ${theirs.kernels}`]: rowOf(theirs, theirs) }),
      });
      if (!theirs) continue;
      const difference = largestSize(plusScaled(one.solution, -1, theirs.solution)) / largestSize(theirs.solution);
      if (!(difference < AGREEMENT)) throw new Error(`${name}: the solutions differ by ${difference}.`);
      console.log(`The solutions agree within ${difference.toExponential(0)}.`);
      times.set(name, theirs.seconds);
    }
    return times;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
