import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { EXAMPLES } from "@/examples";
import { labels, strokes } from "./geometry";
import { eventually, refusal, useSite } from "./site";
import type { Visitor } from "./visitor";

const { install, arrive } = useSite();

const [E, I, L] = [210e6, 8e-5, 6];

/** At S = 6EI/L, the support and span moments are both qL²/16. */
const balancedBeam = (q: number) => ({
  format: 1,
  name: "Balanced beam",
  units: { length: "m", force: "kN" },
  plane: true,
  materials: { steel: { E } },
  sections: { beam: { A: 0.005, Iy: I } },
  joints: { J: { law: "linear", stiffness: (6 * E * I) / L } },
  nodes: { A: [0, 0, 0], B: [L, 0, 0] },
  members: { B1: { from: "A", to: "B", section: "beam", material: "steel", start: "J", end: "J" } },
  supports: { A: "fixed", B: "fixed" },
  loadCases: { G: { loads: [{ member: "B1", direction: "z", q: -q }] } },
  analyses: { forces: { type: "static", load: "G" } },
});

async function expectBalancedMoments(visitor: Visitor, q: number) {
  const moment = ((q * L ** 2) / 16).toFixed(2);
  const figure = await visitor.figure("Diagram of My");
  await eventually(() => labels(figure, "positive")).toEqual([moment]);
  expect(await labels(figure, "negative")).toEqual([`-${moment}`, `-${moment}`]);
}

