import { beforeAll, expect, test } from "vitest";
import { eventually, referenceCase, useSite } from "./site";
import type { Visitor } from "./visitor";

const { arrive } = useSite();
let engineer: Visitor;

beforeAll(async () => {
  engineer = await arrive({ viewport: { width: 1400, height: 900 } });
  await engineer.signUp("Engineer", "engineer@example.com");
});

/** The number beside a name, which must be in this unit. */
async function shown(name: string, unit: string) {
  const text = await engineer.page.locator(`dt:text-is("${name}") + dd`).first().textContent();
  expect(text.replace(/^\S+ ?/, "")).toBe(unit);
  return parseFloat(text);
}

async function savedText(revision: number) {
  await engineer.button("Export").click();
  const download = engineer.page.waitForEvent("download");
  await engineer.button(`Model, revision ${revision}`).click();
  await engineer.page.keyboard.press("Escape");
  return Buffer.concat(await (await (await download).createReadStream()).toArray()).toString();
}

async function criticalFactor() {
  await engineer.openAnalysis("stability");
  return Number(/αcr = ([\d.]*\d)/.exec(await engineer.region("Verdict").textContent())[1]);
}

test("a thinner plate lowers the frame's critical factor, and changes nothing else in the text", async () => {
  const { page } = engineer;
  await engineer.openExample("Frame with end plates");
  const original = await savedText(1);
  await engineer.run();
  const before = await criticalFactor();

  await engineer.openTab("Joints");
  const thickness = engineer.field("Plate: Thickness");
  expect(await thickness.inputValue()).toBe("15");
  await thickness.fill("");
  await thickness.pressSequentially("10,");
  expect(await thickness.inputValue()).toBe("10,");
  await thickness.pressSequentially("5");
  await (await engineer.figure("The joint")).getByText("10.5", { exact: true }).waitFor();
  await engineer.openTab("History");
  await page.reload();
  await engineer.openTab("Joints");
  expect(await thickness.inputValue()).toBe("10.5");

  await engineer.button("Save and run").click();
  await page.getByRole("link", { name: "Revision 2" }).waitFor();
  expect(await criticalFactor()).toBeLessThan(before * 0.99);
  expect(await savedText(2)).toBe(original.replace('"thickness": "15 mm"', '"thickness": "10.5 mm"'));

  await engineer.openAnalysis("strength");
  const uses = await engineer.table("Joints");
  expect(uses).toHaveLength(11);
  const use = uses.find(({ Place }) => Place === "B1AB end");
  expect((1000 * use["Moment kN·m"]) / use["Rotation mrad"] / use["Secant stiffness kN·m/rad"]).toBeCloseTo(1, 2);
  await page.getByRole("cell", { name: "B1AB end" }).click();
  await engineer.figure("Working point at B1AB end");
});

test("the designer gives the published resistance, and no number for a bolt outside the plate", async () => {
  const { page } = engineer;
  await engineer.upload({ ...referenceCase("component-p398").model, name: "P398" });
  await engineer.openTab("Joints");
  // SCI P398, example C.1.
  expect(Math.abs((await shown("Resistance", "kN·m")) / 416 - 1)).toBeLessThan(0.015);
  const drawing = await engineer.figure("The joint");
  expect(await drawing.locator("[data-mark=weakest]").count()).toBeGreaterThan(0);
  await engineer.openPanel("Working");
  expect(await page.getByRole("table", { name: "Working" }).textContent()).toContain("EN 1993-1-8");

  const rows = engineer.field("Bolts: Tension rows");
  await rows.fill("-120; 60; 150");
  await page.getByRole("list", { name: "Broken rules" }).waitFor();
  expect(await rows.getAttribute("aria-invalid")).toBe("true");
  const marked = await drawing.locator('[data-view="End view"] [data-mark=fault]').first().boundingBox();
  const plate = await drawing.locator('[data-view="End view"] [data-look=plate]').boundingBox();
  expect(marked.y + marked.height / 2).toBeLessThan(plate.y);
  expect(await page.getByLabel("Key figures").count()).toBe(0);
  expect(await page.getByRole("figure", { name: "Moment against rotation" }).count()).toBe(0);

  await engineer.button("Save and run").click();
  await page.getByRole("link", { name: "Open in the designer" }).click();
  expect(await rows.inputValue()).toBe("-120; 60; 150");
});

