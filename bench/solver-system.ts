/** A frame's equations in a file that both solvers read, numbered as the frame numbers them. */
import { readFileSync, writeFileSync } from "node:fs";

export interface LinearSystem {
  /** The lower triangle, by columns. */
  columnStart: Int32Array;
  rowIndex: Int32Array;
  values: Float64Array;
  side: Float64Array;
  /** What `SparsePattern` is given. */
  blocks: { sizes: number[]; links: [number, number][] };
}

export interface SolverFigures {
  /** Seconds on the clock, of which `seconds` is the sum. */
  ordering: number;
  factorising: number;
  solving: number;
  seconds: number;
  cpuSeconds: number;
  /** Of the factor, not counting zeros that are stored for speed. */
  entries: number;
  flops: number;
  /** The peak of the whole process. */
  megabytes: number;
}

export function writeSystem(path: string, { columnStart, rowIndex, values, side, blocks }: LinearSystem): void {
  const arrays = [Int32Array.of(side.length, values.length), columnStart, rowIndex, values, side];
  writeFileSync(path, Buffer.concat(arrays.map(({ buffer }) => new Uint8Array(buffer))));
  writeFileSync(`${path}.json`, JSON.stringify(blocks));
}

export function readSystem(path: string): LinearSystem {
  const bytes = readFileSync(path);
  let at = 0;
  const next = (length: number) => new Uint8Array(bytes.subarray(at, (at += length))).buffer;
  const [size, entries] = new Int32Array(next(8));
  return {
    columnStart: new Int32Array(next(4 * (size + 1))),
    rowIndex: new Int32Array(next(4 * entries)),
    values: new Float64Array(next(8 * entries)),
    side: new Float64Array(next(8 * size)),
    blocks: JSON.parse(readFileSync(`${path}.json`, "utf8")),
  };
}
