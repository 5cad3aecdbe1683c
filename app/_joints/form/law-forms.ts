import { FRYE_MORRIS_SIZES, type JointCurve } from "@fixity/model";
import { asEntry, type Entry } from "../document";
import { choice, number, size, steel, type Field, type Group } from "./fields";

export type LawName = Exclude<JointCurve["law"], "scaled">;

const stiffness = number("stiffness", "Stiffness", "stiffness");
const resistance = number("resistance", "Resistance", "moment");
const hardening = number("hardening", "Hardening", "stiffness", "0");
const n = number("n", "Shape n");

const law = (...fields: Field[]): Group => ({ title: "Law", fields });
const empirical = (...fields: Field[]): Group => ({
  ...law(...fields, number("maxRotation", "Range", "rotation", "50")),
  note: "Mean test behaviour, with no safety factor.",
});

/** Frye and Morris's sizes: each one's name, and a value to start from in mm. */
const SIZES: Record<string, [label: string, start: number]> = {
  da: ["Angle length", 220],
  ta: ["Angle thickness", 10],
  g: ["Gauge", 100],
  d: ["Beam depth", 360],
  t: ["Thickness", 15],
  tc: ["Web angle thickness", 10],
  la: ["Angle length", 200],
  db: ["Bolt diameter", 20],
  dg: ["Outer rows apart", 420],
  tp: ["Plate thickness", 20],
  lt: ["Tee length", 200],
  dp: ["Plate depth", 220],
  tw: ["Beam web", 8],
};

const sizesOf = (connection: unknown): readonly string[] =>
  Object.entries(FRYE_MORRIS_SIZES).find(([name]) => name === connection)?.[1] ?? [];

function withConnection(entry: Entry, connection: unknown): Entry {
  const sizes = sizesOf(connection).map((key) => [key, asEntry(entry.sizes)[key] ?? `${SIZES[key][1]} mm`]);
  return { ...entry, connection, sizes: Object.fromEntries(sizes) };
}

const fryeMorris = (entry: Entry): Group[] => [
  empirical(
    { ...choice("connection", "Connection", Object.keys(FRYE_MORRIS_SIZES)), reshape: withConnection },
    number("resistance", "Cap", "moment", "none"),
  ),
  {
    title: "Sizes",
    key: "sizes",
    fields: sizesOf(entry.connection).map((key) => size(key, `${SIZES[key][0]} ${key}`)),
  },
];

const angle = (prefix = "", name = ""): Field[] => [
  size(`${prefix}length`, name ? `${name} length` : "Length"),
  size(`${prefix}thickness`, name ? `${name} thickness` : "Thickness"),
  size(`${prefix}k`, "Heel to fillet’s toe"),
  size(`${prefix}gauge`, "Heel to bolts"),
];
const ANGLE = { length: "150 mm", thickness: "10 mm", k: "22 mm", gauge: "60 mm" };
const FLANGE_ANGLES = { beamDepth: "360 mm", top: ANGLE, seat: { length: "150 mm", thickness: "10 mm" } };

const kishiChen = (): Group[] => [
  empirical(steel, size("nutWidth", "Nut width"), number("n", "Shape n", undefined, "formula")),
  {
    title: "Flange angles",
    key: "flanges",
    fields: [
      size("beamDepth", "Beam depth"),
      ...angle("top.", "Top"),
      size("seat.length", "Seat length"),
      size("seat.thickness", "Seat thickness"),
    ],
    starter: FLANGE_ANGLES,
  },
  {
    title: "Web angles",
    key: "web",
    fields: [choice("count", "Count", [1, 2]), ...angle(), size("clearance", "Above the underside", "centred")],
    starter: { ...ANGLE, count: 2 },
  },
];

const CONSTANTS = { a: "2 mrad", C: ["60 kNm", "40 kNm"] };
const specimen: Field = {
  ...choice(
    "specimen",
    "Published test",
    ["single-web-angle", "top-and-seat", "flush-end-plate", "extended-end-plate"],
    "own constants",
  ),
  reshape: ({ law, maxRotation, sagging }, name) => ({
    law,
    ...(name === undefined ? CONSTANTS : { specimen: name }),
    ...{ maxRotation, sagging },
  }),
};
const constants: Field[] = [
  number("a", "Scale a", "rotation"),
  { kind: "list", measure: "moment", key: "C", label: "Coefficients C" },
  hardening,
  { kind: "pairs", measures: ["rotation", "stiffness"], key: "kinks", label: "Kinks", otherwise: "none" },
];

const CURVE = { stiffness: "30000 kNm/rad", resistance: "120 kNm" };
const POINTS = [
  ["2 mrad", "60 kNm"],
  ["10 mrad", "120 kNm"],
];

export const LAW_FORMS: Record<LawName, { groups: (entry: Entry) => Group[]; starter: Entry }> = {
  linear: { groups: () => [law(stiffness)], starter: { stiffness: CURVE.stiffness } },
  bilinear: { groups: () => [law(stiffness, resistance, hardening)], starter: CURVE },
  multilinear: {
    groups: () => [law({ kind: "pairs", measures: ["rotation", "moment"], key: "points", label: "Points" })],
    starter: { points: POINTS },
  },
  power: { groups: () => [law(stiffness, resistance, n)], starter: { ...CURVE, n: 1.5 } },
  ec3: { groups: () => [law(stiffness, resistance, number("psi", "Shape ψ"))], starter: { ...CURVE, psi: 2.7 } },
  "frye-morris": { groups: fryeMorris, starter: withConnection({}, "stiffened-end-plate") },
  "kishi-chen": { groups: kishiChen, starter: { material: "S275", nutWidth: "30 mm", flanges: FLANGE_ANGLES } },
  "yee-melchers": {
    groups: () => [empirical(stiffness, resistance, hardening, number("C", "C", "moment", "0"))],
    starter: CURVE,
  },
  "wu-chen": { groups: () => [empirical(stiffness, resistance, n)], starter: { ...CURVE, n: 0.3 } },
  "lui-chen": {
    groups: (entry) => [empirical(specimen, ...(entry.specimen === undefined ? constants : []))],
    starter: CONSTANTS,
  },
  "richard-abbott": { groups: () => [empirical(stiffness, resistance, n, hardening)], starter: { ...CURVE, n: 1.5 } },
  "ramberg-osgood": {
    groups: () => [empirical(stiffness, resistance, n, number("rotation", "Rotation φR", "rotation", "10"))],
    starter: { ...CURVE, n: 4 },
  },
};
