import { gunzipSync } from "node:zlib";
import { run } from "@fixity/engine";
import { expect, test } from "vitest";
import { beam } from "@/tests/support/models";
import { packResult } from "./pack";

const forces = { type: "static", load: "G" };

test.each([
  ["no analyses", {}],
  ["odd ids and a failure", { 'é"}': forces, 2: forces, modes: { type: "buckling", load: "G" } }],
])("a result with %s unpacks whole and by the part", async (_, analyses) => {
  const result = await run({ ...beam(), analyses });
  const { gzip, outline } = packResult(result);
  expect(gunzipSync(gzip).toString()).toBe(JSON.stringify(result));
  expect(outline.analyses.map(({ id }) => id)).toEqual(Object.keys(analyses));
  for (const { id, range, bytes } of outline.analyses) {
    const part = gunzipSync(gzip.subarray(range.start, range.start + range.length));
    expect([part.toString(), part.length]).toEqual([JSON.stringify(result.analyses[id]), bytes]);
  }
});
