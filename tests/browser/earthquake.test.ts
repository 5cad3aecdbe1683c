import { expect, test } from "vitest";
import { modeller } from "./modeller";
import { eventually, useSite } from "./site";

const { arrive } = useSite();

/** 100 kN on a mast of 3 m, whose foot is a joint. */
const MAST = {
  units: { length: "m", force: "kN" },
  plane: true,
  sections: { s: { A: 0.01, Iy: 8e-5 } },
  joints: { soft: { law: "linear", stiffness: 4000 }, stiff: { law: "linear", stiffness: 200000 } },
  nodes: { A: [0, 0, 0], B: [0, 0, 3] },
  members: { M: { from: "A", to: "B", section: "s", material: "S355", start: "stiff" } },
  supports: { A: "fixed" },
  loadCases: { G: { loads: [{ node: "B", fz: -100 }] } },
};

test("an earthquake and a comparison of joints are set up in forms, previewed and run", async () => {
  const engineer = await arrive();
  const { page } = engineer;
  const bench = modeller(engineer);
  async function add(title: string, fields: Record<string, string>) {
    await page.keyboard.press("ControlOrMeta+k");
    await page.keyboard.type(title);
    await page.keyboard.press("Enter");
    await bench.send(title, fields);
  }
  await engineer.signUp("Owner", "owner@example.com");
  await engineer.upload(MAST);
  await add("Response spectrum", { From: "RPA 99/2003", A: "0,12", "Added to": "G" });
  await add("Joints compared", { Joints: "soft; stiff", Earthquake: "spectrum" });
  await eventually(bench.verdict).toContain("Failing in the earthquake: soft.");

  await engineer.button("Save and run").click();
  await engineer.openAnalysis("spectrum");
  // On the plateau, Sa/g = 1.25 × 0.12 × 2.5 × 1.2 / 4.
  expect((await engineer.table("Storeys"))[0]["Shear kN"]).toBe("11.25");
  await (await engineer.figure("Sa/g against period [s]")).locator(".recharts-reference-dot").first().waitFor();
  await engineer.expectAccessible();
  await engineer.button("Drift").first().click();
  await engineer.figure("Z [m] against real drift [% of the storey]");

  await engineer.openAnalysis("joint-comparison");
  const periods = await page
    .getByRole("row", { name: /^Period x/ })
    .getByRole("cell")
    .allTextContents();
  expect(periods[0]).toBe("fails");
  [4000, 200000, Infinity].forEach((joint, k) => {
    const flexibility = 27 / (3 * 210e6 * 8e-5) + 9 / joint;
    expect(Number(periods[k + 1])).toBeCloseTo(2 * Math.PI * Math.sqrt((100 / 9.81) * flexibility), 2);
  });
  await engineer.expectAccessible();
});
