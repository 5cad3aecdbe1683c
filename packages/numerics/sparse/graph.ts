/** Vertex v's neighbours are `neighbours[start[v]]` up to `start[v + 1]`. Its weight is its number of equations. */
export interface Graph {
  size: number;
  start: Int32Array;
  neighbours: Int32Array;
  weights: Int32Array;
}

/** In place: each count becomes the sum of it and those before. */
export function accumulate(counts: Int32Array): Int32Array {
  for (let at = 1; at < counts.length; at++) counts[at] += counts[at - 1];
  return counts;
}

/** Loops, repeats and links to an empty block are dropped. */
export function graphOf(sizes: readonly number[], links: Iterable<readonly [number, number]>): Graph {
  const size = sizes.length;
  const ends: number[] = [];
  const start = new Int32Array(size + 1);
  for (const link of links) if (link[0] !== link[1] && sizes[link[0]] && sizes[link[1]]) ends.push(link[0], link[1]);
  for (let at = 0; at < ends.length; at++) start[ends[at]]++;
  accumulate(start);
  const neighbours = new Int32Array(ends.length);
  for (let at = ends.length - 1; at >= 0; at--) neighbours[--start[ends[at]]] = ends[at ^ 1];

  const seenBy = new Int32Array(size).fill(-1);
  let kept = 0;
  for (let vertex = 0, at = 0; vertex < size; vertex++) {
    for (start[vertex] = kept; at < start[vertex + 1]; at++) {
      if (seenBy[neighbours[at]] === vertex) continue;
      seenBy[neighbours[at]] = vertex;
      neighbours[kept++] = neighbours[at];
    }
  }
  start[size] = kept;
  return { size, start, neighbours: neighbours.subarray(0, kept), weights: Int32Array.from(sizes) };
}

/** The graph among `vertices`, numbered in their order. */
export function subgraph(graph: Graph, vertices: Int32Array): Graph {
  const numberOf = new Int32Array(graph.size).fill(-1);
  const size = vertices.length;
  let most = 0;
  for (let own = 0; own < size; own++) {
    numberOf[vertices[own]] = own;
    most += graph.start[vertices[own] + 1] - graph.start[vertices[own]];
  }
  const start = new Int32Array(size + 1);
  const neighbours = new Int32Array(most);
  const weights = new Int32Array(size);
  for (let own = 0, kept = 0; own < size; own++) {
    const vertex = vertices[own];
    for (let at = graph.start[vertex]; at < graph.start[vertex + 1]; at++)
      if (numberOf[graph.neighbours[at]] >= 0) neighbours[kept++] = numberOf[graph.neighbours[at]];
    start[own + 1] = kept;
    weights[own] = graph.weights[vertex];
  }
  return { size, start, neighbours, weights };
}
