import { afterEach, expect, test } from "vitest";
import { factorise, randomVector, setHelperThread, SparsePattern, SymmetricMatrix } from "@fixity/numerics";
import { startHelperThread } from "./helper-thread";

afterEach(() => setHelperThread(undefined));

const pattern = new SparsePattern(
  [501, 402, 1003],
  [
    [0, 2],
    [1, 2],
  ],
);
const matrix = new SymmetricMatrix(pattern);
matrix.values.set(randomVector(matrix.values.length, 1));
for (let i = 0; i < pattern.size; i++) matrix.add(i, i, i % 7 ? 200 : -200);

function solved() {
  const { negatives, solve } = factorise(matrix);
  return { negatives, bytes: Buffer.from(solve(randomVector(pattern.size, 2)).buffer).toString("hex") };
}

test("a second thread changes no bit, nor does one that never starts", () => {
  const alone = solved();
  expect(alone.negatives).toBe(Math.ceil(pattern.size / 7));

  const asked = [];
  setHelperThread((work) => asked.push(work));
  expect(solved()).toEqual(alone);
  expect(asked).toHaveLength(1);

  startHelperThread(asked[0]);
  for (let round = 0; round < 3; round++) expect(solved()).toEqual(alone);
});
