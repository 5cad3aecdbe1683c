import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { wallOf } from "@/tests/support/walls";
import { forceAt } from "../cycles/curve";
import { Beam } from "./beam";
import { channelFibres } from "./channel-fibres";
import { corrugatedShearModulus, fasteningOf, shearBucklingStress } from "./materials";
import { Membrane, orthotropic, tensionField } from "./membrane";
import { push } from "./push";
import { damageAt, testedLaw } from "./screw-law";
import { LineSpring, ScrewSpring } from "./springs";
import { JACK, ON_GROUND, relative, Unknowns } from "./unknowns";

const AT_JACK = [[JACK, 1, 0]];
const mm = (points) => points.map(([slip, force]) => [slip / 1000, force]);
const linearLaw = (stiffness) => ({
  curve: mm([
    [0, 0],
    [1000, stiffness],
  ]),
  strength: stiffness,
  slipAtPeak: 1,
});

function forcesAlong(model, travels) {
  const states = [];
  const converged = push(model, { travels, tick: () => {}, record: (state) => states.push(state) < 0 });
  expect(converged).toBe(true);
  return travels.map((travel) => states.find(({ x }) => x[JACK] === travel).force);
}

describe("one screw", () => {
  test("the damage law: the worked example", () => {
    const forces = [5, 7.5, 10, 15].map((slip) => 4010 * (1 - damageAt({ onset: 5, failure: 15, exponent: 2 }, slip)));
    [4010, 2185.23, 1078.46, 0].forEach((wanted, k) => expect(forces[k]).toBeCloseTo(wanted, 1));
    expect(damageAt({ onset: 5, failure: 15, exponent: 0 }, 7.5)).toBe(0.25);
  });

  test.each([2, -3, 0])("a fit finds the law with exponent %d that made a curve, and carries it on", (exponent) => {
    const law = { onset: 0.005, failure: 0.015, exponent };
    const at = (plastic) => {
      const force = 4010 * (1 - damageAt(law, plastic));
      return [plastic + force / 4e6, force];
    };
    const { damage, curve } = testedLaw(
      [[0, 0], [0.0005, 2000], ...[5, 6, 7, 8, 10].map((slip) => at(slip / 1000))],
      "steel",
    );
    expect(damage.exponent).toBeCloseTo(exponent, 3);
    expect(damage.failure).toBeCloseTo(0.015, 6);
    const [slip, force] = at(0.013);
    expect(Math.abs(forceAt(curve, slip) - force)).toBeLessThan(0.015 * 4010);
  });

  test.each(["sheet", "seam", "frame"])("a model of one %s screw gives its tested curve back", (connection) => {
    const tested = [
      [0.3, 1500],
      [1.5, 3100],
      [4, 3900],
      [6, 3500],
      [7, 3600],
      [11, 1900],
      [16, 700],
    ];
    const wall = wallOf({ kappa: false, screws: { curves: { [connection]: tested } } });
    // The jack pulls through a stiff link, so that the solver has the slip to find.
    const unknowns = new Unknowns();
    const slip = unknowns.add(1);
    const link = new LineSpring(relative(AT_JACK, [[slip, 1, 0]]), [1, 0], { pulled: 1e12, pushed: 1e12 });
    const screw = new ScrewSpring(relative([[slip, 1, 0]], ON_GROUND), fasteningOf(wall, connection).law);
    const forces = forcesAlong(
      { unknowns, parts: [link, screw] },
      tested.map(([at]) => at / 1000),
    );
    tested.forEach(([, force], k) => expect(Math.abs(forces[k] - force)).toBeLessThan(0.002 * 3900));
  });

  test("it resists alike in every direction, and unloads along its secant", () => {
    const screw = new ScrewSpring(
      [
        [3, 1, 0],
        [4, 0, 1],
      ],
      {
        curve: mm([
          [0, 0],
          [1, 1000],
          [9, 2000],
        ]),
      },
    );
    const forceAtSlip = (x, y) => {
      const forces = new Float64Array(5);
      screw.respond(Float64Array.of(0, 0, 0, x / 1000, y / 1000), forces);
      return [forces[3], forces[4]].map(Math.round);
    };
    expect(forceAtSlip(3, 4)).toEqual([900, 1200]);
    expect(forceAtSlip(1, 0)).toEqual([1000, 0]);
    forceAtSlip(3, 4);
    screw.commit();
    expect(forceAtSlip(1, 0)).toEqual([300, 0]);
  });
});

