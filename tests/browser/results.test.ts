import { beforeAll, expect, test } from "vitest";
import { beam, endlessModel } from "../support/models";
import { labels, strokes } from "./geometry";
import { eventually, referenceCase, useSite } from "./site";
import type { Visitor } from "./visitor";

const { arrive } = useSite();
let engineer: Visitor;

beforeAll(async () => {
  engineer = await arrive();
  await engineer.signUp("Engineer", "engineer@example.com");
});

async function runCase(name: string) {
  const { model, expect: values } = referenceCase(name);
  await engineer.upload({ ...model, name });
  await engineer.run();
  return (path: string): number => values.find((entry) => entry.path === path).value;
}

test("the fire chart and its table hold the reference values, and mark where the rule is unsafe", async () => {
  const reference = await runCase("fire-buckling-middle-storey");
  await engineer.page.getByLabel("Chart", { exact: true }).selectOption("C2_1");
  await engineer.see("Buckling length factor K of C2_1");
  const expected = [0, 1, 2, 3, 4].map((step) => reference(`a.steps.${step}.members.C2_1.K`));

  const rows = await engineer.table("Temperatures");
  expect(rows.map((row) => row["Steel °C"])).toEqual(["20", "400", "550", "700", "900"]);
  expect(rows.map((row) => row.K)).toEqual(expected.map((K) => K.toFixed(3)));
  rows.forEach((row, step) => expect(row["Load factor"] / reference(`a.steps.${step}.factor`)).toBeCloseTo(1, 2));
  expect(rows[2]).toMatchObject({ Rule: "0.5", Standing: "rule unsafe" });

  // Read the curve off the chart by its own grid, as an engineer would.
  const chart = await engineer.figure("K against temperature");
  const ticks = await chart
    .locator(".recharts-yAxis-tick-labels text")
    .evaluateAll((found) => found.map((tick) => Number(tick.textContent)));
  const levels = await chart
    .locator(".recharts-yAxis line.recharts-cartesian-axis-tick-line")
    .evaluateAll((found) => found.map((line) => Number(line.getAttribute("y1"))));
  const curve = await chart.locator('path[name="Without"]').getAttribute("d");
  const drawn = curve.split("L").map((point) => Number(point.split(",")[1]));
  const read = drawn.map((y) => ticks[0] + ((y - levels[0]) * (ticks[1] - ticks[0])) / (levels[1] - levels[0]));
  expect(read).toEqual(expected.map((K) => expect.closeTo(K, 2)));
  expect(await chart.locator(".recharts-reference-area-rect").getAttribute("fill")).toMatch(/^url\(#/);
  expect(await chart.textContent()).toContain("Rule unsafe");

  expect(await strokes(await engineer.figure("Heated members"), "heat")).toHaveLength(5);
});

test("an Euler strut's modes are drawn as sine waves, and the address holds the mode", async () => {
  await engineer.upload({
    ...beam(),
    supports: { A: "pinned", B: { uz: "rigid" } },
    loadCases: { P: { loads: [{ node: "B", fx: -100 }] } },
    analyses: { forces: { type: "static", load: "P" }, modes: { type: "buckling", load: "P", modes: 2 } },
  });
  await engineer.run();
  expect(await labels(await engineer.figure("Diagram of N"), "negative")).toEqual(["-100.0"]);
  await engineer.button("Moment").click();
  await engineer.see("My is zero in every member drawn.");
  await engineer.openAnalysis("modes");

  // IPE 300 has Iy = 8356 cm⁴.
  const euler = (Math.PI ** 2 * 210e6 * 8356e-8) / 6 ** 2 / 100;
  const factors = (await engineer.table("Modes")).map((row) => Number(row["Load factor"]));
  expect(factors).toEqual([expect.closeTo(euler, 0), expect.closeTo(4 * euler, 0)]);

  for (const waves of [1, 2]) {
    await engineer.button(new RegExp(`^Mode ${waves}`)).click();
    await engineer.page.reload();
    const [curve] = await strokes(await engineer.figure(`Buckling mode ${waves}`), "shape");
    const [start, end] = [curve[0], curve.at(-1)];
    const sine = curve.map(({ x }) => Math.sin((waves * Math.PI * (x - start.x)) / (end.x - start.x)));
    const amplitude = (curve[2].y - start.y) / sine[2];
    expect(Math.abs(amplitude)).toBeGreaterThan(20);
    expect(curve.map(({ y }) => (y - start.y) / amplitude)).toEqual(sine.map((value) => expect.closeTo(value, 1)));
  }
});

test("the isolated column's K is the published one", async () => {
  const reference = await runCase("isolated-column-fixity-60");
  await engineer.openAnalysis("s2");
  expect(await engineer.region("Isolated column").textContent()).toContain(`K = ${reference("s2.K").toFixed(3)}`);
  expect(await engineer.region("Whole frame").count()).toBe(1);
});

test("a mechanism shows its moving nodes and no numbers", async () => {
  await runCase("refuse-mechanism");
  const marked = await labels(await engineer.figure("Where the analysis failed"), "alarm");
  expect(marked).toEqual(expect.arrayContaining([expect.stringMatching(/^B: ux/), expect.stringMatching(/^C: ux/)]));
  expect(await engineer.region("Tables").getByRole("group").textContent()).not.toMatch(/forces|Reactions/);
});

test("the drawing, the tables and the inspector share one selection", async () => {
  await engineer.upload({
    ...beam(),
    units: { length: "ft", force: "kip" },
    loadCases: { G: { loads: [{ member: "B1", direction: "z", q: -2 }] } },
  });
  await engineer.run();
  const figure = await engineer.figure("Diagram of My");
  const [[start, end]] = await strokes(figure, "member");
  await figure
    .getByRole("img")
    .first()
    .click({ position: { x: (start.x + end.x) / 2, y: start.y } });
  expect(await engineer.page.locator("tr[aria-current]").textContent()).toMatch(/^B1/);
  // A propped cantilever: −qL²/8 at the clamp and 9qL²/128 in the span.
  expect(await engineer.region("My: moment about local y").textContent()).toMatch(
    /at A-9 kip·ft.*at B0 kip·ft.*Max5\.06\d kip·ft/,
  );

  await engineer.table("Reactions");
  await engineer.page.getByRole("cell", { name: "B", exact: true }).click();
  expect(await engineer.region("Reaction").textContent()).toContain("fz4.5 kip");
});

test("the drawing follows a drag, zooms about the pointer, and fits again", async () => {
  await engineer.upload(beam());
  const figure = await engineer.figure("The model");
  const ends = async () => (await strokes(figure, "member"))[0];
  const near = (x: number, y: number) => ({ x: expect.closeTo(x, 0), y: expect.closeTo(y, 0) });
  // The preview's diagram takes room too.
  await figure.getByText("-90.00").waitFor();
  await engineer.button("Fit to window").click();
  const fitted = await ends();
  const [{ x, y }] = fitted;
  const box = await figure.boundingBox();
  const { mouse } = engineer.page;

  await mouse.move(box.x + x, box.y + y);
  // In the workbench, the left button draws a box.
  await mouse.down({ button: "right" });
  await mouse.move(box.x + x + 60, box.y + y + 25);
  await mouse.up({ button: "right" });
  await eventually(async () => (await ends())[0]).toEqual(near(x + 60, y + 25));

  await mouse.wheel(0, -200);
  await eventually(async () => (await ends())[1].x).toBeGreaterThan(fitted[1].x + 100);
  expect((await ends())[0]).toEqual(near(x + 60, y + 25));

  await engineer.button("Fit to window").click();
  await eventually(ends).toEqual(fitted);
});

test("a run shows its progress and can be cancelled", async () => {
  await engineer.upload(endlessModel());
  await engineer.startRun();
  await engineer.see("Running: revision 1");
  await engineer.see(/modes\d+/);
  await engineer.button("Cancel").click();
  await engineer.see("This run was cancelled");
  await engineer.openTab("History");
  await eventually(() => engineer.page.getByRole("list", { name: "Runs of revision 1" }).textContent()).toContain(
    "Cancelled",
  );
});

test("a space frame of thousands of members takes few elements, orbits, shows one frame line, and scrolls to its last row", async () => {
  const [bays, storeys] = [8, 14];
  const id = (x: number, y: number, z: number) => `N${x}_${y}_${z}`;
  const model = { ...beam(), plane: false, nodes: {}, members: {}, supports: {}, loadCases: { G: { loads: [] } } };
  for (let z = 0; z <= storeys; z++)
    for (let y = 0; y <= bays; y++)
      for (let x = 0; x <= bays; x++) {
        const to = id(x, y, z);
        model.nodes[to] = [6 * x, 5 * y, 3.5 * z];
        if (z === 0) model.supports[to] = "fixed";
        else model.loadCases.G.loads.push({ node: to, fx: 2, fz: -10 });
        for (const from of z ? [id(x, y, z - 1), x && id(x - 1, y, z), y && id(x, y - 1, z)] : [])
          if (from) model.members[`${from}-${to}`] = { from, to, section: "HEB 300", material: "S355" };
      }
  const ids = Object.keys(model.members);
  await engineer.upload(model);
  await engineer.startRun();
  await engineer.link(/^Open /).click();

  const figure = await engineer.figure("Diagram of My");
  expect(await engineer.region("Sum of reactions").textContent()).toContain(`fz${10 * (bays + 1) ** 2 * storeys} kN`);
  const before = await strokes(figure, "member");
  expect(before).toHaveLength(ids.length);
  expect(await engineer.page.locator("*").count()).toBeLessThan(ids.length);

  await figure
    .getByRole("img")
    .first()
    .dragTo(figure, { targetPosition: { x: 200, y: 200 } });
  await eventually(async () => (await strokes(figure, "member")).length).toBe(ids.length);
  expect((await strokes(figure, "member"))[0]).not.toEqual(before[0]);

  await engineer.page.getByLabel("Draw", { exact: true }).selectOption({ label: "Line Y = 10 m" });
  await eventually(async () => (await strokes(figure, "member")).length).toBe(storeys * (2 * bays + 1));

  await engineer.page.getByRole("table").evaluate(({ parentElement }) => (parentElement.scrollTop = 1e9));
  await engineer.page.getByRole("cell", { name: ids.at(-1), exact: true }).waitFor();
});
