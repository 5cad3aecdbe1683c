import { nestedDissection } from "./ordering";
import type { Graph } from "./ordering";

/** Consecutive columns of L that share their rows, factorised as one dense front. */
export interface Supernode {
  first: number;
  width: number;
  /** Its own columns, then the rows below them, rising. */
  rows: Int32Array;
}

function graphOf(sizes: readonly number[], links: Iterable<readonly [number, number]>): Graph {
  const neighbours = sizes.map(() => new Set<number>());
  for (const [a, b] of links) {
    if (a === b || sizes[a] === 0 || sizes[b] === 0) continue;
    neighbours[a].add(b);
    neighbours[b].add(a);
  }
  return neighbours.map((set) => [...set]);
}

/** For each block in elimination order, the later blocks that its column of L reaches. */
function withFill(later: readonly number[][]): number[][] {
  const children = later.map((): number[] => []);
  const filled: number[][] = [];
  later.forEach((own, block) => {
    const rows = new Set(own);
    for (const child of children[block]) for (const row of filled[child]) rows.add(row);
    rows.delete(block);
    filled.push([...rows].sort((a, b) => a - b));
    if (rows.size) children[filled[block][0]].push(block);
  });
  return filled;
}

/** A few stored zeros cost less than passing one more Schur complement on. */
const MOST_ZEROS = 0.15;

/** Runs of blocks, each the parent of the one before, whose columns are nearly alike. */
function* runsOf(filled: readonly number[][]): Generator<[first: number, last: number]> {
  for (let first = 0, last = 0; first < filled.length; first = ++last) {
    for (let entries = filled[first].length + 1; filled[last][0] === last + 1; last++) {
      entries += filled[last + 1].length + 1;
      const width = last + 2 - first;
      const stored = width * (filled[last + 1].length + (width + 1) / 2);
      if (entries < (1 - MOST_ZEROS) * stored) break;
    }
    yield [first, last];
  }
}

/**
 * Where a symmetric matrix and its factor have entries. Equations come in blocks, numbered on from one block to the
 * next; a link couples all equations of two blocks. Worked out once, it serves any number of factorisations.
 */
export class SparsePattern {
  readonly size: number;
  /** Each equation's place in the elimination order. All that follows is in that order. */
  readonly place: Int32Array;
  /** The lower triangle, by columns. */
  readonly columnStart: Int32Array;
  readonly rowIndex: Int32Array;
  readonly supernodes: Supernode[] = [];

  /** The blocks from `firstHub` on each meet very many others. They are eliminated last, or they would hide every cut. */
  constructor(sizes: readonly number[], links: Iterable<readonly [number, number]>, firstHub = sizes.length) {
    const graph = graphOf(sizes, links);
    const hubs = sizes.slice(firstHub).map((_, index) => firstHub + index);
    const others = hubs.length ? graph.slice(0, firstHub).map((own) => own.filter((next) => next < firstHub)) : graph;
    const order = [...nestedDissection(others), ...hubs].filter((block) => sizes[block] > 0);
    const rank = new Int32Array(sizes.length);
    const start = [0];
    order.forEach((block, index) => {
      rank[block] = index;
      start.push(start[index] + sizes[block]);
    });
    this.size = start[order.length];
    const equationsOf = (blocks: readonly number[]) => {
      const equations: number[] = [];
      for (const block of blocks) for (let row = start[block]; row < start[block + 1]; row++) equations.push(row);
      return equations;
    };
    this.place = Int32Array.from(equationsOf(sizes.flatMap((size, block) => (size ? rank[block] : []))));

    const later = order.map((block, index) =>
      graph[block]
        .map((neighbour) => rank[neighbour])
        .filter((other) => other > index)
        .sort((a, b) => a - b),
    );
    const rows: number[] = [];
    this.columnStart = new Int32Array(this.size + 1);
    later.forEach((blocks, index) => {
      const below = equationsOf([index, ...blocks]);
      for (let column = start[index]; column < start[index + 1]; column++) {
        for (let row = column - start[index]; row < below.length; row++) rows.push(below[row]);
        this.columnStart[column + 1] = rows.length;
      }
    });
    this.rowIndex = Int32Array.from(rows);

    const filled = withFill(later);
    for (const [first, last] of runsOf(filled))
      this.supernodes.push({
        first: start[first],
        width: start[last + 1] - start[first],
        rows: Int32Array.from(
          equationsOf([...Array.from({ length: last + 1 - first }, (_, k) => first + k), ...filled[last]]),
        ),
      });
  }

  /** How many entries the factor has. */
  get factorEntries(): number {
    return this.supernodes.reduce((sum, { width, rows }) => sum + width * (rows.length - (width - 1) / 2), 0);
  }
}
