/** Irregular frames in kN and m that always stand: continuous columns on fixed or sprung feet, a little off plumb. */
import fc from "fast-check";

const between = (low, high) => fc.integer({ min: 0, max: 1000 }).map((step) => low + ((high - low) * step) / 1000);
const jitter = between(0.05, 0.4);
const stiffness = between(2000, 60000);

const beamEnd = (nonlinear) =>
  fc.oneof(
    fc.constantFrom({}, "pinned", ...(nonlinear ? ["power", "ec3", "bilinear", "multilinear"] : [])),
    fc.record(
      { ry: stiffness, rz: stiffness, rx: stiffness, ux: between(1e5, 1e6), uz: between(1e4, 1e6) },
      { requiredKeys: ["ry"] },
    ),
  );

/** Positions are fractions of the length, since that is not known yet. */
const spanLoad = fc.oneof(
  fc.record({
    q: fc.tuple(between(-20, 5), between(-20, 5)),
    from: between(0, 0.4),
    to: between(0.6, 1),
    axes: fc.constantFrom("global", "local", "projected"),
  }),
  fc.record({ force: between(-40, 10), at: between(0, 1), axes: fc.constantFrom("global", "local") }),
  fc.record({ moment: between(-10, 10), at: between(0, 1), axes: fc.constant("local") }),
  fc.record({ temperature: between(-10, 30), gradient: between(-50, 50) }),
);

const JOINTS = {
  power: { law: "power", stiffness: 20000, resistance: 40, n: 1.5 },
  ec3: {
    law: "ec3",
    stiffness: 25000,
    resistance: 35,
    psi: 2.7,
    sagging: { law: "ec3", stiffness: 9000, resistance: 20, psi: 3.1 },
  },
  bilinear: { law: "bilinear", stiffness: 15000, resistance: 15, hardening: 200 },
  multilinear: {
    law: "multilinear",
    points: [
      [0.0005, 8],
      [0.002, 10],
      [0.003, 30],
      [0.02, 45],
    ],
  },
};

export const lengthOf = ({ nodes }, { from, to }) => Math.hypot(...nodes[to].map((value, k) => value - nodes[from][k]));

function build({ plane, shearDeformation, bays, storeys, places }) {
  const [nodes, members, supports, loads] = [{}, {}, {}, []];
  const id = (i, j, k) => `N${i}${j}${k}`;
  const spans = [];
  let next = 0;
  for (let k = 0; k <= storeys; k++)
    for (let j = 0; j <= (plane ? 0 : 1); j++)
      for (let i = 0; i <= bays; i++) {
        const place = places[next++];
        const here = id(i, j, k);
        const lean = k % 2 ? 1 : -1;
        nodes[here] = [
          5 * i + lean * place.shift[0],
          plane ? 0 : 4 * j + lean * place.shift[1],
          3.5 * k + place.shift[2],
        ];
        if (k === 0) {
          const S = place.foot;
          supports[here] = S ? { ux: "rigid", uy: "rigid", uz: 20 * S, rx: S, ry: S, rz: S } : "fixed";
          loads.push({ node: here, imposed: { uz: -place.shift[2] / 100 } });
          continue;
        }
        members[`C${here}`] = {
          from: id(i, j, k - 1),
          to: here,
          section: "column",
          material: "steel",
          roll: plane ? 0 : place.roll,
        };
        loads.push({ node: here, fx: place.push[0], fy: plane ? 0 : place.push[1], fz: place.weight });
        for (const [name, from, exists, beam] of [
          ["X", id(i - 1, j, k), i > 0, place.x],
          ["Y", id(i, j - 1, k), j > 0, place.y],
        ]) {
          if (!exists) continue;
          members[name + here] = {
            from,
            to: here,
            section: "beam",
            material: "steel",
            start: beam.start,
            end: beam.end,
          };
          spans.push(...beam.loads.map((load) => ({ member: name + here, ...load })));
        }
      }
  for (const load of spans) {
    const length = lengthOf({ nodes }, members[load.member]);
    for (const key of ["from", "to", "at"]) if (key in load) load[key] *= length;
    loads.push("temperature" in load ? load : { ...load, direction: "moment" in load ? "y" : "z" });
  }
  return structuredClone({
    format: 1,
    units: { length: "m", force: "kN" },
    plane,
    shearDeformation,
    materials: { steel: { E: 210e6, G: 81e6, unitWeight: 78.5, alpha: 1.2e-5 } },
    sections: {
      column: { A: 0.0106, Iy: 1.126e-4, Iz: 3.92e-5, It: 1.03e-6, Avy: 0.007, Avz: 0.003 },
      beam: { A: 0.00538, Iy: 8.356e-5, Iz: 6.04e-6, It: 2.01e-7, Avy: 0.003, Avz: 0.002 },
    },
    joints: JOINTS,
    nodes,
    members,
    supports,
    loadCases: { L: { selfWeight: true, loads } },
    analyses: {
      first: { type: "static", load: "L" },
      second: { type: "static", load: "L", order: 2 },
      buckling: { type: "buckling", load: "L", modes: 2 },
    },
  });
}

export function randomFrame({ plane = fc.boolean(), nonlinear = false } = {}) {
  const beam = fc.record({
    start: beamEnd(nonlinear),
    end: beamEnd(nonlinear),
    loads: fc.array(spanLoad, { maxLength: 2 }),
  });
  const place = fc.record({
    shift: fc.tuple(jitter, jitter, jitter),
    foot: fc.option(between(2e4, 1e5), { freq: 2 }),
    roll: between(0, 180),
    push: fc.tuple(between(-8, 8), between(-4, 4)),
    weight: between(-40, -5),
    x: beam,
    y: beam,
  });
  const counts = fc.integer({ min: 1, max: 2 });
  const places = fc.array(place, { minLength: 18, maxLength: 18 });
  return fc.record({ plane, shearDeformation: fc.boolean(), bays: counts, storeys: counts, places }).map(build);
}
