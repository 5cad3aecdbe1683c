/**
 * Cuts along breadth-first levels (George and Liu, 1978). In a regular frame these are the diagonal planes, which have
 * fewer nodes than the floors and which no local search finds.
 */
import { costOf, Cut, SEPARATOR } from "./cut";
import { Graph, ints, Ints } from "./graph";

const ROOTS = 4;
/** Levels of remoteness that a root gives up for each neighbour, since corners make the best roots. */
const PER_NEIGHBOUR = 3;

/** Gives each vertex that `root` reaches its `depth`, which is -1 before, and queues it from `at`. Returns the end. */
export function search(graph: Graph, root: i32, depth: Ints, queue: Ints, at: i32): i32 {
  let end = at;
  depth[root] = 0;
  for (queue[end++] = root; at < end; at++) {
    const vertex = queue[at];
    for (let edge = graph.start[vertex]; edge < graph.start[vertex + 1]; edge++) {
      const next = graph.neighbours[edge];
      if (depth[next] >= 0) continue;
      depth[next] = depth[vertex] + 1;
      queue[end++] = next;
    }
  }
  return end;
}

function bestLevel(graph: Graph, depth: Ints, deepest: i32): Cut {
  const size = graph.size;
  const start = graph.start;
  const weights = graph.weights;
  // A vertex with no neighbour in the next level parts nothing.
  const sides = ints(size);
  const whole = ints(deepest + 1);
  const parting = ints(deepest + 1);
  let after = 0;
  for (let vertex = 0; vertex < size; vertex++) {
    let edge = start[vertex];
    while (edge < start[vertex + 1] && depth[graph.neighbours[edge]] <= depth[vertex]) edge++;
    if (edge < start[vertex + 1]) {
      sides[vertex] = SEPARATOR;
      parting[depth[vertex]] += weights[vertex];
    }
    whole[depth[vertex]] += weights[vertex];
    after += weights[vertex];
  }
  let best = 0;
  let cost: f64 = Infinity;
  for (let level = 0, upTo = 0; level < deepest; level++) {
    upTo += whole[level];
    after -= whole[level];
    const own = costOf(upTo - parting[level], after, parting[level]);
    if (own < cost) best = level;
    cost = min(cost, own);
  }
  for (let vertex = 0; vertex < size; vertex++)
    if (depth[vertex] !== best) sides[vertex] = depth[vertex] > best ? 1 : 0;
  return new Cut(sides, cost);
}

/** The best level from each of a few roots of a connected graph, each as far as can be from those before. */
export function levelCuts(graph: Graph): Cut[] {
  const size = graph.size;
  const depth = ints(size);
  const queue = ints(size);
  const nearest = ints(size, size);
  const cuts: Cut[] = [];
  for (let root = 0, round = 0; round <= ROOTS; round++) {
    search(graph, root, depth.fill(-1), queue, 0);
    // The first search only finds an outlying vertex.
    if (round > 0) cuts.push(bestLevel(graph, depth, depth[queue[size - 1]]));
    let farthest = i32.MIN_VALUE;
    for (let vertex = 0; vertex < size; vertex++) {
      nearest[vertex] = round > 1 ? min(nearest[vertex], depth[vertex]) : depth[vertex];
      const remoteness = nearest[vertex] - PER_NEIGHBOUR * graph.degree(vertex);
      if (remoteness <= farthest || nearest[vertex] === 0) continue;
      root = vertex;
      farthest = remoteness;
    }
  }
  return cuts;
}
