import { beforeAll, expect, test } from "vitest";
import hotJoints from "@/examples/hot-joints.json";
import { run } from "@fixity/engine";
import { eventually, referenceCase, useSite } from "./site";
import type { Visitor } from "./visitor";

const { arrive } = useSite();
let engineer: Visitor;

beforeAll(async () => {
  engineer = await arrive();
  await engineer.signUp("Owner", "owner@example.com");
});

test("a collapse opens at its limit, and the slider takes the frame and its tables back", async () => {
  const { page } = engineer;
  await engineer.upload(referenceCase("collapse-vogel-portal").model);
  await engineer.run();
  await engineer.see("The frame carries 1.02 times its load");
  await engineer.see(/^1\.02\d × the load, the limit$/);
  await engineer.see(/^Yielding$/);
  const forces = async () => (await engineer.table("Members")).map((row) => Object.values(row)[1]);
  // The two columns share 2 × 2800 kN times the factor.
  const [left, right] = (await forces()).map((text) => Number(text.replace("−", "-").replace(/[^\d.-]/g, "")));
  expect(-(left + right) / 5600).toBeCloseTo(1.02, 1);
  await engineer.expectAccessible();

  await page.getByRole("slider").fill("0");
  await engineer.see("0.000 × the load");
  await eventually(forces).toEqual(["0", "0", "0"]);
  await page.waitForURL(/mode=0/);
  await engineer.button("Play").click();
  await engineer.see(/past the limit$/);
});

test("a fire shows what the engine finds, with the code's working and the protection", async () => {
  const { page } = engineer;
  const { "hot-joints": hot, "code-check": check, protection } = hotJoints.analyses;
  const quick = { ...protection, required: 15, heatedJoints: false };
  await engineer.upload({ ...hotJoints, analyses: { hot, check, quick } });
  await engineer.startRun();
  const { analyses } = await run({ ...hotJoints, analyses: { hot } });
  await engineer.see(analyses.hot.verdict.text);
  await engineer.figure("Temperature [°C] against time [min]");
  expect((await engineer.table("Joints")).map((row) => row["Weakest part"]).slice(0, 2)).toEqual(["broken", "broken"]);
  // The beam is between 600 and 700 °C.
  await page.locator("figure [role=img] [data-pen=band-5]").first().waitFor({ state: "attached" });
  await engineer.expectAccessible();

  await engineer.openAnalysis("check");
  await engineer.openPanel("Working");
  await engineer.see("EN 1993-1-2 4.2.4");
  await engineer.expectAccessible();

  await engineer.openAnalysis("quick");
  await engineer.see(/R15 needs nothing on HEB 240 columns/);
  expect(await engineer.table("Protection")).toHaveLength(2);
});
