/** Edits and generators, judged by what the solver makes of them. */
import {
  applied,
  building,
  checked,
  continuousBeam,
  doubtsAbout,
  frame,
  mirror,
  portal,
  split,
  truss,
} from "@fixity/editing";
import { run } from "@fixity/engine";
import { ACTIONS, catalogueSection } from "@fixity/model";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const size = fc.integer({ min: -20, max: 20 });
const direction = fc.constantFrom("x", "y", "z");
const axes = fc.constantFrom("global", "local");
const member = fc.constantFrom("C", "B", "D");
const load = fc.oneof(
  fc.record({
    member,
    direction,
    q: fc.tuple(
      size,
      size.map((q) => `${q} N/mm`),
    ),
    from: fc.constantFrom(0, "50 cm"),
    to: fc.constantFrom(1, 2.9),
    axes,
  }),
  fc.record({ member, direction, q: size, axes: fc.constantFrom("global", "local", "projected") }),
  fc.record({ member, direction, force: size, at: fc.constantFrom(0, 1.5, "2200 mm", 3), axes }),
  fc.record({ member, direction, moment: size, at: fc.constantFrom(0.4, 1.5), axes }),
  fc.record({ member, temperature: size, gradient: size }),
  fc.record({ node: fc.constant("P"), ...Object.fromEntries(ACTIONS.map((name) => [name, size])) }),
  fc.record({
    node: fc.constant("A"),
    imposed: fc.record({ ux: size.map((u) => `${u} mm`), rx: size.map((r) => r / 1e4), ry: size.map((r) => r / 1e4) }),
  }),
);
const own = fc.record({
  roll: fc.constantFrom(0, 30, 90, 180, -110),
  start: fc.constantFrom(undefined, "J", { ry: { fixity: 0.4 }, uz: { fixity: 0.7 } }),
  end: fc.constantFrom(undefined, { rz: { fixity: 0.5 }, ux: { fixity: 0.9 } }),
});

/** A column, a beam and a raking strut, in space. */
const frames = fc.tuple(fc.array(load, { minLength: 1, maxLength: 5 }), own, own, own).map(([loads, ...owns]) => {
  const piece = (from, to, index) => ({ from, to, section: "IPE 300", material: "S235", ...owns[index] });
  return checked({
    units: { length: "m", force: "kN" },
    joints: { J: { law: "linear", stiffness: 9000, sagging: { law: "linear", stiffness: 3000 } } },
    nodes: { A: [1, 1, 1], P: [1, 1, 4], Q: [5, 2, 4], R: [6, 4, 1] },
    members: { C: piece("A", "P", 0), B: piece("P", "Q", 1), D: piece("R", "Q", 2) },
    supports: { A: "fixed", R: "fixed" },
    loadCases: { L: { selfWeight: true, loads } },
    analyses: { forces: { type: "static", load: "L" } },
  });
});

async function reactionsOf({ document }) {
  const { error, reactions } = (await run(document)).analyses.forces;
  expect(error).toBeUndefined();
  return reactions;
}

function expectAlike(found, expected, signs = [1, 1, 1, 1, 1, 1]) {
  const scale = Math.max(...ACTIONS.map((name) => Math.abs(expected[name])));
  ACTIONS.forEach((name, index) =>
    expect(Math.abs(found[name] - signs[index] * expected[name])).toBeLessThan(1e-6 * scale),
  );
}

test("splitting members changes no reaction", async () => {
  const where = fc.oneof(
    fc.record({ parts: fc.integer({ min: 2, max: 4 }) }),
    fc.record({ at: fc.constantFrom(0.5, 1.5, 2.7) }),
  );
  await fc.assert(
    fc.asyncProperty(frames, where, async (before, cut) => {
      const [whole, pieces] = [
        await reactionsOf(before),
        await reactionsOf(applied(before, split(["C", "B", "D"], cut))),
      ];
      for (const node of ["A", "R"]) expectAlike(pieces[node], whole[node]);
    }),
    { seed: 3, numRuns: 40 },
  );
});

test("a mirrored frame has mirrored reactions", async () => {
  await fc.assert(
    fc.asyncProperty(frames, fc.constantFrom(0, 1, 2), async (before, axis) => {
      // Self-weight does not turn over with the frame.
      const document = structuredClone(before.document);
      document.loadCases.L.selfWeight = axis !== 2;
      document.loadCases.L.loads.push({ node: "Q", fx: 1, fy: 2, fz: 3 });
      const after = applied(checked(document), mirror({ nodes: [], members: ["C", "B", "D"] }, axis, 0));
      const reactions = await reactionsOf(after);
      const forces = [1, 1, 1].with(axis, -1);
      expectAlike(reactions[after.made.nodes[0]], reactions.A, [...forces, ...forces.map((sign) => -sign)]);
    }),
    { seed: 4, numRuns: 60 },
  );
});

