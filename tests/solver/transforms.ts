/** Other ways to write down the same frame of `random-frames`. */
import { lengthOf } from "./random-frames";

const mapValues = (record, change) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]));
const mapLoads = (model, change) => ({ L: { ...model.loadCases.L, loads: model.loadCases.L.loads.flatMap(change) } });

export function renumbered(model, keys) {
  const shuffled = (entries) =>
    entries
      .map((entry, index) => [keys[index % keys.length], entry])
      .sort(([a], [b]) => a - b)
      .map(([, entry]) => entry);
  const [nodes, members, supports] = [model.nodes, model.members, model.supports].map((table) =>
    Object.fromEntries(shuffled(Object.entries(table))),
  );
  return {
    ...model,
    nodes,
    members,
    supports,
    loadCases: { L: { ...model.loadCases.L, loads: shuffled(model.loadCases.L.loads) } },
  };
}

export const turnedVector = ([x, y, z], angle) => [
  x * Math.cos(angle) - y * Math.sin(angle),
  x * Math.sin(angle) + y * Math.cos(angle),
  z,
];

export function turned(model, angle) {
  const loadCases = mapLoads(model, (load) => {
    if (!("fx" in load)) return load;
    const [fx, fy] = turnedVector([load.fx, load.fy, 0], angle);
    return { ...load, fx, fy };
  });
  return { ...model, nodes: mapValues(model.nodes, (point) => turnedVector(point, angle)), loadCases };
}

// Powers of force and length, by key.
const POWERS = {
  ...mapValues({ E: 0, G: 0 }, () => [1, -2]),
  ...mapValues({ A: 0, Avy: 0, Avz: 0 }, () => [0, 2]),
  ...mapValues({ Iy: 0, Iz: 0, It: 0 }, () => [0, 4]),
  ...mapValues({ nodes: 0, from: 0, to: 0, at: 0, imposed: 0 }, () => [0, 1]),
  ...mapValues({ ux: 0, uy: 0, uz: 0, q: 0 }, () => [1, -1]),
  ...mapValues({ rx: 0, ry: 0, rz: 0, moment: 0, stiffness: 0, resistance: 0, hardening: 0 }, () => [1, 1]),
  ...mapValues({ fx: 0, fy: 0, fz: 0, force: 0 }, () => [1, 0]),
  unitWeight: [1, -3],
  gradient: [0, -1],
};

/** `perKilonewton` and `perMetre` are how many of the new units make one of the old. */
export function inUnits(model, units, perKilonewton, perMetre) {
  const convert = (value, powers) => {
    if (typeof value === "number") return powers ? value * perKilonewton ** powers[0] * perMetre ** powers[1] : value;
    if (Array.isArray(value)) return value.map((item) => convert(item, powers));
    if (typeof value !== "object") return value;
    return mapValues(value, (item, key) =>
      key === "points"
        ? item.map(([turn, moment]) => [turn, convert(moment, [1, 1])])
        : convert(item, powers ?? POWERS[key]),
    );
  };
  return { ...convert(model), units };
}

/** Member `id` ends at a new node, and "rest" goes on from there. */
export function split(model, id, share) {
  const { end = {}, start = {}, ...member } = model.members[id];
  const cut = share * lengthOf(model, member);
  const [a, b] = [model.nodes[member.from], model.nodes[member.to]];
  const loadCases = mapLoads(model, (load) => {
    if (load.member !== id) return load;
    const onRest = { ...load, member: "rest" };
    if ("temperature" in load) return [load, onRest];
    if ("at" in load) return load.at <= cut ? load : { ...onRest, at: load.at - cut };
    if (load.to <= cut) return load;
    if (load.from >= cut) return { ...onRest, from: load.from - cut, to: load.to - cut };
    const q = load.q[0] + ((load.q[1] - load.q[0]) * (cut - load.from)) / (load.to - load.from);
    return [
      { ...load, to: cut, q: [load.q[0], q] },
      { ...onRest, from: 0, to: load.to - cut, q: [q, load.q[1]] },
    ];
  });
  return {
    ...model,
    nodes: { ...model.nodes, cut: a.map((value, k) => value + share * (b[k] - value)) },
    members: { ...model.members, [id]: { ...member, to: "cut", start }, rest: { ...member, from: "cut", end } },
    loadCases,
  };
}
