import fc from "fast-check";
import { expect, test } from "vitest";
import { randomVector, SparsePattern } from "..";
import { SEPARATOR } from "./cut";
import { nestedDissection } from "./dissection";
import { graphOf } from "./graph";
import { levelCuts } from "./levels";
import { multilevelCut } from "./multilevel";
import { refine } from "./refine";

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

test("every kind of cut parts its sides, and refining never makes one worse", () =>
  fc.assert(
    fc.property(connected, ({ sizes, links }) => {
      const graph = graphOf(sizes, links);
      const levels = levelCuts(graph);
      const refined = levels.map(({ sides }) => refine(graph, sides.slice()));
      refined.forEach(({ cost }, index) => expect(cost).toBeLessThanOrEqual(levels[index].cost));
      for (const { sides } of [...levels, ...refined, multilevelCut(graph, 1)])
        expect(links.filter(([a, b]) => sides[a] !== sides[b] && Math.max(sides[a], sides[b]) < SEPARATOR)).toEqual([]);
    }),
    { seed: 21, numRuns: 40 },
  ));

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
