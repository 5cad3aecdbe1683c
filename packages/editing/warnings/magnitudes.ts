/** Values far outside what buildings have, which is how a wrong unit shows. */
import { formatList, formatNumber, norm, type Load, type Member, type Model, type Restraint } from "@fixity/model";
import type { Doubt } from "./doubt";

interface Bounds {
  /** Names the value, and so gathers the members that share it. */
  name: (member: Member) => string;
  value: (member: Member) => number | undefined;
  /** In SI. */
  range: [number, number];
  shown: [factor: number, unit: string];
}

const ofSection = (what: string) => (member: Member) => `${what} of ${member.sectionName}`;
const ofMaterial = (what: string) => (member: Member) => `${what} of ${member.materialName}`;

function gyration({ section: { A, Iy } }: Member) {
  return A === undefined || Iy === undefined ? undefined : Math.sqrt(Iy / A);
}

function initialStiffness(restraint: Restraint): number[] {
  if (restraint.kind === "spring") return [restraint.stiffness];
  const curve = restraint.kind === "joint" ? restraint.joint.hogging : {};
  return "stiffness" in curve && typeof curve.stiffness === "number" ? [curve.stiffness] : [];
}

function softestEnd({ start, end }: Member) {
  const springs = [...start.slice(4), ...end.slice(4)].flatMap(initialStiffness);
  return springs.length ? Math.min(...springs) : undefined;
}

const BOUNDS: Bounds[] = [
  { name: () => "The length", value: ({ length }) => length, range: [0.02, 150], shown: [1, "m"] },
  { name: ofMaterial("E"), value: ({ material }) => material.E, range: [1e9, 1e12], shown: [1e-9, "GPa"] },
  { name: ofMaterial("G"), value: ({ material }) => material.G, range: [2e8, 1e12], shown: [1e-9, "GPa"] },
  { name: ofMaterial("fy"), value: ({ material }) => material.fy, range: [1e7, 3e9], shown: [1e-6, "MPa"] },
  {
    name: ofMaterial("The unit weight"),
    value: ({ material }) => material.unitWeight || undefined,
    range: [1e3, 2.5e5],
    shown: [1e-3, "kN/m³"],
  },
  { name: ofSection("A"), value: ({ section }) => section.A, range: [5e-6, 5], shown: [1e4, "cm²"] },
  { name: ofSection("√(Iy/A)"), value: gyration, range: [1e-3, 3], shown: [100, "cm"] },
  { name: () => "The joint stiffness", value: softestEnd, range: [1e5, Infinity], shown: [1e-3, "kN·m/rad"] },
];

const ASK = "Is it in the model's units?";

function memberDoubts(model: Model, { name, value, range, shown: [factor, unit] }: Bounds): Doubt[] {
  const odd = new Map<string, { members: string[]; first: number }>();
  for (const member of model.members.values()) {
    const found = value(member);
    if (found === undefined || (found >= range[0] && found <= range[1])) continue;
    if (!odd.has(name(member))) odd.set(name(member), { members: [], first: found });
    odd.get(name(member))?.members.push(member.id);
  }
  return Array.from(odd, ([subject, { members, first }]) => {
    const others = members.length > 1 ? `, with ${members.length - 1} more like it` : "";
    const message = `${subject} is ${formatNumber(first * factor)} ${unit} in ${members[0]}${others}. ${ASK}`;
    return { code: "suspect-unit", message, nodes: [], members };
  });
}

/** Past 2 MN/m, 100 MN, a settlement of half a metre or a turn of 0.2 rad. */
function isHuge(load: Load): boolean {
  if (load.kind === "distributed") return load.q.some((q) => norm(q) > 2e6);
  if (load.kind === "point") return Math.max(norm(load.force), norm(load.moment)) > 1e8;
  if (load.kind === "warming") return Math.abs(load.temperature) > 1200;
  return load.values.some((value, index) => Math.abs(value) > (load.kind === "nodal" ? 1e8 : index < 3 ? 0.5 : 0.2));
}

export function magnitudeDoubts(model: Model): Doubt[] {
  const ofLoads = [...model.loadCases].flatMap(([id, { loads }]): Doubt[] => {
    const huge = loads.filter(isHuge);
    const nodes = [...new Set(huge.flatMap((load) => ("node" in load ? load.node : [])))];
    const members = [...new Set(huge.flatMap((load) => ("member" in load ? load.member : [])))];
    const message = `The load of ${id} on ${formatList([...members, ...nodes], 4)} is very large. ${ASK}`;
    return huge.length ? [{ code: "suspect-unit", message, nodes, members }] : [];
  });
  return [...BOUNDS.flatMap((bounds) => memberDoubts(model, bounds)), ...ofLoads];
}
