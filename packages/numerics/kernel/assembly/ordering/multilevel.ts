/** Cuts a coarsened graph and refines the cut on the way back (Karypis and Kumar, 1998). Bracing does not mislead it. */
import { better, Cut } from "./cut";
import { Graph, ints, Ints } from "./graph";
import { levelCuts } from "./levels";
import { refine } from "./refine";

const COARSEST = 60;
/** A prime, so that its multiples visit every vertex, in a scattered order. */
const STRIDE = 15_485_863;

/** Pairs each vertex with the free neighbour that it is most tied to for their weight, or else with itself. */
function mates(graph: Graph, ties: Ints, seed: i32): Ints {
  const size = graph.size;
  const mate = ints(size, -1);
  const stride = STRIDE % size;
  for (let step = 0, vertex = (7919 * seed) % size; step < size; step++, vertex = (vertex + stride) % size) {
    if (mate[vertex] >= 0) continue;
    let best = vertex;
    for (let edge = graph.start[vertex], most: f64 = 0; edge < graph.start[vertex + 1]; edge++) {
      const next = graph.neighbours[edge];
      const pull = f64(ties[edge]) / f64(graph.weights[next]);
      if (mate[next] >= 0 || pull <= most) continue;
      most = pull;
      best = next;
    }
    mate[vertex] = best;
    mate[best] = vertex;
  }
  return mate;
}

/** Fills `coarseOf` and `ties`. An edge's tie is the number of edges that it stands for. */
function coarsen(fine: Graph, fineTies: Ints, mate: Ints, coarseOf: Ints, ties: Ints): Graph {
  let size = 0;
  for (let vertex = 0; vertex < fine.size; vertex++)
    coarseOf[vertex] = mate[vertex] < vertex ? coarseOf[mate[vertex]] : size++;
  const start = ints(size + 1);
  const weights = ints(size);
  const neighbours = ints(fine.start[fine.size]);
  const edgeTo = ints(size, -1);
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
  return new Graph(start, neighbours, weights);
}

function directCut(graph: Graph): Cut {
  const cuts = levelCuts(graph);
  let best = refine(graph, cuts[0].sides);
  for (let root = 1; root < cuts.length; root++) best = better(best, refine(graph, cuts[root].sides));
  return best;
}

export function multilevelCut(graph: Graph, seed: i32, ties: Ints): Cut {
  if (graph.size <= COARSEST) return directCut(graph);
  const coarseOf = ints(graph.size);
  const coarseTies = ints(ties.length);
  const coarse = coarsen(graph, ties, mates(graph, ties, seed), coarseOf, coarseTies);
  if (10 * coarse.size > 9 * graph.size) return directCut(graph);
  const coarseSides = multilevelCut(coarse, seed, coarseTies).sides;
  const sides = ints(graph.size);
  for (let vertex = 0; vertex < graph.size; vertex++) sides[vertex] = coarseSides[coarseOf[vertex]];
  return refine(graph, sides);
}
