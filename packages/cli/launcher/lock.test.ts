import { execFile } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { beforeEach, expect, test } from "vitest";
import { tryLock } from "./lock.mjs";

let folder, path;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "fixity-test-"));
  path = join(folder, "lock");
  return () => rmSync(folder, { recursive: true });
});

test("a lock has one holder until it is released", () => {
  const first = tryLock(path);
  expect(tryLock(path)).toEqual({ holder: process.pid });
  first.release();
  expect(readdirSync(folder)).toEqual([]);
});

test("a later process with the dead holder's id does not count as the holder", () => {
  tryLock(path);
  const file = join(path, readdirSync(path)[0]);
  writeFileSync(
    file,
    JSON.stringify({ ...JSON.parse(readFileSync(file, "utf8")), identity: `${process.pid} earlier` }),
  );
  expect(tryLock(path)).toHaveProperty("release");
});

test("processes that race for it, and end without releasing it, never hold it together", async () => {
  const count = join(folder, "count");
  writeFileSync(count, "0");
  const script = `
    import { readFileSync, writeFileSync } from "node:fs";
    import { tryLock } from ${JSON.stringify(new URL("./lock.mjs", import.meta.url))};
    const [path, count] = process.argv.slice(1);
    for (let round = 1; round <= 25; round++) {
      let lock;
      do lock = tryLock(path); while (!lock.release);
      writeFileSync(count, String(Number(readFileSync(count, "utf8")) + 1));
      if (round < 25) lock.release();
    }`;
  const race = () => promisify(execFile)(process.execPath, ["--input-type=module", "-e", script, path, count]);
  await Promise.all(Array.from({ length: 6 }, race));
  expect(readFileSync(count, "utf8")).toBe("150");
});