describe("a team analyses a frame", () => {
  let owner: Visitor;
  let teammate: Visitor;
  let firstRun: string;

  beforeAll(async () => {
    [owner, teammate] = [await arrive(), await arrive({ colorScheme: "dark" })];
  });

  test("a visitor is sent to sign in, signs up and has no projects", async () => {
    await owner.page.goto("/");
    await owner.page.getByRole("link", { name: "Create an account" }).click();
    await owner.page.waitForURL("/sign-up");
    await owner.fillAccount("Owner", "owner@example.com");
    await owner.see("No projects yet");
    expect(await owner.region("Examples").getByRole("button").count()).toBe(EXAMPLES.length);
  });

  test("an example opens with its loads, and runs to the closed forms", async () => {
    await owner.openExample("Portal, pinned joints");
    expect((await labels(await owner.figure("The model"), "load")).sort()).toEqual(["100 kN", "20 kN/m"]);

    await owner.run();
    const [left, right, beam] = await owner.table("Members");
    expect(Number(beam["My max kN·m"])).toBe((20 * 6 ** 2) / 8);
    expect(beam["My min kN·m"]).toBe("0.0");
    expect(Number(left["My min kN·m"]) + Number(right["My min kN·m"])).toBeCloseTo(-100 * 5, 0);

    // Two equal cantilevers of HEA 240, Iy = 7763 cm⁴, each under 60 kN.
    await owner.openAnalysis("stability");
    const euler = (Math.PI ** 2 * E * 7763e-8) / (2 * 5) ** 2;
    const columns = (await owner.table("Buckling lengths")).filter((row) => row.Standing === "governs");
    expect(columns.map((row) => [row.Member, row.K]).sort()).toEqual([
      ["C1", "2.000"],
      ["C2", "2.000"],
    ]);
    expect(Number(columns[0]["Ncr kN"])).toBeCloseTo(euler, 0);
    expect(Number((await owner.table("Modes"))[0]["Load factor"])).toBeCloseTo(euler / 60, 0);
  });

  test("an uploaded model runs, and its moments are drawn on the tension side", async () => {
    await owner.upload(balancedBeam(20));
    await owner.run();
    firstRun = owner.page.url();
    await expectBalancedMoments(owner, 20);

    const figure = await owner.figure("Diagram of My");
    const [[{ y: beam }]] = await strokes(figure, "member");
    const sag = Math.max(...(await strokes(figure, "positive")).flat().map(({ y }) => y - beam));
    const hog = Math.max(...(await strokes(figure, "negative")).flat().map(({ y }) => beam - y));
    expect(sag).toBeGreaterThan(20);
    expect(hog).toBeCloseTo(sag, 0);
    expect((await owner.table("Joints")).map((row) => row["Moment kN·m"])).toEqual(["-45.00", "-45.00"]);
  });

  test("an invalid edit is marked in place, and its text outlives a change of tab and a reload", async () => {
    const broken = JSON.stringify(balancedBeam(32), null, 1)
      .replace('"to": "B"', '"to": "Z"')
      .replace('"plane"', '"plain"');
    await owner.openTab("JSON");
    await owner.replaceText(broken);
    await owner.see('did you mean "plane"?');
    expect(await owner.region("Faults").textContent()).toContain('members.B1.to there is no node "Z"');
    expect(await owner.button("Save revision").isDisabled()).toBe(true);

    await owner.openTab("Model");
    await owner.see("without your unsaved edits");
    await owner.page.reload();
    await owner.openTab("JSON");
    await owner.region("Faults").getByRole("button", { name: "members.B1.to" }).click();
    await eventually(() => owner.page.evaluate(() => String(getSelection()))).toBe('"to": "Z"');
    expect((await owner.editor.locator(".cm-lintRange-error").allTextContents()).join("")).toContain('"to": "Z"');
  });

  test("a mended text is saved as a revision, and the old run stays on the old one", async () => {
    await owner.replaceText(JSON.stringify(balancedBeam(32), null, 1));
    await owner.saveRevision("Heavier floor", 2);

    await owner.openTab("Results");
    await owner.see("This run is of revision 1");
    await expectBalancedMoments(owner, 20);
    await owner.button("Loads").click();
    expect(await labels(await owner.figure("Diagram of loads"), "load")).toEqual(["20 kN/m"]);
    await owner.button("Moment").click();

    await owner.run();
    await expectBalancedMoments(owner, 32);
    expect(await owner.page.getByText("This run is of revision").count()).toBe(0);
  });

  test("the history opens any old run or revision, and both download", async () => {
    await owner.openTab("History");
    await owner.see("Heavier floor");
    await owner.page.getByRole("link", { name: "Open revision 1" }).click();
    await owner.see("The latest is revision 2");
    expect(await labels(await owner.figure("The model"), "load")).toEqual(["20 kN/m"]);

    await owner.page.goBack();
    await owner.page.getByRole("list", { name: "Runs of revision 1" }).getByRole("link").click();
    await expectBalancedMoments(owner, 20);

    await owner.button("Export").click();
    async function download(name: string) {
      const [file] = await Promise.all([owner.page.waitForEvent("download"), owner.button(name).click()]);
      return JSON.parse(readFileSync(await file.path(), "utf8"));
    }
    expect(await download("Model, revision 1")).toEqual(balancedBeam(20));
    expect((await download("Result of revision 1")).analyses.forces.members.B1.max.My).toBeCloseTo(45, 6);
  });

  test("a stranger finds nothing at the project's address", async () => {
    await teammate.signUp("Teammate", "teammate@example.com");
    const answer = await teammate.page.goto(firstRun);
    expect(answer.status()).toBe(404);
    await teammate.page.getByRole("heading", { name: "Not found" }).waitFor();
    expect(await teammate.page.content()).not.toContain("Balanced beam");
    expect(teammate.takeErrors()).toEqual([refusal(404)]);
  });

  test("once invited, they see the same run at the same address", async () => {
    const link = await owner.makeInvitation("Owner's team");
    await teammate.page.goto(link);
    await teammate.button("Join the team").click();
    await teammate.see("Balanced beam");
    await teammate.page.goto(firstRun);
    await expectBalancedMoments(teammate, 20);

    await teammate.page.goto(link);
    await teammate.see("This invitation does not work");
  });

  test("a save that a teammate has overtaken keeps its text, and is saved only on request", async () => {
    for (const [visitor, q] of [
      [owner, 48],
      [teammate, 40],
    ] as const) {
      await visitor.page.goto(firstRun);
      await visitor.openTab("JSON");
      await visitor.replaceText(JSON.stringify(balancedBeam(q)));
    }
    await teammate.saveRevision("Lighter", 3);
    await owner.see("Teammate saved revision 3 while you edited revision 2");
    expect(await owner.editor.textContent()).toBe(JSON.stringify(balancedBeam(48)));

    await owner.button("Merge…").click();
    await owner.page.getByRole("radio", { name: "Keep mine q -48 kN/m in z" }).check();
    await owner.button("Save as revision 4").click();
    await owner.see("Saved as revision 4");
  });

  test("while the server is down a save fails and the text is kept; after a restart all is as it was", async () => {
    await teammate.page.goto("about:blank");
    await owner.replaceText(JSON.stringify(balancedBeam(8)));
    await install.halt();
    await owner.button("Save revision").click();
    await owner.see("The server did not answer. Check the connection and try again. Your text is kept.");
    await install.start();
    await owner.saveRevision("After the restart", 5);
    expect(owner.takeErrors().filter((error) => !error.includes("net::ERR_"))).toEqual([]);

    await teammate.page.goto(firstRun);
    await expectBalancedMoments(teammate, 20);
    await teammate.run();
    await expectBalancedMoments(teammate, 8);
  });

  test("signing out closes the project, and signing in returns to the link", async () => {
    await teammate.button("Account").click();
    await teammate.button("Sign out").click();
    await teammate.page.waitForURL("/sign-in");
    await teammate.page.goto(firstRun);
    await teammate.signIn("teammate@example.com", "not the password");
    await teammate.see("The email address or the password is wrong.");
    expect(teammate.takeErrors()).toEqual([refusal(401)]);
    await teammate.signIn("teammate@example.com");
    await expectBalancedMoments(teammate, 20);
  });
});
