import { lender } from "../kernel/workspace";
import type { Workspace } from "../kernel/workspace";
import type { Graph } from "./graph";

/** As `kernel/assembly/ordering` declares them. A list is its place in memory. */
interface Ordering {
  freeAll(): void;
  newList(length: number): number;
  dissect(start: number, neighbours: number, weights: number, order: number, count: number): void;
}

/** Enough for nearly any graph. One that needs more is tried again with more. */
const BYTES = { vertex: 500, edge: 100 };

const borrow = lender<Ordering>("ordering");

function dissect({ kernel, integers }: Workspace<Ordering>, graph: Graph, vertices: Int32Array, count: number) {
  kernel.freeAll();
  const [start, neighbours, weights, order] = [graph.start, graph.neighbours, graph.weights, vertices].map((list) => {
    const at = kernel.newList(list.length) >>> 0;
    integers.set(list, at / 4);
    return at;
  });
  kernel.dissect(start, neighbours, weights, order, count);
  return integers.slice(order / 4, order / 4 + vertices.length);
}

/** The vertices that have weight, in an order of elimination that keeps fill low. Those from `firstHub` on come last. */
export function nestedDissection(
  graph: Graph,
  firstHub: number,
  bytes = BYTES.vertex * graph.size + BYTES.edge * graph.neighbours.length,
): Int32Array {
  const vertices = graph.weights.map((_, vertex) => vertex).filter((vertex) => graph.weights[vertex] > 0);
  const space = borrow(bytes);
  try {
    return dissect(space, graph, vertices, vertices.findLastIndex((vertex) => vertex < firstHub) + 1);
  } catch (error) {
    if (!(error instanceof WebAssembly.RuntimeError)) throw error;
    return nestedDissection(graph, firstHub, 2 * space.integers.byteLength);
  }
}
