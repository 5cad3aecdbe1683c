import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { startFixity, temporaryFolder } from "../support/command";
import { pointAlong, strokes } from "./geometry";
import { modeller } from "./modeller";
import { eventually, useSite } from "./site";
import type { Visitor } from "./visitor";

const { arrive } = useSite();
const EMAIL = "modeller@example.com";
let engineer: Visitor;
let bench: ReturnType<typeof modeller>;

beforeAll(async () => {
  engineer = await arrive();
  bench = modeller(engineer);
  await engineer.signUp("Modeller", EMAIL);
});

const press = (keys: string) => engineer.page.keyboard.press(keys);

/** The unsaved model, as the browser keeps it. */
const draft = () =>
  engineer.page.evaluate(() => {
    const key = Object.keys(localStorage).find((each) => each.endsWith(location.pathname.split("/").at(-1)));
    return key && JSON.parse(JSON.parse(localStorage[key]).text);
  });

async function commandLine(document: object) {
  const file = join(temporaryFolder(), "model.json");
  writeFileSync(file, JSON.stringify(document));
  const { stdout, status } = await startFixity(["run", file, "--json"]).ended;
  expect(status).toBe(0);
  return JSON.parse(stdout).analyses;
}

async function shownReactions() {
  await engineer.button("Results in full").click();
  await bench.verdict();
  const rows = await engineer.table("Reactions");
  await engineer.button("Point and select").click();
  return Object.fromEntries(rows.map((row) => [row.Node, Number(row["fz kN"])]));
}

describe("a frame by generator", () => {
  test("its picture follows the fields, and doubtful text makes no project", async () => {
    await bench.start("Frame", { Bays: "2*3; 550 cm; 6", Storeys: "4; 2 @ 3,5" });
    const picture = await engineer.figure("The frame to be made");
    await eventually(async () => (await strokes(picture, "member")).length).toBe(21);
    await bench.fill({ Stiffness: "30,000" });
    await engineer.button("Create project").click();
    await engineer.see('"30,000" is ambiguous');
    await engineer.expectAccessible();
    await bench.fill({ Stiffness: "30 MNm/rad" });
    await bench.create();
    expect(await bench.verdict()).toMatch(/\d/);
    await engineer.expectAccessible();
  });

  test("a storey's columns take one section from the picker, and undo and redo follow", async () => {
    await bench.choose("Select", "Storey 1 columns");
    await engineer.button("Section: HEB 240").click();
    await engineer.page.keyboard.type("he 300 b");
    await engineer.dialog("Choose a section").getByText("149.1 cm²").waitFor();
    await engineer.expectAccessible();
    await press("Enter");
    const heavy = async () => (await bench.rows("Members")).filter((row) => row[3] === "HEB 300").map(([id]) => id);
    await eventually(heavy).toEqual(["C1A", "C1B", "C1C", "C1D"]);
    await press("ControlOrMeta+z");
    await engineer.see("Saved as revision 1");
    await press("ControlOrMeta+Shift+z");
    await eventually(heavy).toHaveLength(4);
  });

  test("the numbers on screen are the command line's", async () => {
    const document = await draft();
    expect(document.nodes.D3).toEqual([17.5, 0, 11]);
    expect(document.joints.J1.stiffness).toBe(30000);
    const { strength } = await commandLine(document);
    expect(await bench.verdict()).toBe(strength.verdict.text);
    const shown = await shownReactions();
    for (const node of ["A0", "B0", "C0", "D0"])
      expect(Math.abs(shown[node] - strength.reactions[node].fz)).toBeLessThan(0.51);
  });

  test("a fire takes a storey, and its form proposes imperfections and heated joints", async () => {
    await press("Escape");
    await press("ControlOrMeta+k");
    await engineer.page.keyboard.type("fire resistance");
    await engineer.expectAccessible();
    await press("Enter");
    await bench.fill({ Heated: "Storey 2 columns" }, bench.inspector);
    await engineer.expectAccessible();
    await bench.send("Fire resistance");
    expect((await draft()).analyses["fire-resistance"]).toMatchObject({
      heated: ["C2A", "C2B", "C2C", "C2D"],
      ...{ curve: "iso834", heatedJoints: true, imperfections: { direction: "x", bow: 0.001 } },
    });
    await press("ControlOrMeta+z");
  });

  test("a floor load goes to the beams of a building", async () => {
    await bench.start("Building", { "Bays in X": "6", "Bays in Y": "4", Storeys: "3" });
    await bench.create();
    await bench.choose("Select", "Storey 1 beams");
    await bench.choose("Add", "Floor load");
    await bench.send("Floor load", {
      "Load case": "A new one…",
      "Its id": "Plant",
      Downward: "5 kPa",
      Spans: "One way, along Y",
    });
    await engineer.see("Spread 120 kN from 24 m² of floor.");
    expect((await draft()).loadCases.Plant.loads.map(({ member, q }) => [member, q])).toEqual([
      ["BX B1-1", -10],
      ["BX B2-1", -10],
    ]);
    await engineer.see("No combination or analysis uses the loads of Plant.");
  });

  test("a secondary beam drawn on a storey joins the beams that it ends on", async () => {
    await engineer.button("Draw members").click();
    await engineer.button("Solid sections").click();
    await bench.fill({ Storey: "1, at 3 m" });
    const floor = await engineer.figure("The model");
    await eventually(() => strokes(floor, "member")).toHaveLength(4);
    const middles = [await pointAlong(floor, "member", 0, 0.5), await pointAlong(floor, "member", 2, 0.5)];
    for (const { x, y } of middles) await engineer.page.mouse.click(x, y);
    const { nodes, members } = await draft();
    expect([nodes.N1, nodes.N2]).toEqual([
      [3, 0, 3],
      [3, 4, 3],
    ]);
    expect([members["BX B1-1"].to, members["BX B2-1"].to]).toEqual(["N1", "N2"]);
  });
});