describe("with offsets, a skew support and a contact", () => {
  const leg = fc.integer({ min: -20, max: 20 }).map((own) => own / 100);
  const arms = fc.record({ start: fc.tuple(leg, leg, leg), end: fc.tuple(leg, leg, leg) });
  const angle = fc.integer({ min: -60, max: 60 });
  const contact = fc.record({ acts: fc.constantFrom("compression", "tension"), gap: fc.constantFrom(0, "1 mm") });
  const support = fc.record({
    ux: contact,
    uy: contact,
    uz: contact,
    skew: fc.record({ x: angle, y: angle, z: angle }),
  });
  const buildings = fc.tuple(frames, arms, arms, support).map(([before, ofBeam, ofStrut, R]) => {
    const document = structuredClone(before.document);
    [document.members.B.offsets, document.members.D.offsets, document.supports.R] = [ofBeam, ofStrut, R];
    // With R open, I sections would twist by metres.
    for (const own of Object.values(document.members)) own.section = "RHS 300x200x10";
    return checked(document);
  });

  test("splitting changes no reaction", () =>
    fc.assert(
      fc.asyncProperty(buildings, fc.integer({ min: 2, max: 3 }), async (before, parts) => {
        const after = applied(before, split(["C", "B", "D"], { parts }));
        expectAlike((await reactionsOf(after)).A, (await reactionsOf(before)).A);
      }),
      { seed: 5, numRuns: 20, endOnFailure: true },
    ));

  test("a mirrored frame has mirrored reactions", () =>
    fc.assert(
      fc.asyncProperty(buildings, fc.constantFrom(0, 1), async (before, axis) => {
        const after = applied(before, mirror({ nodes: [], members: ["C", "B", "D"] }, axis, 0));
        const reactions = await reactionsOf(after);
        const forces = [1, 1, 1].with(axis, -1);
        expectAlike(reactions[after.made.nodes[0]], reactions.A, [...forces, ...forces.map((sign) => -sign)]);
      }),
      { seed: 6, numRuns: 20, endOnFailure: true },
    ));
});

const common = {
  ...{ column: "HEB 240", beam: "IPE 360", brace: "SHS 100x100x5", material: "S355", base: "fixed" },
  ...{ joints: "semi-rigid", stiffness: 40000, resistance: 250, dead: 4, live: 3, wind: 1 },
};
const BUILDING = { ...common, baysX: [6, 5], baysY: [4, 5], storeys: [4, 3], crossBeam: "IPE 300", floors: "two-way" };
const TRUSS = { ...common, span: 18, depth: 1.5, rise: 1, panels: 6, chord: "SHS 120x120x5", web: "SHS 60x60x4" };

test.each([
  ["flat portal", portal({ ...common, span: 8, height: 4, rise: 0 }), 8],
  ["pitched portal", portal({ ...common, span: 12, height: 4, rise: 2 }), 12],
  ["frame", frame({ ...common, bays: [6, 5], storeys: [4, 3, 3], bracedBay: 0 }), 33],
  [
    "braced frame",
    frame({ ...common, joints: "pinned", base: "pinned", bays: [6, 5], storeys: [4, 3], bracedBay: 2 }),
    22,
  ],
  ...["y", "both", "none"].map((bracing) => [`building braced ${bracing}`, building({ ...BUILDING, bracing }), 198]),
  ["beam", continuousBeam({ ...common, spans: [5, 6, 5], ends: "pinned" }), 16],
  ...["pratt", "howe", "warren"].map((pattern) => [`${pattern} truss`, truss({ ...TRUSS, pattern }), 18]),
])("a %s has no warning, solves, and carries its live load", async (_, generated, extent) => {
  const { document, model } = checked(generated);
  expect(doubtsAbout(model)).toEqual([]);
  const { analyses } = await run({
    ...document,
    analyses: { ...document.analyses, live: { type: "static", load: "Q" } },
  });
  expect(Object.values(analyses).flatMap(({ error }) => error ?? [])).toEqual([]);
  expect(Object.values(analyses.live.reactions).reduce((sum, { fz }) => sum + fz, 0)).toBeCloseTo(3 * extent, 6);
});

test("two equal spans give wL²/8 over the support, and one loaded span 49/512 of qL² within it", async () => {
  const document = continuousBeam({ ...common, spans: [6, 6], ends: "pinned" });
  const { analyses } = await run({
    ...document,
    analyses: { ...document.analyses, odd: { type: "static", load: "Q odd" } },
  });
  const weight = catalogueSection("IPE 360").A * 7.85 * 9.81;
  expect(analyses.service.members.B1.end.My).toBeCloseTo((-(7 + weight) * 36) / 8, 6);
  expect(analyses.odd.members.B1.max.My).toBeCloseTo((49 / 512) * 3 * 36, 6);
});
