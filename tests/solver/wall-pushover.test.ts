import { describe, expect, test } from "vitest";
import { run } from "@fixity/engine";
import { checkModel, parseModel } from "@fixity/model";
import { pushOver } from "@fixity/walls";
import { wallDocument } from "../support/walls";
import { corrugatedWall, doorAt, osbWall, windowAt } from "./tested-walls";

const PUSH = { type: "wall", wall: "W", method: "finite-element" };
const balh = ({ screws = {}, ...changes } = {}) =>
  wallDocument({ screws: { strength: 4010, frameStrength: 4880, ...screws }, ...changes });
const solve = async (document, asked = {}) =>
  (await run({ ...document, analyses: { a: { ...PUSH, ...asked } } })).analyses.a;
const strengthOf = async (document) => (await solve(document)).strength;
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
const expectWithin = (got, wanted, tolerance) => expect(Math.abs(got / wanted - 1)).toBeLessThan(tolerance);

describe("a flat-sheet wall", async () => {
  const result = await solve(balh());
  const { pushover } = result;

  test("is followed past its peak, and says what fails and what is left out", () => {
    expect(pushover).toMatchObject({ ending: "fallen", hasFallen: true, indicative: [], otherWay: null });
    expect(pushover.curve.at(-1)[1]).toBeLessThan(0.8 * result.strength);
    expect(result.governs).toContain("sheathing screws past their peak");
    expect(pushover.screws.filter(({ damage }) => damage > 0).length).toBeGreaterThan(0);
    expect(result.warnings.find(({ code }) => code === "plane-model").message).toMatch(
      /distortional.*pull-out.*tearing/,
    );
  });

  test("balances its horizontal reactions at every step", () => {
    const { steps } = pushOver(parseModel(balh()).model.walls.get("W"), 1, () => {});
    for (const { force, reaction } of steps.slice(1)) expectWithin(reaction, force, 0.002);
  });

  test("moves by under 3 % when the mesh is halved", async () => {
    const fine = await solve(balh(), { refinement: 2 });
    expect(fine.pushover.solver.elementSize).toBe(50);
    expectWithin(fine.strength, result.strength, 0.03);
  });

  test("shows κ, which can be turned off", async () => {
    expect(pushover.kappa).toBeCloseTo(Math.sqrt(101.6 / 125), 12);
    expect(codesOf(result)).toContain("fitted-kappa");
    const plain = await solve(balh({ kappa: false, screws: { edgeSpacing: 50.8 } }));
    expect(plain.pushover.kappa).toBeNull();
    expect(codesOf(plain)).toContain("no-kappa");
    // An independent implementation of the same model gave 1.30 times the test's 20.37 kN.
    expectWithin(plain.strength, 1.3 * 20370, 0.03);
  });

  test("gives its curve to the cycles", async () => {
    const { cycles } = (await run({ ...balh(), analyses: { cycles: { type: "wall-cycles", wall: "W" } } })).analyses;
    expect(cycles.directions[0].peak.force).toBe(result.strength);
    expect(cycles.protocol.reference).toBeCloseTo(0.6 * cycles.directions[0].eeep.ultimateDisplacement, 9);
    expect(cycles.cycles).toHaveLength(40);
    expect(codesOf(cycles)).toEqual(expect.arrayContaining(["monotonic-envelope", "fitted-kappa"]));
  });
});

test("a 4:1 wall is indicative, and its strength stops at 2.5 % drift", async () => {
  const result = await solve(balh({ width: 610 }));
  expect(result.displacement).toBeCloseTo(61, 9);
  expect(result.pushover.peak.force).toBeGreaterThan(result.strength);
  expect(result.governs).toContain("drift limit");
  expect(result.verdict).toMatchObject({ level: "caution", text: expect.stringContaining("indicative") });
});

test("a wall that was not fitted lies within 25 % of its shell model", async () => {
  const thin = { type: "flat-steel", thickness: 0.46, sheetWidth: 1220, material: "sheet" };
  expectWithin(await strengthOf(balh({ sheathing: thin, screws: { edgeSpacing: 152.4, strength: 2110 } })), 7240, 0.25);
});

