import { accumulate, graphOf, subgraph } from "./graph";
import type { Graph } from "./graph";
import { nestedDissection } from "./ordering";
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

/** Writes a block's equations to `rows` from `at`, and returns where they end. */
function writeEquations(block: number, start: Int32Array, rows: Int32Array, at: number): number {
  for (let row = start[block]; row < start[block + 1]; row++) rows[at++] = row;
  return at;
}

function weightOf(blocks: Int32Array, { weights }: Graph): number {
  let sum = 0;
  for (let index = 0; index < blocks.length; index++) sum += weights[blocks[index]];
  return sum;
}

/** `start` has each block's first equation. */
function lowerTriangle({ size, start: firstEdge, neighbours, weights }: Graph, start: Int32Array) {
  const columnStart = new Int32Array(start[size] + 1);
  for (let block = 0; block < size; block++) {
    let height = weights[block];
    for (let edge = firstEdge[block]; edge < firstEdge[block + 1]; edge++)
      if (neighbours[edge] > block) height += weights[neighbours[edge]];
    for (let column = start[block]; column < start[block + 1]; column++)
      columnStart[column + 1] = columnStart[column] + height--;
  }
  // Going by rows leaves each block's first column sorted. Its others are that column's tails.
  const rowIndex = new Int32Array(columnStart[start[size]]);
  const ends = new Int32Array(size);
  for (let block = 0; block < size; block++) {
    ends[block] = writeEquations(block, start, rowIndex, columnStart[start[block]]);
    for (let edge = firstEdge[block]; edge < firstEdge[block + 1]; edge++)
      if (neighbours[edge] < block)
        ends[neighbours[edge]] = writeEquations(block, start, rowIndex, ends[neighbours[edge]]);
  }
  for (let block = 0; block < size; block++)
    for (let column = start[block] + 1; column < start[block + 1]; column++)
      rowIndex.copyWithin(columnStart[column], columnStart[column - 1] + 1, columnStart[column]);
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
    const reach = reaches[index];
    for (let own = 0; own < reach.length; own++) at = writeEquations(reach[own], start, frontRows, at);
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
