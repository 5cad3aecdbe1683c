import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { run } from "@fixity/engine";
import { remembered } from "@fixity/numerics";
import { verificationPage } from "./verification-page";

const folder = new URL("../cases/", import.meta.url);

const names = readdirSync(folder).sort();

const solved = remembered(async (name) => {
  const given = JSON.parse(readFileSync(new URL(name, folder), "utf8"));
  const { analyses } = await run(given.model);
  const at = (path) => path.split(".").reduce((part, key) => part?.[key], analyses);
  return { ...given, name, analyses, values: given.expect.map((own) => ({ ...own, got: at(own.path) })) };
});

test.each(names)("%s", async (name) => {
  const { analyses, values } = await solved(name);
  expect(values.length).toBeGreaterThan(0);
  for (const { path, value, tolerance, within, got } of values) {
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

test("the manual's verification page says what the cases give", async () => {
  await expect(verificationPage(await Promise.all(names.map(solved)))).toMatchFileSnapshot(
    "../../docs/verification.md",
  );
});
