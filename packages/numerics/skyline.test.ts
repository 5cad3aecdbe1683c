import fc from "fast-check";
import { Matrix, solve } from "ml-matrix";
import { expect, test } from "vitest";
import { Skyline } from "./skyline";
import { randomVector } from "./vectors";

test("eliminating, solving the rest and going back equals a dense solve", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 15 }), fc.nat(1000), (leading, seed) => {
      const size = leading + 3;
      const links = [...Array.from({ length: size - 1 }, (_, k) => [k, k + 1]), [0, leading]];
      const [matrix, dense, values] = [
        new Skyline(size, leading, links),
        Matrix.eye(size).mul(4),
        randomVector(size, seed),
      ];
      for (let k = 0; k < size; k++) matrix.add(k, k, 4);
      links.forEach(([i, j], k) => {
        matrix.add(i, j, values[k]);
        dense.set(i, j, dense.get(i, j) + values[k]).set(j, i, dense.get(i, j));
      });
      const side = randomVector(size, seed + 1);
      const wanted = solve(dense, Matrix.columnVector([...side])).to1DArray();

      expect(matrix.eliminate()).toBe(0);
      matrix.forward(side);
      const rest = new Matrix([0, 1, 2].map((i) => [0, 1, 2].map((j) => matrix.at(leading + i, leading + j))));
      side.set(solve(rest, Matrix.columnVector([...side.subarray(leading)])).to1DArray(), leading);
      matrix.backward(side);
      side.forEach((value, k) => expect(value).toBeCloseTo(wanted[k], 12));
    }),
    { seed: 5 },
  );
});
