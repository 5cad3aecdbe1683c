/** Nested dissection (George, 1973): a separator is eliminated after the two sides that it parts. */
import { better, SEPARATOR } from "./cut";
import type { Cut } from "./cut";
import { subgraph } from "./graph";
import type { Graph } from "./graph";
import { leastFillOrder } from "./least-fill";
import { levelCuts, search } from "./levels";
import { multilevelCut } from "./multilevel";
import { refine } from "./refine";

const LARGEST_LEAF = 48;
/** A level that refining makes this much cheaper was ragged, so a better cut may lie elsewhere. */
const RAGGED = 0.95;
/** Each of these sizes that a ragged piece exceeds earns it one multilevel search. */
const WORTH_A_SEARCH = [300, 1500, 3000];

function bestCut(graph: Graph): Cut {
  const level = levelCuts(graph).reduce(better);
  const refined = refine(graph, level.sides);
  if (refined.cost > RAGGED * level.cost) return refined;
  return WORTH_A_SEARCH.filter((size) => graph.size > size)
    .map((_, seed) => multilevelCut(graph, seed))
    .reduce(better, refined);
}

/** Rearranges `piece` in place into parts that do not touch, then their separator, and returns the parts. */
function split(graph: Graph, piece: Int32Array): Int32Array[] | undefined {
  const given = piece.slice();
  const depth = new Int32Array(graph.size).fill(-1);
  const queue = new Int32Array(graph.size);
  const parts: Int32Array[] = [];
  for (let root = 0, end = 0; end < graph.size; root++)
    if (depth[root] < 0) parts.push(piece.subarray(end, (end = search(graph, root, depth, queue, end))));
  if (parts.length > 1) {
    for (let at = 0; at < graph.size; at++) piece[at] = given[queue[at]];
    return parts;
  }

  const { sides, cost } = bestCut(graph);
  if (cost === Infinity) return undefined;
  let end = 0;
  const [one, other] = [0, 1, SEPARATOR].map((side) => {
    const start = end;
    for (let vertex = 0; vertex < graph.size; vertex++) if (sides[vertex] === side) piece[end++] = given[vertex];
    return piece.subarray(start, end);
  });
  return [one, other];
}

/** The vertices that have weight, in an order of elimination that keeps fill low. Those from `firstHub` on come last. */
export function nestedDissection(graph: Graph, firstHub: number): Int32Array {
  const order = graph.weights.map((_, vertex) => vertex).filter((vertex) => graph.weights[vertex] > 0);
  const numberOf = new Int32Array(graph.size).fill(-1);
  const pending: Int32Array[] = [order.subarray(0, order.findLastIndex((vertex) => vertex < firstHub) + 1)];
  for (let piece = pending.pop(); piece; piece = pending.pop()) {
    const parts = piece.length > LARGEST_LEAF ? split(subgraph(graph, piece, numberOf), piece) : undefined;
    if (parts) for (const part of parts) pending.push(part);
    else piece.set(leastFillOrder(graph, piece, numberOf));
  }
  return order;
}
