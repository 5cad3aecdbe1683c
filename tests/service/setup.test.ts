import { appendFileSync, existsSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { unbuiltCheckout } from "../support/checkout";
import { ROOT, startCommand } from "../support/command";
import { beam } from "../support/models";

const root = unbuiltCheckout();
afterAll(() => rmSync(root, { recursive: true }));

const folder = join(root, "examples");
const built = () => statSync(join(root, "dist", "fixity.mjs")).ino;
const solve = () =>
  startCommand("npm", ["run", "-s", "fixity", "--", "run", "../beam.txt", "--json"], {}, { cwd: folder }).ended;

function expectSolved({ status, stdout, stderr }) {
  expect(status, stderr).toBe(0);
  expect(JSON.parse(stdout).analyses.forces.status).toBe("ok");
}

test("several first commands at once build safely, with a clean stdout and nothing of the web stack", async () => {
  writeFileSync(join(root, "beam.txt"), JSON.stringify(beam()));
  for (const outcome of await Promise.all([1, 2, 3].map(solve))) expectSolved(outcome);
  expect([".next", "dist/service", "server/db/generated"].filter((path) => existsSync(join(root, path)))).toEqual([]);
});

test("the command is built again when its source changes, and only then", async () => {
  const first = built();
  appendFileSync(join(root, "server", "log.ts"), "\n");
  expectSolved(await solve());
  expect(built()).toBe(first);

  appendFileSync(join(root, "packages", "cli", "main.ts"), "\nconsole.error('edited');\n");
  expect((await solve()).stderr).toContain("edited");
});

test("a source that does not build is reported, and the old command is not run in its place", async () => {
  const file = join(root, "packages", "cli", "main.ts");
  const source = readFileSync(file);
  appendFileSync(file, "\nconst = ;");
  for (let tries = 0; tries < 2; tries++)
    expect(await solve()).toMatchObject({ status: 1, stdout: "", stderr: expect.stringMatching(/main\.ts/) });
  writeFileSync(file, source);
  expectSolved(await solve());
});

test("the lock file names no download address", () => {
  const { packages } = JSON.parse(readFileSync(join(ROOT, "package-lock.json"), "utf8"));
  expect(Object.keys(packages).filter((path) => packages[path].resolved)).toEqual([]);
});
