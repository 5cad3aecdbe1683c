import fc from "fast-check";
import { expect, test } from "vitest";
import { randomVector, SparsePattern } from "..";
import { graphOf, subgraph } from "./graph";
import { nestedDissection } from "./ordering";
import { eliminationTree, fillOf } from "./tree";

/** A connected graph: each vertex is linked to an earlier one nearby, and some to any other. */
const connected = fc
  .record({ size: fc.integer({ min: 2, max: 700 }), reach: fc.integer({ min: 1, max: 40 }), seed: fc.nat(1e6) })
  .map(({ size, reach, seed }) => {
    const random = randomVector(4 * size, seed).map(Math.abs);
    const back = (vertex, draw, most) => [
      vertex,
      Math.max(0, vertex - 1 - Math.floor(random[4 * vertex + draw] * most)),
    ];
    const vertices = Array.from({ length: size }, (_, vertex) => vertex);
    return {
      sizes: vertices.map((vertex) => 1 + Math.floor(6 * random[4 * vertex])),
      links: vertices.flatMap((v) => [back(v, 1, reach), back(v, 2, reach), ...(v % 20 ? [] : [back(v, 3, v)])]),
    };
  });

/** A box of nodes, with a diagonal in some of its bays, and the textbook's order: halve the longest side by a plane. */
function box(lengths, bracedShare) {
  const strides = [1, lengths[0], lengths[0] * lengths[1]];
  const nodes = Array.from({ length: strides[2] * lengths[2] }, (_, node) => node);
  const along = (node, axis) => Math.floor(node / strides[axis]) % lengths[axis];
  const random = randomVector(nodes.length, 1);
  const links = nodes.flatMap((node) => [
    ...[0, 1, 2].filter((axis) => along(node, axis)).map((axis) => [node, node - strides[axis]]),
    ...(along(node, 0) && along(node, 2) && Math.abs(random[node]) < bracedShare
      ? [[node, node - 1 - strides[2]]]
      : []),
  ]);
  function byPlanes(piece) {
    if (piece.length < 3) return piece;
    const spans = [0, 1, 2].map((axis) => along(piece.at(-1), axis) - along(piece[0], axis));
    const axis = spans.indexOf(Math.max(...spans));
    const middle = along(piece[0], axis) + Math.floor(spans[axis] / 2);
    const side = (sign) => piece.filter((node) => Math.sign(along(node, axis) - middle) === sign);
    return [...byPlanes(side(-1)), ...byPlanes(side(1)), ...side(0)];
  }
  return { graph: graphOf(Array(nodes.length).fill(6), links), byPlanes: Int32Array.from(byPlanes(nodes)) };
}

test.each([
  ["a tower", [9, 9, 18], 0],
  ["a braced tower", [12, 12, 16], 0.2],
  ["a long, flat frame", [60, 12, 3], 0],
])("%s takes fewer operations than when it is cut by planes", (_, lengths, bracedShare) => {
  const { graph, byPlanes } = box(lengths, bracedShare);
  const flopsOf = (ordered) => fillOf(ordered, eliminationTree(ordered)).flops;
  expect(flopsOf(subgraph(graph, nestedDissection(graph, graph.size)))).toBeLessThan(
    flopsOf(subgraph(graph, byPlanes)),
  );
});

test("with too little memory at first, the order is the same", () => {
  const { graph } = box([25, 25, 25], 0.2);
  expect(nestedDissection(graph, graph.size, 0)).toEqual(nestedDissection(graph, graph.size));
});

test("the order has each block with equations once, and the hubs last", () =>
  fc.assert(
    fc.property(connected, fc.nat(2), fc.integer({ min: 2, max: 30 }), ({ sizes, links }, hubs, every) => {
      const thinned = sizes.map((size, block) => (block % every ? size : 0));
      const firstHub = sizes.length - hubs;
      const order = [...nestedDissection(graphOf(thinned, links), firstHub)];
      const wanted = thinned.flatMap((size, block) => (size ? block : []));
      expect(order.toSorted((a, b) => a - b)).toEqual(wanted);
      expect(order.map((block) => block >= firstHub)).toEqual(wanted.map((block) => block >= firstHub));
    }),
    { seed: 22, numRuns: 40 },
  ));

test("the factor's entries are those of elimination on sets", () =>
  fc.assert(
    fc.property(connected, ({ sizes, links }) => {
      const { place, factorEntries } = new SparsePattern(Array(sizes.length).fill(1), links);
      const columns = sizes.map(() => new Set());
      for (const [a, b] of links) if (a !== b) columns[Math.min(place[a], place[b])].add(Math.max(place[a], place[b]));
      for (const rows of columns) {
        const parent = Math.min(...rows);
        for (const row of rows) if (row !== parent) columns[parent].add(row);
      }
      expect(factorEntries).toBe(columns.reduce((sum, rows) => sum + rows.size + 1, 0));
    }),
    { seed: 23, numRuns: 20 },
  ));
