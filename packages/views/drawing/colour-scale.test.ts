import fc from "fast-check";
import { expect, test } from "vitest";
import { bandedScale, bandName, evenScale } from "./colour-scale";

test("a value on an edge takes the band below, and an unknown one takes none", () => {
  const scale = bandedScale("Use", "%", [0, 50, 100, Infinity]);
  expect([0, 50, 100, 100.01, NaN].map(scale.pen)).toEqual(["band-0", "band-0", "band-3", "band-6", "hue-grey"]);
  expect([1, 2].map((index) => bandName(scale, index))).toEqual(["50–100", "over 100"]);
});

test("an even scale covers its range, and each value lies in the band of its colour", () => {
  const value = fc.integer({ min: -1e6, max: 1e6 }).map((whole) => whole / 100);
  const property = fc.property(value, value, value, (...values) => {
    const { edges, bands, pen } = evenScale("", "", Math.min(...values), Math.max(...values));
    for (const one of values) {
      const band = bands.indexOf(pen(one));
      expect(one).toBeGreaterThanOrEqual(edges[band]);
      expect(one).toBeLessThanOrEqual(edges[band + 1]);
    }
  });
  fc.assert(property, { seed: 5 });
});