describe("sheets", () => {
  test("the buckling stress and the corrugated shear modulus: the worked values", () => {
    expect(shearBucklingStress(wallOf(), 0.00076, 203e9) / 1e6).toBeCloseTo(1.6, 1);
    const profile = { pitch: 0.25, height: 0.04, K: 0.282, alpha1: 1, alpha2: 1, alpha4: 1 };
    expect(corrugatedShearModulus({ profile, thickness: 0.0007, steel: { E: 210e9 } }, 2.4384) / 1e6).toBeCloseTo(
      1057.55,
      1,
    );
  });

  test("in pure shear a tension field yields at (fy + σc)/2, and its tangent is its derivative", () => {
    const material = tensionField(200e3, 300, 2);
    const respond = (strains) => {
      const out = new Float64Array(9);
      material.respond(...strains, out, 0);
      return out;
    };
    expect(respond([0, 0, 0.004])[2]).toBeCloseTo(151, 1);
    const strain = fc.integer({ min: -3000, max: 3000 }).map((value) => value * 1.0137e-6 + 1e-7);
    fc.assert(
      fc.property(fc.tuple(strain, strain, strain), fc.integer({ min: 0, max: 2 }), (strains, k) => {
        const [here, there] = [respond(strains), respond(strains.with(k, strains[k] + 1e-11))];
        const column = [
          [3, 4, 6],
          [4, 5, 7],
          [6, 7, 8],
        ][k];
        column.forEach((at, row) => expect(Math.abs((there[row] - here[row]) / 1e-11 - here[at])).toBeLessThan(20));
      }),
      { seed: 19, numRuns: 200 },
    );
  });

  test("a rigid pinned frame with a rigid panel and linear screws has Chen's drift and corner force", () => {
    // The worked layout of 55 screws on a 1220 × 2440 panel: Σx² and Σy², and 21.1567 kN for screws of 2.75 kN.
    const [width, height, edge, stiffness] = [1.22, 2.44, 0.0127, 1e6];
    const unknowns = new Unknowns();
    const panel = new Membrane(unknowns, { x: 0, y: 0, width, height }, 1, orthotropic(1e13, 1e13, 0, 1e13), 0.6);
    const screws = [];
    for (let i = 0; i <= 8; i++)
      for (let j = 0; j <= 16; j++) {
        if (i % 8 && j % 16 && !(i === 4 && j % 2 === 0)) continue;
        const [x, y] = [edge + (i * (width - 2 * edge)) / 8, edge + (j * (height - 2 * edge)) / 16];
        const frame = [
          [JACK, y / height, 0],
          [0, 1 - y / height, 0],
        ];
        screws.push(new ScrewSpring(relative(panel.tapAt(x, y), frame), linearLaw(stiffness)));
      }
    const [force] = forcesAlong({ unknowns, parts: [panel, ...screws] }, [0.01]);
    expect(screws).toHaveLength(55);
    expect((force * height ** 2 * (1 / 13.3788 + 1 / 41.5408)) / stiffness / 0.01).toBeCloseTo(1, 3);
    expect((force * 2750) / (stiffness * Math.max(...screws.map(({ slip }) => slip))) / 21156.7).toBeCloseTo(1, 3);
  });
});

describe("framing", () => {
  const { stud } = wallOf();
  const fibresOf = (channels, twists) => channelFibres({ section: stud, channels }, "back-to-back", twists);

  test("a chord has the worked area and inertia, and half that inertia under one face", () => {
    const [whole, half] = [fibresOf(2, false), fibresOf(2, true)];
    expect(whole.A * 1e6).toBeCloseTo(436.22, 1);
    expect((whole.Iz * 1e12) / 181600).toBeCloseTo(1, 1);
    expect([half.A, half.Iz]).toEqual([whole.A, whole.Iz / 2]);
  });

  test("a simple beam has the stiffness 48EI/L³, and then the plastic load 4Mp/L", () => {
    const [length, unknowns, fibres] = [2, new Unknowns(), fibresOf(2, false)];
    const beam = new Beam(unknowns, {
      x: 0,
      y: 0,
      isUpright: true,
      length,
      divisions: 40,
      fibres,
      bowing: 0,
      ...stud.steel,
    });
    const pin = (y, onto, along = [1, 0]) =>
      new LineSpring(relative(beam.tapAt(0, y), onto), along, { pulled: 1e11, pushed: 1e11 });
    const parts = [beam, pin(0, ON_GROUND), pin(0, ON_GROUND, [0, 1]), pin(2, ON_GROUND), pin(1, AT_JACK)];
    const forces = forcesAlong({ unknowns, parts }, [0.001, 0.01, 0.02, 0.025]);
    expect(forces[0] / 0.001 / ((48 * 203e9 * fibres.Iz) / length ** 3)).toBeCloseTo(1, 3);
    const plastic = 2 * 346 * 1.09 * 40.21 * (41.3 + 25.4) * 1e-3;
    expect(forces[3] / ((4 * plastic) / length)).toBeCloseTo(1, 1);
  });
});

test("a step that never balances is not recorded", () => {
  const unknowns = new Unknowns();
  const slip = unknowns.add(1);
  const link = new LineSpring(relative(AT_JACK, [[slip, 1, 0]]), [1, 0], { pulled: 1e6, pushed: 1e6 });
  const screw = new ScrewSpring(relative([[slip, 1, 0]], ON_GROUND), {
    curve: mm([
      [0, 0],
      [1, 1000],
      [2, NaN],
    ]),
  });
  const reached = [];
  const course = { travels: [0.001, 0.01], tick: () => {}, record: ({ x }) => reached.push(x[JACK]) < 0 };
  expect(push({ unknowns, parts: [link, screw] }, course)).toBe(false);
  expect(reached[0]).toBe(0.001);
  expect(reached.at(-1)).toBeLessThanOrEqual(0.002);
});