test("every type is drawn, a suggestion meets its targets, and a fit finds the law behind its points", async () => {
  const { page } = engineer;
  await engineer.openExample("Joint types");
  await engineer.openTab("Joints");
  for (const id of ["welded", "cleats", "splice", "contact", "base", "web-angles", "fin-plate", "extended"]) {
    await engineer.openJoint(id);
    await (await engineer.figure("The joint")).locator("[data-mark=weakest]").first().waitFor();
  }
  await page.getByLabel("Overlay").selectOption("frye-morris");
  await page.locator('path[name="frye-morris"]').waitFor();

  await engineer.openJoint("flush");
  expect(await shown("Resistance", "kN·m")).toBeLessThan(100);
  await engineer.openPanel("Suggest");
  await engineer.field("Target: Stiffness").fill("25000");
  await engineer.field("Target: Resistance").fill("100");
  await engineer.button("Search").click();
  await engineer.button("Apply").first().click();
  await eventually(() => shown("Resistance", "kN·m")).toBeGreaterThanOrEqual(100);
  expect(await shown("Initial stiffness", "kN·m/rad")).toBeGreaterThanOrEqual(25000);

  // The power law with S = 20 000 kN·m/rad, Mu = 150 kN·m and n = 2.
  const points = [1, 3, 6, 10, 20, 40].map((mrad) => `${mrad}\t${(20 * mrad) / Math.hypot(1, (20 * mrad) / 150)}`);
  await page.getByRole("link", { name: "Fit a law" }).click();
  await engineer.field("Law").selectOption("power");
  await engineer.field("Test points").fill(["φ [mrad]\tM [kNm]", ...points].join("\n").replaceAll(".", ","));
  await engineer.figure("The fitted law");
  await engineer.button("Add as a joint").click();
  expect((await engineer.field("Law: Stiffness").inputValue()) / 20000).toBeCloseTo(1, 2);
  expect((await engineer.field("Law: Resistance").inputValue()) / 150).toBeCloseTo(1, 2);
});

test("a joint designed from a member's end takes its members, survives a conflict, and is compared", async () => {
  const { page } = engineer;
  const column = { section: "HEB 200", material: "S275" };
  await engineer.upload({
    name: "Portal",
    units: { length: "m", force: "kN" },
    plane: true,
    nodes: { A: [0, 0, 0], B: [0, 0, 4], C: [6, 0, 4], D: [6, 0, 0] },
    members: {
      left: { from: "A", to: "B", ...column },
      right: { from: "D", to: "C", ...column },
      beam: { from: "B", to: "C", section: "IPE 300", material: "S275", end: "pinned" },
    },
    supports: { A: "fixed", D: "fixed" },
    loadCases: { P: { loads: ["B", "C"].map((node) => ({ node, fx: 1, fz: -100 })) } },
  });
  await page.getByRole("gridcell", { name: "beam", exact: true }).click();
  await engineer.button("Design joint at the start").click();
  await engineer.see("IPE 300, S275, from member beam");
  await engineer.see("HEB 200, S275, from member left");
  await engineer.figure("Moment against rotation");

  const other = await arrive({ storageState: { cookies: await page.context().cookies(), origins: [] } });
  await other.page.goto(new URL(page.url()).pathname + "?tab=joints");
  await other.button("Add a joint").click();
  await other.saveRevision("Another joint", 2);
  await engineer.button("Merge…").click();
  await page.getByRole("radio", { name: "Keep mine" }).check();
  await engineer.button("Save as revision 3").click();
  await engineer.see("Saved as revision 3");

  await engineer.button("Compare joints").click();
  const row = page.getByRole("table", { name: "Joints compared" }).getByRole("row", { name: /αcr/ });
  await row.waitFor();
  const factors = (await row.getByRole("cell").allTextContents()).map(Number);
  // Pinned, each column is a cantilever: π²EI / (2L)², with Iy = 5696 cm⁴.
  expect(factors[0] / ((Math.PI ** 2 * 210e6 * 5696e-8) / 8 ** 2 / 100)).toBeCloseTo(1, 2);
  expect(factors).toHaveLength(5);
  factors.slice(1).forEach((factor, index) => expect(factor).toBeGreaterThan(factors[index]));
  await engineer.see(`${factors[1]} to ${factors[3]}`);
  expect(JSON.parse(await savedText(4)).members.beam).toMatchObject({ start: "J1", end: "pinned" });
});