describe("a frame by drawing", () => {
  test("clicks snap to the grid, and warnings say what is missing", async () => {
    const { mouse } = engineer.page;
    await bench.start("Blank");
    await bench.create();
    const at = await bench.gridPointer();
    await engineer.expectAccessible();
    for (const [x, z] of [
      [0.1, 0],
      [0, 3.9],
      [6.05, 4],
      [6, 0.1],
    ])
      await mouse.click(...at(x, z));
    await press("Escape");
    await press("Escape");
    expect(Object.values((await draft()).nodes)).toEqual([
      [0, 0, 0],
      [0, 0, 4],
      [6, 0, 4],
      [6, 0, 0],
    ]);
    await engineer.see("No support holds the frame.");
    expect(await bench.verdict()).toMatch(/mechanism|support/i);

    await mouse.move(...at(-0.7, 0.7));
    await mouse.down();
    await mouse.move(...at(6.7, -0.7), { steps: 3 });
    await mouse.up();
    await bench.fill({ Support: "Pinned" }, engineer.region("2 nodes"));
    await engineer.region("Modelling warnings").waitFor({ state: "detached" });

    await mouse.click(...at(3, 4));
    await press("j");
    await bench.send("New joint", { Stiffness: "2*10000", Resistance: "150" });
    await press("l");
    await bench.send("Line load", { "Load case": "Q", q: "-12,5" });
    expect((await bench.rows("Members"))[1].slice(0, 7)).toEqual(["B1", "N2", "N3", "IPE 300", "S355", "J1", "J1"]);
  });

  test("it carries its load as statics says", async () => {
    // Half of 6 m of IPE 300 at 42.2 kg/m and of the live load, and 4 m of HEB 200 at 61.3 kg/m.
    const each = 1.35 * 9.81e-3 * (3 * 42.2 + 4 * 61.3) + 1.5 * 12.5 * 3;
    const shown = await shownReactions();
    expect((shown.N1 + shown.N4) / 2).toBeCloseTo(each, 1);
    expect(shown.N1).toBeCloseTo((await commandLine(await draft())).strength.reactions.N1.fz, 1);
  });

  test("pasted rows go in as one step, and a bad cell is named and changes nothing", async () => {
    await engineer.openPanel("Nodes");
    await bench.cell("Nodes", "New…").click();
    await bench.paste("Node\tX [mm]\tZ\r\nP\t3000\t0\r\nR\t3000\t1,500\r\n");
    await engineer.see('Row 3, Z: "1,500" is ambiguous');
    expect(await bench.rows("Nodes")).toHaveLength(4);
    await bench.paste("Node\tX [mm]\tZ\r\nP\t3000\t0\r\nR\t3000\t5,5\r\n");
    await eventually(async () => (await bench.rows("Nodes")).slice(4)).toEqual([
      ["P", "3000 mm", "0"],
      ["R", "3000 mm", "5.5"],
    ]);
    await engineer.see("No member meets P and R.");
    await press("ControlOrMeta+z");
    await eventually(() => bench.rows("Nodes")).toHaveLength(4);
    await press("ControlOrMeta+y");
  });

  test("a member typed by keyboard crosses the beam, and the warning shows the place and joins them", async () => {
    await engineer.openPanel("Members");
    await bench.grid("Members").focus();
    await press("ControlOrMeta+ArrowDown");
    for (const text of ["Post", "P", "R", "IPE 200", "S235"]) {
      await engineer.page.keyboard.type(text);
      await press("Tab");
    }
    await press("Enter");
    const warnings = engineer.region("Modelling warnings");
    await warnings.getByRole("button", { name: "B1 and Post cross without a node." }).click();
    await engineer.region("2 members").waitFor();
    await engineer.expectAccessible();
    await warnings.getByRole("button", { name: "Join", exact: true }).click();
    await warnings.waitFor({ state: "detached" });
    expect((await draft()).loadCases.Q.loads.map(({ member }) => member)).toEqual(["B1", "B1-1"]);
  });

  test("a drag selects rows, and the row under the pointer offers its form and its removal", async () => {
    const before = await draft();
    const [[first], [second]] = await bench.rows("Members");
    await bench.cell("Members", first).dragTo(bench.cell("Members", second));
    await bench.inspector.getByRole("heading", { name: "2 members" }).waitFor();
    await engineer.button("Open (Shift+Enter)").click();
    await engineer.page.getByRole("form", { name: "Member ends" }).waitFor();
    await press("Escape");
    await engineer.button("Delete the row").click();
    expect(Object.keys((await draft()).members)).toEqual(Object.keys(before.members).filter((id) => id !== second));
    await press("ControlOrMeta+z");
    expect(await draft()).toEqual(before);
  });

  test("split, move, merge and delete each take one step", async () => {
    const before = await draft();
    await bench.cell("Members", "C1").click();
    await bench.choose("Change", "Split");
    await bench.send("Split", { Split: "At a distance", "From the start": "1" });
    await bench.choose("Select", "All supports");
    await press("m");
    await bench.send("Move", { "Along Z": "998 mm" });
    expect((await draft()).nodes.N1).toEqual([0, 0, 0.998]);
    await bench.choose("Change", "Merge close nodes");
    await bench.send("Merge close nodes", { Among: "All nodes" });
    await engineer.see("Removed C1, which had no length left");
    expect((await draft()).members["C1-1"].from).toBe("N1");
    await press("Delete");
    expect(Object.keys((await draft()).supports)).toEqual(["N4"]);
    for (let step = 0; step < 4; step++) await press("ControlOrMeta+z");
    expect(await draft()).toEqual(before);
  });

  test("an array adds bays, a new id reaches the JSON, and the JSON's edits come back", async () => {
    await bench.choose("Select", "All members");
    await press("a");
    await bench.send("Array", { "Step X": "600 cm", Copies: "2" });
    await engineer.see("Unsaved edits");
    expect(Object.keys((await draft()).supports)).toHaveLength(4);
    await press("ControlOrMeta+z");

    await bench.cell("Members", "B1").dblclick();
    await engineer.page.getByRole("textbox", { name: "Member" }).fill("Lintel");
    await press("Enter");
    await engineer.openTab("JSON");
    await engineer.editor.getByText('"Lintel"').first().waitFor();
    const document = await draft();
    expect(document.loadCases.Q.loads[0].member).toBe("Lintel");
    await engineer.replaceText(JSON.stringify(document).replaceAll("Post", "Mast"));
    await engineer.openTab("Model");
    await bench.cell("Members", "Mast").waitFor();
  });

  test("the draft outlives a reload, a lost connection and an ended sign-in", async () => {
    const { page } = engineer;
    await page.reload();
    await bench.cell("Members", "Mast").click();
    await bench.verdict();

    await page.context().setOffline(true);
    await bench.fill({ Group: "Offline" }, bench.inspector);
    await press("ControlOrMeta+s");
    await engineer.see(/The server did not answer.*Your text is kept/);
    await page.context().clearCookies();
    await page.context().setOffline(false);
    await engineer.button("Save revision").click();
    await engineer.see(/You are signed out.*Your text is kept/);

    await page.reload();
    await engineer.signIn(EMAIL);
    await bench.cell("Members", "Offline").waitFor();
    await engineer.saveRevision("Drawn by hand", 2);
    for (const error of engineer.takeErrors()) expect(error).toMatch(/ERR_INTERNET_DISCONNECTED|status of 401/);
  });
});

