import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkModel, formatFault } from "@fixity/model";
import { analysesOf, check, expectSame, expectSameState, mapValues } from "./building-models";
import {
  A,
  bar,
  beam,
  codes,
  column,
  E,
  EI,
  euler,
  expectNear,
  hinged,
  model,
  portal,
  refused,
  root,
  solved,
} from "./models";
import { randomFrame } from "./random-frames";
import { turned, turnedVector } from "./transforms";

const LIFTS = { acts: "compression" };

describe("skew supports", () => {
  const angle = Math.PI / 6;
  const onSlope = (loads, uz = "rigid") => beam(6, { supports: { A: "pinned", B: { uz, skew: { y: 30 } } }, loads });

  test.each(["rigid", LIFTS])("a roller on a slope pushes square to it, and slides along it: %j", async (uz) => {
    const { reactions, nodes, members } = await solved(onSlope([{ member: "M", direction: "z", q: -10 }], uz));
    const thrust = 30 * Math.tan(angle);
    expectNear(reactions.B.fz, 30, 1e-9);
    expectNear(reactions.B.fx, thrust, 1e-9);
    expectNear(members.M.end.N, thrust, 1e-9);
    expectNear(nodes.B.ux, (thrust * 6) / (E * A), 1e-9);
    expectNear(nodes.B.uz, -nodes.B.ux * Math.tan(angle), 1e-9);
  });

  test.each(["rigid", 5000])("it settles along its own axis: %j", async (uz) => {
    const { nodes } = await solved(onSlope([{ node: "B", imposed: { uz: -0.01 } }], uz));
    expectNear(nodes.B.uz, -0.01 / Math.cos(angle), 1e-9);
  });

  test("a roller that slides across the beam is a mechanism", async () => {
    const { motion } = await refused(beam(6, { supports: { A: "pinned", B: { uz: "rigid", skew: { y: 90 } } } }));
    expect(motion.B.map(Math.abs)).toEqual([0, 0, 1]);
  });

  test("any frame that is turned with its supports gives the same answers, turned", () =>
    check(
      fc.asyncProperty(
        randomFrame({ plane: fc.constant(false) }),
        fc.integer({ min: 1, max: 359 }),
        async (given, z) => {
          const feet = [
            { ux: "rigid", uy: 4000, uz: "rigid", rx: "rigid", ry: 9000 },
            { uy: "rigid", uz: "rigid", rx: 7000, ry: "rigid", rz: "rigid" },
          ];
          const supports = Object.fromEntries(Object.keys(given.supports).map((id, k) => [id, feet[k % 2]]));
          const document = {
            ...given,
            supports,
            analyses: { ...given.analyses, modal: { type: "modal", mass: "L", modes: 3 } },
          };
          const by = (z * Math.PI) / 180;
          const other = { ...turned(document, by), supports: mapValues(supports, (own) => ({ ...own, skew: { z } })) };
          const [got, wanted] = [await analysesOf(other), await analysesOf(document)];
          const back = (six) => [0, 3].flatMap((at) => turnedVector(Object.values(six).slice(at, at + 3), -by));
          for (const order of ["first", "second"]) {
            const { nodes, reactions, members } = got[order];
            expectSameState(
              { nodes: mapValues(nodes, back), reactions: mapValues(reactions, back), members },
              wanted[order],
              1e-7,
            );
          }
          expectSame(got.buckling.factors, wanted.buckling.factors, 1e-7);
          expectSame(got.modal.periods, wanted.modal.periods, 1e-7);
        },
      ),
      4,
    ));

  test("a base worked out from its parts follows the support's axes", async () => {
    const on = (skew) =>
      column(4, {
        ...{ plane: false, member: { section: "HEB 200", material: "S235", roll: 40 }, loads: [{ node: "B", fx: 1 }] },
        joints: { J: { law: "linear", stiffness: 9000 } },
        supports: { A: { ux: "rigid", uy: "rigid", uz: "rigid", rx: "rigid", ry: { joint: "J" }, rz: "rigid", skew } },
      });
    const [joint] = (await solved(on({ z: 40 }))).joints;
    expectNear(Math.abs(joint.moment), 4 * Math.cos((40 * Math.PI) / 180), 1e-9);
  });
});

