import fc from "fast-check";
import { EigenvalueDecomposition, inverse, Matrix } from "ml-matrix";
import { expect, test } from "vitest";
import { factorise, randomVector, SparsePattern, SymmetricMatrix } from "..";

const problem = fc.record({
  sizes: fc.array(fc.nat(6), { minLength: 1, maxLength: 25 }),
  pairs: fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 70 }),
  seed: fc.nat(1e6),
  isDefinite: fc.boolean(),
});

test("it solves, and counts negative eigenvalues, as a dense method does", () =>
  fc.assert(
    fc.property(problem, ({ sizes, pairs, seed, isDefinite }) => {
      const links = pairs.map((pair) => pair.map((block) => block % sizes.length));
      const blockOf = sizes.flatMap((size, block) => Array(size).fill(block));
      fc.pre(blockOf.length > 0);
      const linked = new Set(links.flatMap(([a, b]) => [`${a} ${b}`, `${b} ${a}`]));
      const sparse = new SymmetricMatrix(new SparsePattern(sizes, links));
      const dense = Matrix.zeros(blockOf.length, blockOf.length);
      const random = randomVector(blockOf.length ** 2, seed);
      blockOf.forEach((a, i) =>
        blockOf.slice(0, i + 1).forEach((b, j) => {
          if (a !== b && !linked.has(`${a} ${b}`)) return;
          const entry = random[i * blockOf.length + j];
          const value = i === j ? 30 * (isDefinite ? 1 : Math.sign(entry)) : entry;
          sparse.add(j, i, value);
          dense.set(i, j, value).set(j, i, value);
        }),
      );

      const wanted = randomVector(blockOf.length, seed + 1);
      const factorisation = factorise(sparse);
      const got = factorisation.solve(Float64Array.from(dense.mmul(Matrix.columnVector([...wanted])).to1DArray()));
      expect(Math.max(...got.map((value, i) => Math.abs(value - wanted[i])))).toBeLessThan(1e-11);
      const few = wanted.map((value, i) => (i % 7 === 3 ? value : 0));
      const side = Matrix.columnVector([...few]);
      expect(factorisation.work(few)).toBeCloseTo(side.dot(inverse(dense).mmul(side)), 11);
      const { realEigenvalues } = new EigenvalueDecomposition(dense, { assumeSymmetric: true });
      expect(factorisation.negatives).toBe(realEigenvalues.filter((value) => value < 0).length);
    }),
    { seed: 7, numRuns: 150 },
  ));

test("a vanished pivot is reported and its equation held", () => {
  const matrix = new SymmetricMatrix(new SparsePattern([2], []));
  for (const [i, j, value] of [
    [0, 0, 3],
    [1, 0, -3],
    [1, 1, 3],
  ])
    matrix.add(i, j, value);
  const { singular, solve } = factorise(matrix, Float64Array.of(1e-12, 1e-12));
  expect(singular).toEqual([1]);
  expect([...solve(Float64Array.of(6, -6))]).toEqual([2, 0]);
});

test("an entry outside the pattern is refused", () => {
  expect(() => new SymmetricMatrix(new SparsePattern([1, 1], [])).add(0, 1, 1)).toThrow("outside the pattern");
});

test("the ordering keeps a grid's fill within George's bound of 31/4·k²·log₂k, far below the band's k³", () => {
  const k = 100;
  const cells = Array.from({ length: k * k }, (_, cell) => cell);
  const links = cells.flatMap((cell) => [
    ...(cell % k ? [[cell - 1, cell]] : []),
    ...(cell >= k ? [[cell - k, cell]] : []),
  ]);
  expect(
    new SparsePattern(
      cells.map(() => 1),
      links,
    ).factorEntries,
  ).toBeLessThan((31 / 4) * k * k * Math.log2(k));
});

test("a hub is eliminated last, so a star has no fill", () => {
  const spokes = Array.from({ length: 200 }, (_, spoke) => [0, spoke + 1]);
  expect(new SparsePattern(Array(201).fill(1), spokes).factorEntries).toBe(401);
});
