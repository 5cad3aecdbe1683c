/** Cuts a coarsened graph and refines the cut on the way back (Karypis and Kumar, 1998). Bracing does not mislead it. */
import { better } from "./cut";
import type { Cut } from "./cut";
import type { Graph } from "./graph";
import { levelCuts } from "./levels";
import { refine } from "./refine";

const COARSEST = 60;
/** A prime, so that its multiples visit every vertex, in a scattered order. */
const STRIDE = 15_485_863;

/** Pairs each vertex with the free neighbour that it is most tied to for their weight, or else with itself. */
function mates({ size, start, neighbours, weights }: Graph, ties: Int32Array, seed: number): Int32Array {
  const mate = new Int32Array(size).fill(-1);
  const stride = STRIDE % size;
  for (let step = 0, vertex = (7919 * seed) % size; step < size; step++, vertex = (vertex + stride) % size) {
    if (mate[vertex] >= 0) continue;
    let best = vertex;
    for (let edge = start[vertex], most = 0; edge < start[vertex + 1]; edge++) {
      const next = neighbours[edge];
      if (mate[next] >= 0 || ties[edge] / weights[next] <= most) continue;
      most = ties[edge] / weights[next];
      best = next;
    }
    mate[vertex] = best;
    mate[best] = vertex;
  }
  return mate;
}

/** An edge's tie is the number of edges that it stands for. */
function coarsen(fine: Graph, fineTies: Int32Array, mate: Int32Array) {
  const coarseOf = new Int32Array(fine.size);
  let size = 0;
  for (let vertex = 0; vertex < fine.size; vertex++)
    coarseOf[vertex] = mate[vertex] < vertex ? coarseOf[mate[vertex]] : size++;
  const start = new Int32Array(size + 1);
  const weights = new Int32Array(size);
  const neighbours = new Int32Array(fine.start[fine.size]);
  const ties = new Int32Array(neighbours.length);
  const edgeTo = new Int32Array(size).fill(-1);
  for (let first = 0, end = 0; first < fine.size; first++) {
    if (mate[first] < first) continue;
    const own = coarseOf[first];
    for (let vertex = first, left = mate[first] === first ? 1 : 2; left > 0; left--, vertex = mate[first]) {
      weights[own] += fine.weights[vertex];
      for (let edge = fine.start[vertex]; edge < fine.start[vertex + 1]; edge++) {
        const next = coarseOf[fine.neighbours[edge]];
        if (next === own) continue;
        if (edgeTo[next] < start[own]) neighbours[(edgeTo[next] = end++)] = next;
        ties[edgeTo[next]] += fineTies[edge];
      }
    }
    start[own + 1] = end;
  }
  return { coarse: { size, start, neighbours, weights }, ties, coarseOf };
}

export function multilevelCut(graph: Graph, seed: number, ties = new Int32Array(graph.neighbours.length).fill(1)): Cut {
  const next = graph.size > COARSEST ? coarsen(graph, ties, mates(graph, ties, seed)) : undefined;
  if (!next || next.coarse.size > 0.9 * graph.size)
    return levelCuts(graph)
      .map(({ sides }) => refine(graph, sides))
      .reduce(better);
  const coarse = multilevelCut(next.coarse, seed, next.ties).sides;
  const sides = new Uint8Array(graph.size);
  for (let vertex = 0; vertex < graph.size; vertex++) sides[vertex] = coarse[next.coarseOf[vertex]];
  return refine(graph, sides);
}
