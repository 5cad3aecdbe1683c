import { accumulate, graphOf, subgraph } from "../ordering/graph";
import type { Graph } from "../ordering/graph";
import { nestedDissection } from "../ordering/dissection";
import { eliminationTree, fillOf, frontsOf } from "./tree";

/** Consecutive columns of L that share their rows, factorised as one dense front. */
export interface Supernode {
  first: number;
  width: number;
  /** Its own columns, then the rows below them, rising. */
  rows: Int32Array;
  /** The earlier supernodes that pass it their Schur complement. */
  children: number[];
}

/** The vertices from `first` up to `end`, then their later neighbours and `inherited`, rising. */
function reachOf(graph: Graph, first: number, end: number, inherited: Int32Array[], seenBy: Int32Array): Int32Array {
  const found: number[] = [];
  for (let vertex = first; vertex < end; vertex++) found.push(vertex);
  for (const list of [graph.neighbours.subarray(graph.start[first], graph.start[end]), ...inherited])
    for (let at = 0; at < list.length; at++) {
      if (list[at] < end || seenBy[list[at]] === end) continue;
      seenBy[list[at]] = end;
      found.push(list[at]);
    }
  return new Int32Array(found).sort();
}

/** Writes the blocks' equations to `rows` from `at`, and returns where they end. */
function writeEquations(blocks: Int32Array, start: Int32Array, rows: Int32Array, at: number): number {
  for (let index = 0; index < blocks.length; index++)
    for (let row = start[blocks[index]]; row < start[blocks[index] + 1]; row++) rows[at++] = row;
  return at;
}

function weightOf(blocks: Int32Array, { weights }: Graph): number {
  let sum = 0;
  for (let index = 0; index < blocks.length; index++) sum += weights[blocks[index]];
  return sum;
}

/** `start` has each block's first equation. */
function lowerTriangle(graph: Graph, start: Int32Array) {
  const seenBy = new Int32Array(graph.size);
  const columnStart = new Int32Array(start[graph.size] + 1);
  const reaches = Array.from(graph.weights, (width, block) => {
    const reach = reachOf(graph, block, block + 1, [], seenBy);
    const height = weightOf(reach, graph);
    for (let column = 0; column < width; column++) columnStart[start[block] + column + 1] = height - column;
    return reach;
  });
  const rowIndex = new Int32Array(accumulate(columnStart)[start[graph.size]]);
  reaches.forEach((reach, block) => {
    let from = columnStart[start[block]];
    const end = writeEquations(reach, start, rowIndex, from);
    for (let column = start[block] + 1; column < start[block + 1]; column++)
      rowIndex.copyWithin(columnStart[column], ++from, end);
  });
  return { columnStart, rowIndex };
}

function supernodesOf(graph: Graph, start: Int32Array, fronts: ReturnType<typeof frontsOf>) {
  const seenBy = new Int32Array(graph.size);
  const reaches: Int32Array[] = [];
  const waiting: number[] = [];
  let end = 0;
  const outlines = fronts.map((front, index) => {
    const first = end;
    end += front.vertices.length;
    const children = waiting.splice(waiting.length - front.children);
    const inherited = children.map((child) => reaches[child]);
    reaches.push(reachOf(graph, first, end, inherited, seenBy));
    waiting.push(index);
    return { first: start[first], width: start[end] - start[first], children };
  });
  const frontRows = new Int32Array(reaches.reduce((sum, reach) => sum + weightOf(reach, graph), 0));
  let at = 0;
  const supernodes = outlines.map(({ first, width, children }, index): Supernode => {
    const from = at;
    at = writeEquations(reaches[index], start, frontRows, from);
    return { first, width, children, rows: frontRows.subarray(from, at) };
  });
  return { supernodes, frontRows };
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
  readonly supernodes: Supernode[];
  /** The rows of all supernodes in turn. */
  readonly frontRows: Int32Array;
  /** The factor's entries, and the operations that find them, less the zeros that supernodes take in. */
  readonly factorEntries: number;
  readonly flops: number;

  /** The blocks from `firstHub` on each meet very many others. They are eliminated last, or they would hide every cut. */
  constructor(sizes: readonly number[], links: Iterable<readonly [number, number]>, firstHub = sizes.length) {
    const given = graphOf(sizes, links);
    const dissected = nestedDissection(given, firstHub);
    const inOrder = subgraph(given, dissected);
    const tree = eliminationTree(inOrder);
    ({ entries: this.factorEntries, flops: this.flops } = fillOf(inOrder, tree));
    const fronts = frontsOf(inOrder, tree);
    const order = new Int32Array(fronts.flatMap(({ vertices }) => vertices)).map((vertex) => dissected[vertex]);
    const graph = subgraph(given, order);

    const [start, givenStart] = [graph, given].map(({ size, weights }) => {
      const counts = new Int32Array(size + 1);
      counts.set(weights, 1);
      return accumulate(counts);
    });
    this.size = start[graph.size];
    this.place = new Int32Array(this.size);
    order.forEach((block, rank) => {
      for (let own = 0; own < sizes[block]; own++) this.place[givenStart[block] + own] = start[rank] + own;
    });
    ({ columnStart: this.columnStart, rowIndex: this.rowIndex } = lowerTriangle(graph, start));
    ({ supernodes: this.supernodes, frontRows: this.frontRows } = supernodesOf(graph, start, fronts));
  }

  /** Where the entry (i, j), which is also the entry (j, i), lies among a matrix's values. */
  indexOf(i: number, j: number): number {
    const { place, columnStart, rowIndex } = this;
    const row = Math.max(place[i], place[j]);
    const column = Math.min(place[i], place[j]);
    let low = columnStart[column];
    let high = columnStart[column + 1] - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (rowIndex[middle] < row) low = middle + 1;
      else high = middle;
    }
    if (rowIndex[low] !== row) throw new RangeError(`Entry (${i}, ${j}) is outside the pattern.`);
    return low;
  }
}
