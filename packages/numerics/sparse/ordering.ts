/** Nested dissection by level structures (George and Liu, 1978). */

import type { Graph } from "./graph";

const LEAF_SIZE = 4;
const MOST_ROOT_SEARCHES = 4;

/** An elimination order, first to last, that keeps fill low. */
export function nestedDissection({ size, start, neighbours, weights }: Graph, firstHub: number): Int32Array {
  const graph = Array.from({ length: firstHub }, (_, vertex) =>
    [...neighbours.subarray(start[vertex], start[vertex + 1])].filter((next) => next < firstHub),
  );
  const hubs = Array.from({ length: size - firstHub }, (_, index) => firstHub + index);
  const ordered = new Uint8Array(graph.length);
  const visitedIn = new Int32Array(graph.length).fill(-1);
  const depth = new Int32Array(graph.length);
  let search = 0;

  /** Breadth-first levels of the unordered vertices that `root` reaches. */
  function levelsFrom(root: number): number[][] {
    const levels = [[root]];
    visitedIn[root] = ++search;
    depth[root] = 0;
    for (const level of levels) {
      const next: number[] = [];
      for (const vertex of level)
        for (const neighbour of graph[vertex]) {
          if (ordered[neighbour] || visitedIn[neighbour] === search) continue;
          visitedIn[neighbour] = search;
          depth[neighbour] = levels.length;
          next.push(neighbour);
        }
      if (next.length) levels.push(next);
    }
    return levels;
  }

  function deepLevels(start: number): number[][] {
    let levels = levelsFrom(start);
    for (let attempt = 0; attempt < MOST_ROOT_SEARCHES; attempt++) {
      const root = levels[levels.length - 1].reduce((a, b) => (graph[b].length < graph[a].length ? b : a));
      const before = levels.length;
      levels = levelsFrom(root);
      if (levels.length <= before) break;
    }
    return levels;
  }

  /** The level that is smallest for the sizes of the two sides it parts, less its vertices that part nothing. */
  function separator(levels: number[][], size: number): number[] {
    let [best, leastCost, before] = [1, Infinity, levels[0].length];
    for (let index = 1; index < levels.length - 1; index++) {
      const width = levels[index].length;
      const cost = width / (before * (size - before - width));
      if (cost < leastCost) [best, leastCost] = [index, cost];
      before += width;
    }
    return levels[best].filter((vertex) => graph[vertex].some((next) => !ordered[next] && depth[next] > best));
  }

  const reversed: number[] = [];
  const pending = graph.map((_, vertex) => vertex);
  for (let start = pending.pop(); start !== undefined; start = pending.pop()) {
    if (ordered[start]) continue;
    const levels = deepLevels(start);
    const piece = levels.flat();
    const isLeaf = piece.length <= LEAF_SIZE || levels.length < 3;
    for (const vertex of isLeaf ? piece : separator(levels, piece.length)) {
      ordered[vertex] = 1;
      reversed.push(vertex);
      for (const neighbour of graph[vertex]) if (!ordered[neighbour]) pending.push(neighbour);
    }
  }
  return Int32Array.from([...reversed.reverse(), ...hubs].filter((block) => weights[block] > 0));
}
