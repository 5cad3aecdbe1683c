import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { beam } from "../support/models";
import { modeller } from "./modeller";
import { useSite } from "./site";

const { arrive } = useSite();

test("a study is made in its form, and is charted and exported with its gap", async () => {
  const engineer = await arrive();
  const { page } = engineer;
  const bench = modeller(engineer);
  await engineer.signUp("Owner", "owner@example.com");
  // A cantilever, which is a mechanism once its root is pinned.
  await engineer.upload({ ...beam(), supports: { A: "fixed" } });
  await bench.choose("Analyse", "Study");
  const form = page.getByRole("form", { name: "Study" });
  await bench.fill({ At: "The start", Points: "3", Read: "Reaction my" }, form);
  await form.getByLabel("Name").last().fill("=<b>Root</b>");
  await engineer.expectAccessible();
  await bench.send("Study");
  await engineer.button("Solve now").click();
  await engineer.see("is 360 kN·m over 3 points");

  await engineer.button(/^Save and run/).click();
  await engineer.openAnalysis("study");
  await engineer.figure("=<b>Root</b> [kN·m] against Fixity at the start of every beam");
  expect(await engineer.region("Gaps").textContent()).toMatch(/At 0.*mechanism/);
  expect((await engineer.table("Points")).map((row) => row["=<b>Root</b> kN·m"])).toEqual(["–", "360", "360"]);
  await engineer.expectAccessible();

  const [file] = await Promise.all([page.waitForEvent("download"), engineer.button("Download CSV").click()]);
  expect(file.suggestedFilename()).toBe("Beam-study.csv");
  const [head, pinned] = readFileSync(await file.path(), "utf8").split("\r\n");
  expect(head).toContain(`"'=<b>Root</b> [kN·m]"`);
  expect(pinned).toMatch(/^0,,.*mechanism/);
});