describe("supports that lift off or have a gap", () => {
  const k = (3 * EI) / 4 ** 3;
  const propped = (uz, fz, more = {}) =>
    beam(4, { supports: { A: "fixed", B: { uz } }, loads: [{ node: "B", fz }], ...more });

  test.each([
    [{ ...LIFTS, gap: 0.01 }, -5, -5 / k],
    [{ ...LIFTS, gap: 0.01 }, -50, -0.01],
    [{ ...LIFTS, gap: 0.01 }, 50, 50 / k],
    [{ acts: "tension", gap: "10 mm" }, 50, 0.01],
    [{ acts: "tension" }, -50, -50 / k],
    [{ gap: 0.01 }, 50, 0.01],
    [{ gap: 0.01 }, -50, -0.01],
    [{ ...LIFTS, gap: 0.01, stiffness: 2000 }, -50, -(50 + 2000 * 0.01) / (k + 2000)],
  ])("%j under %d kN", async (uz, fz, moved) => {
    const { nodes, reactions } = await solved(propped(uz, fz));
    expectNear(nodes.B.uz, moved, 1e-10);
    expect(reactions.B.fz).toBeCloseTo(k * moved - fz, 8);
  });

  test("one that settles away from the beam is left behind", async () => {
    const loads = (uz) => [
      { node: "B", fz: -5 },
      { node: "B", imposed: { uz } },
    ];
    expectNear((await solved(propped(LIFTS, 0, { loads: loads(-0.002) }))).nodes.B.uz, -0.002, 1e-9);
    const left = await solved(propped(LIFTS, 0, { loads: loads(-0.02) }));
    expectNear(left.nodes.B.uz, -5 / k, 1e-9);
    expect(codes(left)).toContain("open-supports");
  });

  test("a beam falls through its gaps and comes to rest", async () => {
    const uz = { ...LIFTS, gap: 0.02 };
    const { nodes, reactions } = await solved(
      beam(4, {
        supports: { A: { ux: "rigid", uz }, B: { uz } },
        loads: [{ member: "M", direction: "z", force: -40, at: 1 }],
      }),
    );
    expectSame([nodes.A.uz, nodes.B.uz], [-0.02, -0.02], 1e-9);
    expectSame([reactions.A.fz, reactions.B.fz], [30, 10], 1e-9);
  });

  test.each([1, 2])("a frame that overturns is refused, with the load that it took: order %d", async (order) => {
    const foot = { ux: "rigid", uz: LIFTS };
    const document = portal({ supports: { A: { uz: LIFTS }, D: foot }, analysis: { order, after: ["G"] } });
    const weight = [
      { node: "B", fz: -3 },
      { node: "C", fz: -3 },
    ];
    document.loadCases = { G: { loads: weight }, L: { loads: [...weight, { node: "B", fx: 8 }] } };
    const { message, factorReached } = await refused(document);
    expect(message).toMatch(/lifts off its supports.*A \(uz\)/);
    expectNear(factorReached, (3 * 4) / (8 * 3), 5e-3);
    document.loadCases.L.loads = [
      { node: "B", fz: 3 },
      { node: "C", fz: 3 },
    ];
    delete document.analyses.a.after;
    expect((await refused(document)).message).toMatch(/^The frame lifts off its supports: nothing holds it at A/);
  });

  test("a leaning column falls against its stop", async () => {
    const { reactions, nodes } = await solved(
      column(4, {
        supports: { A: "pinned", B: { ux: { gap: 0.02 } } },
        loads: [{ node: "B", fx: 1, fz: -600 }],
        analysis: { order: 2 },
      }),
    );
    expectNear(nodes.B.ux, 0.02, 1e-9);
    expectNear(reactions.B.fx, -1 - (600 * 0.02) / 4, 1e-9);
  });

  test("buckling and vibration keep the supports that bear under their load", async () => {
    const factorWith = async (fx) => {
      const document = column(4, { supports: { A: "fixed", B: { ux: LIFTS } }, loads: [{ node: "B", fx, fz: -100 }] });
      return (await solved({ ...document, analyses: { a: { type: "buckling", load: "L", modes: 1 } } })).factors[0];
    };
    expectNear(await factorWith(1), euler(8) / 100);
    expectNear(await factorWith(-1), (4.493409458 ** 2 * EI) / 16 / 100);
    const modal = (gap) =>
      solved(propped({ ...LIFTS, gap }, -9.81, { analyses: { a: { type: "modal", mass: "L", modes: 1 } } }));
    expectNear((await modal(0.1)).periods[0], 2 * Math.PI * Math.sqrt(1 / k));
    const closed = await modal(0.001);
    expectNear(closed.periods[0], 2 * Math.PI * Math.sqrt(4 / (E * A)));
    expect(codes(closed)).toContain("closed-supports");
  });

  test("checks under several loads take αcr from the one that leaves a support open", async () => {
    const foot = { ux: "rigid", uz: "rigid" };
    const factorWith = async (fz) => {
      const document = model({
        nodes: { A: [0, 0, 0], B: [0, 0, 4], C: [3, 0, 0] },
        members: { M: bar("A", "B"), arm: bar("A", "C", { start: { ux: "free" } }) },
        supports: { A: { ...foot, ry: 1e-3 * EI }, C: { ux: "rigid", uz: LIFTS } },
        loads: [
          { node: "B", fz: -1 },
          { node: "C", fz: -1 },
        ],
        analysis: { type: "checks", load: ["L", "other"] },
      });
      document.loadCases.other = { loads: [{ node: "C", fz }] };
      return (await solved(document)).stability.factor;
    };
    // A column on a spring S buckles where u·tan u = S·L/EI. The arm adds 3EI/3 while it bears.
    const onSpring = (S) => EI * (root((u) => u * Math.tan(u) - (4 * S) / EI, 0.01, 1.57) / 4) ** 2;
    expectNear(await factorWith(-0.01), onSpring(1.001 * EI));
    expectNear(await factorWith(0.01), onSpring(0.001 * EI));
  });

  test("any beam on many of them is the beam on those that bear: none pulls, and none is passed", () => {
    const stop = fc.record({ gap: fc.constantFrom(0, 0, 0.001, 0.004), fz: fc.integer({ min: -40, max: 10 }) });
    return check(
      fc.asyncProperty(fc.array(stop, { minLength: 3, maxLength: 25 }), fc.constantFrom(1, 2), async (stops, order) => {
        const ids = stops.map((_, index) => `N${index + 1}`);
        const at = (entry) => Object.fromEntries(ids.map((id, index) => [id, entry(stops[index], index, id)]));
        const loads = [
          ...ids.map((node, index) => ({ node, fz: stops[index].fz })),
          ...ids.map((member, index) => ({ member, direction: "z", q: index % 3 ? -1 : -30 })),
          { node: ids.at(-1), fx: order === 2 ? -2 : 0 },
        ];
        const document = model({
          nodes: { N0: [0, 0, 0], ...at((_, index) => [2 * index + 2, 0, 0]) },
          members: at((_, index, id) => bar(`N${index}`, id)),
          supports: { N0: "fixed", ...at(({ gap }) => ({ uz: { ...LIFTS, gap } })) },
          ...{ loads, analysis: { order } },
        });
        const got = await solved(document);
        ids.forEach((id, index) => {
          expect(got.reactions[id].fz).toBeGreaterThanOrEqual(0);
          expect(got.nodes[id].uz).toBeGreaterThanOrEqual(-stops[index].gap - 1e-13);
        });
        const bears = (id) => got.reactions[id].fz > 0;
        const moves = ids.flatMap((node, index) => (bears(node) ? { node, imposed: { uz: -stops[index].gap } } : []));
        const supports = { N0: "fixed", ...at((_, __, id) => (bears(id) ? { uz: "rigid" } : {})) };
        expectSameState(
          got,
          await solved({ ...document, supports, loadCases: { L: { loads: [...loads, ...moves] } } }),
          1e-8,
        );
      }),
      30,
    );
  });

  test("faults name their place", () => {
    const faults = (B) =>
      checkModel(beam(4, { supports: { B } }))
        .faults.map(formatFault)
        .join();
    expect(faults({ ry: LIFTS })).toMatch(/B\.ry.*only ux, uy or uz of a support/);
    expect(faults({ uz: { gap: -1 } })).toMatch(/B\.uz\.gap.*not be negative/);
    expect(faults({ uz: { acts: "push" } })).toMatch(/"compression" or "tension"/);
    expect(faults({ uz: "rigid", skew: { z: 10 } })).toMatch(/B\.skew\.z.*only about y/);
  });
});

