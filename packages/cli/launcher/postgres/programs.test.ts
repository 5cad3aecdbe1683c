import { cpSync, mkdirSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { temporaryFolder } from "@/tests/support/command";
import { postgresPrograms } from "./programs";

test("the machine's Postgres is taken first, through a link too, but never another major version", () => {
  const machine = realpathSync(temporaryFolder());
  onTestFinished(() => {
    vi.unstubAllEnvs();
    rmSync(machine, { recursive: true });
  });
  const [older, linked, own] = ["older/bin", "linked/bin", "own"].map((name) => join(machine, name));
  for (const folder of [older, linked]) mkdirSync(folder, { recursive: true });
  writeFileSync(join(older, "initdb"), "#!/bin/sh\necho 'initdb (PostgreSQL) 15.18'\n", { mode: 0o755 });
  const postgresWith = (...path) => {
    vi.stubEnv("PATH", path.join(delimiter));
    return postgresPrograms(machine, {}).path("postgres");
  };

  const otherwise = postgresWith(older);
  expect(otherwise).not.toContain(machine);

  cpSync(dirname(dirname(otherwise)), own, { recursive: true, verbatimSymlinks: true });
  symlinkSync(join(own, "bin", "initdb"), join(linked, "initdb"));
  expect(postgresWith(older, linked)).toBe(join(own, "bin", "postgres"));
});
