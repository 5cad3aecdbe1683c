import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { run } from "@fixity/engine";

const folder = new URL("../cases/", import.meta.url);

test.each(readdirSync(folder))("%s", async (name) => {
  const { model, expect: expectations } = JSON.parse(readFileSync(new URL(name, folder), "utf8"));
  const { analyses } = await run(model);
  expect(expectations.length).toBeGreaterThan(0);
  for (const { path, value, tolerance, within } of expectations) {
    const got = path.split(".").reduce((part, key) => part?.[key], analyses);
    if (tolerance === undefined && within === undefined) expect(got, path).toBe(value);
    else {
      expect(typeof got, path).toBe("number");
      expect(Math.abs(got - value), path).toBeLessThanOrEqual(within ?? tolerance * Math.abs(value));
    }
  }
  // Analyses past yield iterate every one of their steps to 1e-6.
  for (const result of Object.values(analyses))
    if ("equilibrium" in result) expect(result.equilibrium.residual).toBeLessThan("path" in result ? 1e-6 : 1e-8);
});
