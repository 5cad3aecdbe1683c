/** The elimination tree (Liu, 1990) of a graph whose vertices are numbered in order of elimination. */
import { panelSize, stripsOf, triangleSize } from "../kernel/tiles";
import type { Graph } from "./graph";

export interface Tree {
  /** -1 for a root. */
  parent: Int32Array;
  /** How many equations each vertex's columns of L have below its own. */
  below: Int32Array;
}

export function eliminationTree({ size, start, neighbours, weights }: Graph): Tree {
  const parent = new Int32Array(size).fill(-1);
  const below = new Int32Array(size);
  const reachedBy = new Int32Array(size);
  for (let row = 0; row < size; row++) {
    reachedBy[row] = row;
    for (let at = start[row]; at < start[row + 1]; at++)
      for (let column = neighbours[at]; column < row && reachedBy[column] !== row; column = parent[column]) {
        reachedBy[column] = row;
        below[column] += weights[row];
        if (parent[column] < 0) parent[column] = row;
      }
  }
  return { parent, below };
}

/** Multiplications and additions, to eliminate `width` equations with `below` more in their front. */
const frontFlops = (width: number, below: number) => width * (below * (below + width) + (width * width) / 3);

export function fillOf({ size, weights }: Graph, { below }: Tree) {
  let [entries, flops] = [0, 0];
  for (let vertex = 0; vertex < size; vertex++) {
    entries += weights[vertex] * (below[vertex] + (weights[vertex] + 1) / 2);
    flops += frontFlops(weights[vertex], below[vertex]);
  }
  return { entries, flops };
}

/** In the time of one flop: keeping an entry of L and solving with it, passing one entry on, and starting a front. */
const COSTS = { kept: 60, passed: 20, front: 10_000 };

function frontCost(width: number, below: number): number {
  const wide = stripsOf(width);
  const rest = stripsOf(below);
  const moving = COSTS.kept * panelSize(wide + rest, wide) + COSTS.passed * triangleSize(rest);
  return frontFlops(4 * wide, 4 * rest) + moving + COSTS.front;
}

/** The vertices of each front, rising, with children before their parent. A child joins it where that saves time. */
export function frontsOf(
  { size, weights }: Graph,
  { parent, below }: Tree,
): { vertices: number[]; children: number }[] {
  const width = weights.slice();
  const children = Array.from({ length: size + 1 }, (): number[] => []);
  const joined = new Uint8Array(size);
  for (let vertex = 0; vertex < size; vertex++) {
    for (const child of children[vertex].sort((a, b) => below[b] - below[a])) {
      const apart = frontCost(width[child], below[child]) + frontCost(width[vertex], below[vertex]);
      if (frontCost(width[child] + width[vertex], below[vertex]) > apart) continue;
      width[vertex] += width[child];
      joined[child] = 1;
    }
    children[parent[vertex] < 0 ? size : parent[vertex]].push(vertex);
  }

  const fronts = [];
  const pending = children[size];
  for (let top = pending.pop(); top !== undefined; top = pending.pop()) {
    const vertices = [top];
    const before = pending.length;
    for (const vertex of vertices)
      for (const child of children[vertex]) (joined[child] ? vertices : pending).push(child);
    fronts.push({ vertices: vertices.sort((a, b) => a - b), children: pending.length - before });
  }
  return fronts.reverse();
}