describe("compression-only members", () => {
  const strut = (from, to) => bar(from, to, { acts: "compression", ...hinged });
  const braced = (more, rest) => portal({ beamEnds: hinged, more, loads: [{ node: "B", fx: 40 }], ...rest });

  test.each([1, 2])("of a crossed pair, one pushes and the other is slack: order %d", async (order) => {
    const got = await solved(braced({ up: strut("A", "C"), down: strut("B", "D") }, { analysis: { order } }));
    expectNear(got.members.down.start.N, -50, 1e-3);
    expect(got.members.up.start.N).toBe(0);
    expect([got.members.up.slack, got.members.down.slack]).toEqual([true, false]);
    const wanted = await solved(braced({ down: bar("B", "D", hinged) }, { analysis: { order } }));
    expectSameState(wanted, got, 1e-9);
  });

  test("the one that pushes buckles, and in vibration the pair is as stiff as one", async () => {
    const pair = { up: strut("A", "C"), down: strut("B", "D") };
    const buckling = await solved(braced(pair, { analysis: { type: "buckling", modes: 1 } }));
    expectNear(buckling.factors[0], euler(5) / 50);
    const vibrating = (more) => ({
      ...braced(more, {
        loads: [
          { node: "B", fz: -50 },
          { node: "C", fz: -50 },
        ],
      }),
      sections: { s: { A, Iy: 8e-5 }, half: { A: A / 2, Iy: 8e-5 } },
      analyses: { a: { type: "modal", mass: "L", modes: 1 } },
    });
    const got = await solved(vibrating(pair));
    const halves = mapValues(pair, ({ from, to }) => bar(from, to, { section: "half", ...hinged }));
    expectNear(got.periods[0], (await solved(vibrating(halves))).periods[0], 1e-9);
    expect(codes(got)).toContain("half-struts");
  });

  test("a frame that needs one to pull is refused", async () => {
    const { code, message } = await refused(braced({ up: strut("A", "C") }));
    expect([code, message]).toEqual(["mechanism", expect.stringContaining("needs tension in up")]);
  });
});