describe("Fülöp and Dubina's walls", () => {
  test("OSB: the door within 15 % of its test, and solid > window > door", async () => {
    const solid = await solve(osbWall());
    expectWithin(solid.strength, 78518, 0.05);
    expect(solid.pushover).toMatchObject({ indicative: ["OSB"], kappa: null });
    const [window, door] = [await strengthOf(osbWall(windowAt(1200))), await strengthOf(osbWall(doorAt(1200)))];
    expectWithin(door, 44379, 0.15);
    expect(solid.strength > window && window > door).toBe(true);
  });

  test("OSB: a door at one end counts its weaker way, and is weaker than a window there", async () => {
    // Pushed to the left, the wall lifts at the door's jamb, which has no hold-down.
    const { strength, pushover } = await solve(osbWall(doorAt(2400)));
    expect(pushover.direction).toBe("left");
    expect(pushover.otherWay).toBeGreaterThan(1.2 * strength);
    expect(await strengthOf(osbWall(windowAt(2400)))).toBeGreaterThan(strength);
  });

  test("corrugated sheet: with the screws fixed on the solid wall, the door is within 15 % of its test", async () => {
    expectWithin(await strengthOf(corrugatedWall({}, 0.78)), 52876, 0.03);
    expectWithin(await strengthOf(corrugatedWall(doorAt(1200), 0.78)), 40220, 0.15);
  });
});

describe("straps", () => {
  const strapped = (screws) =>
    wallDocument({
      ...{ width: 2440, sheathing: undefined, screws: { edgeSpacing: undefined, fieldSpacing: undefined } },
      straps: { width: 100, thickness: 1.09, material: "sheet", screws },
    });

  test("yield at A·fy·cos θ", async () => {
    const result = await solve(strapped(20));
    expectWithin(result.strength, 100 * 1.09 * 284 * Math.SQRT1_2, 0.005);
    expect(result.governs).toContain("yield of the strap");
  });

  test("end the push where their screws break", async () => {
    const result = await solve(strapped(4));
    expectWithin(result.strength, 4 * 2.7 * 1.09 * 4.166 * 373 * Math.SQRT1_2, 0.005);
    expect(result.pushover.ending).toBe("strap-broke");
  });
});

test("what the model has no data for is refused", async () => {
  const board = (sheathing, screws = {}) =>
    solve(wallDocument({ sheathing: { sheetWidth: 1220, ...sheathing }, screws }));
  expect((await board({ type: "plywood", thickness: 12 }, { strength: 2000 })).error.message).toContain(
    "sheathing.elastic",
  );
  expect((await board({ type: "osb", thickness: 9 })).error.message).toContain("screws.strength");
});

describe("a test record", () => {
  const document = (asked) => ({
    units: { length: "mm", force: "kN" },
    analyses: { a: { type: "wall-cycles", ...asked } },
  });
  const cycles = async (asked) => (await run(document(asked))).analyses.a;
  const record = "Time (s);Load (N);Displacement (mm)\n0;0;0\n1;8000;4,0\n2;16000;12\n3;20000;30\n4;14000;45";

  test("gives the worked EEEP curve, and CUREE's amplitudes", async () => {
    const result = await cycles({ record, height: 2400, lastAmplitude: 2 });
    expect(result.directions[0].eeep.yieldForce).toBeCloseTo(17.2625, 3);
    expect(result.directions[0].fulopDubinaII.allowable).toBeCloseTo(12, 9);
    expect(result.protocol.amplitudes.at(-3)).toBeCloseTo(2 * 0.6 * 40, 9);
    expect(codesOf(result)).toContain("past-envelope");
    expect(
      (await cycles({ record, height: 1400, driftLimit: true })).directions[0].eeep.ultimateDisplacement,
    ).toBeCloseTo(35, 9);
  });

  test("that is cyclic gives back the rules that made it, and its energy", async () => {
    // Its corners lie on the protocol's leading amplitudes, so that the envelope can be found again.
    const made = await cycles({ record: "4.8 8\n9.6 13\n24 20\n44 15", alpha: 5, beta: 0.4 });
    const found = await cycles({ record: made.cycles.flatMap(({ points }) => points) });
    expect(found).toMatchObject({ source: "cyclic-test", protocol: null, pivot: { fitted: true } });
    expect(found.test.cycles).toHaveLength(made.cycles.length);
    expectWithin(found.test.energy, made.energy, 0.01);
    expectWithin(found.pivot.alpha, 5, 0.02);
    expectWithin(found.pivot.beta, 0.4, 0.02);
  });

  test("in the wrong units or with the wrong sign is refused", async () => {
    expect((await cycles({ record: "0 0\n8000 4\n16000 12" })).error.message).toContain("too far for a wall");
    expect((await cycles({ record: "0 0\n4 -8\n12 -16" })).error.message).toContain("sign");
    expect(checkModel(document({})).faults[0].message).toContain('give a "wall"');
  });
});
