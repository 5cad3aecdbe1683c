import { expect, test } from "vitest";
import { inTurn } from "./turns";

test("work waits for earlier work under its key, even if that fails, and for no other", async () => {
  const started = [];
  let fail;
  const first = inTurn("one", () => new Promise((_, reject) => (fail = reject)));
  const second = inTurn("one", async () => started.push("second"));
  await inTurn("other", async () => started.push("other"));
  expect(started).toEqual(["other"]);
  fail(new Error("Refused"));
  await expect(first).rejects.toThrow("Refused");
  await second;
  expect(started).toEqual(["other", "second"]);
});