describe("a real building's parts", () => {
  test("offsets, a diaphragm and a support that lifts go in by their forms", async () => {
    const bar = (from, to) => ({ from, to, section: "IPE 300", material: "S235" });
    await engineer.upload({
      ...{ name: "Rocking portal", units: { length: "m", force: "kN" }, plane: true },
      nodes: { A: [0, 0, 0], B: [0, 0, 3], C: [4, 0, 3], D: [4, 0, 0] },
      members: { C1: bar("A", "B"), B1: bar("B", "C"), C2: bar("D", "C") },
      supports: { A: "pinned", D: "fixed" },
      loadCases: { W: { loads: [{ node: "B", fx: 10 }] } },
      analyses: { forces: { type: "static", load: "W" } },
    });
    await bench.cell("Members", "B1").click();
    await engineer.button("Add offsets…").click();
    await engineer.page.getByLabel("Rigid length").first().fill("15 cm");
    await engineer.button("The same at the end").click();
    await engineer.expectAccessible();
    await bench.send("Offsets");
    await bench.choose("Add", "Diaphragms at all floors");
    await engineer.openPanel("Supports");
    await bench.cell("Supports", "A").click();
    await bench.choose("Add", "Support");
    await bench.send("Support", { uz: "compression" });
    await eventually(draft).toMatchObject({
      members: { B1: { offsets: { start: ["15 cm", 0, 0], end: ["-15 cm", 0, 0] } } },
      diaphragms: { F1: { level: 3 } },
      supports: { A: { ux: "rigid", uz: { acts: "compression" } } },
    });
    expect(await strokes(await engineer.figure("The model"), "arm")).toHaveLength(2);
    await engineer.button("Results in full").click();
    await bench.verdict();
    expect((await engineer.table("Reactions")).map(({ Node, State }) => [Node, State])).toContainEqual([
      "A",
      "uz open",
    ]);
  });
});

test("a page fetches its model once, ahead of its scripts, and a staged result names its stages", async () => {
  await engineer.openExample("Frame with end plates");
  await engineer.page.goto(`${engineer.page.url().split("?")[0]}?analysis=gravity-then-wind`);
  await bench.verdict();
  const fetchers = await engineer.page.evaluate(() =>
    (performance.getEntriesByType("resource") as PerformanceResourceTiming[])
      .filter(({ name }) => name.includes("revision.get"))
      .map(({ initiatorType }) => initiatorType),
  );
  expect(fetchers).toEqual(["link"]);
  await engineer.button("Results in full").click();
  await eventually(() => bench.inspector.textContent()).toContain("Carried firstGravityLoadULS");
});
