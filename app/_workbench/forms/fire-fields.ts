import { asEntry, defined, EditRefused, readCells, readTyped, valueAt, type Codec, type Entry } from "@fixity/editing";
import { DIMENSIONS, FIRE_GROWTHS, GENERIC_PROTECTIONS, isRecord, type Path, type Units } from "@fixity/model";
import { capitalised } from "@/packages/views/wording";
import type { Bench } from "../bench";
import { button, changed, choice, coded, heading, members, number, quantity, REQUIRED } from "../fields/field";
import type { Fields, Option } from "../fields/field";
import { entryForm } from "./entry-form";

export const FIRE_KEYS = ["heated", "curve", "duration", "sides", "protection", "unbracedLength", "exposures"];

export const fireStarter = ({ picked }: Bench): Entry => ({ heated: picked.members, curve: "iso834" });

/** Two columns, typed or pasted. */
export const pairsCodec = (read: (cell: string, column: number) => unknown = (cell) => readTyped(cell)): Codec => ({
  show: (stored) =>
    Array.isArray(stored) ? stored.map((pair: unknown[]) => pair.join("; ")).join("\n") : String(stored ?? ""),
  read: (typed) =>
    readCells(typed).map((cells, line) => {
      if (cells.length !== 2)
        throw new EditRefused(`Line ${line + 1} must be two values, parted by a semicolon or a tab.`);
      return cells.map(read);
    }),
});

const OWN = "own";
const GENERICS = Object.keys(GENERIC_PROTECTIONS).map((id): Option => [id, capitalised(id.replaceAll("-", " "))]);
const materialKind = (material: unknown) => (isRecord(material) ? OWN : material);
const materialOf = (kind: unknown) => (kind === OWN ? { fit: "contour" } : kind);
const MATERIALS: Option[] = [...GENERICS, [OWN, "A product’s own data"]];
const TYPICAL = "Typical values only: a design needs the product’s test data.";

const productFields = (values: Entry, path: Path): Fields =>
  isRecord(valueAt(values, path))
    ? [
        number([...path, "density"], "Density", "kg/m³", REQUIRED),
        number([...path, "conductivity"], "Conductivity", "W/m·K", REQUIRED),
        number([...path, "specificHeat"], "Specific heat", "J/kg·K", REQUIRED),
        choice([...path, "fit"], "Fit", [
          ["contour", "Follows the contour"],
          ["box", "Boxes it in"],
        ]),
      ]
    : [];

export const insulationFields = (values: Entry): Fields => [
  choice("material", "Material", MATERIALS, {
    hint: isRecord(values.material) ? undefined : TYPICAL,
    get: ({ material }) => materialKind(material),
    set: (all, kind) => ({ ...all, material: materialOf(kind) }),
  }),
  ...productFields(values, ["material"]),
];

/** At the top of a fire these are for all its members; in an exception, what is left out is as for all. */
function exposureFields(values: Entry, at: Path, units: Units): Fields {
  const path = [...at, "protection"];
  const protection = valueAt(values, path);
  const inherited: Option[] = at.length ? [[undefined, "As the rest"]] : [];
  const unsaid = (value: string | number) => (at.length ? undefined : value);
  return [
    choice([...at, "sides"], "Heated on", [...inherited, [4, "Four sides"], [3, "Three, under a slab"]], {
      get: () => valueAt(values, [...at, "sides"]) ?? unsaid(4),
    }),
    choice(path, "Protection", [...inherited, ["none", "None"], ...MATERIALS], {
      hint: typeof asEntry(protection).material === "string" ? TYPICAL : undefined,
      get: () => (isRecord(protection) ? materialKind(protection.material) : (protection ?? unsaid("none"))),
      set: (all, kind) =>
        changed(
          all,
          path,
          kind === undefined || kind === "none" ? kind : { ...asEntry(protection), material: materialOf(kind) },
        ),
    }),
    isRecord(protection) &&
      quantity([...path, "thickness"], "Thickness", DIMENSIONS.length, units, {
        ...REQUIRED,
        placeholder: "as in 20 mm",
      }),
    ...productFields(values, [...path, "material"]),
    quantity([...at, "unbracedLength"], "Unbraced length", DIMENSIONS.length, units, {
      placeholder: at.length ? "as the rest" : "from the frame",
    }),
  ];
}

const CURVES: Option[] = [
  ["iso834", "ISO 834"],
  ["external", "External"],
  ["hydrocarbon", "Hydrocarbon"],
  ["parametric", "Parametric"],
  ["points", "By points"],
  [undefined, "Even warming"],
];
const curveKind = ({ curve }: Entry) => (isRecord(curve) ? ("parametric" in curve ? "parametric" : "points") : curve);
export const curveName = (fire: Entry) => CURVES.find(([kind]) => kind === curveKind(fire))?.[1];

function curveFields(values: Entry, units: Units): Fields {
  const kind = curveKind(values);
  const size = (key: string, label: string, hint?: string) =>
    quantity(`curve.parametric.${key}`, label, key.endsWith("Area") ? DIMENSIONS.area : DIMENSIONS.length, units, {
      ...REQUIRED,
      hint,
    });
  const starters: Entry = { parametric: { parametric: { growth: "medium" } }, points: { points: [[0, 20]] } };
  const compartment = [
    size("floorArea", "Floor"),
    size("enclosureArea", "Enclosure", "Walls, floor and ceiling, with the openings."),
    size("openingArea", "Openings"),
    size("openingHeight", "Their height"),
    number("curve.parametric.fireLoad", "Fire load", "MJ/m²", {
      ...REQUIRED,
      hint: "The design value, for each m² of floor.",
    }),
    number("curve.parametric.b", "Lining b", "J/m²s½K", REQUIRED),
    choice("curve.parametric.growth", "Growth", [...FIRE_GROWTHS], {
      get: (all) => valueAt(all, ["curve", "parametric", "growth"]) ?? "medium",
    }),
  ];
  return [
    choice("curve", "Curve", CURVES, {
      get: curveKind,
      set: (all, next) => defined({ ...all, curve: starters[String(next)] ?? next }, next ? "" : "duration"),
    }),
    ...(kind === "parametric" ? compartment : []),
    kind === "points" && coded("curve.points", "Minutes; °C", pairsCodec(), { ...REQUIRED, isLong: true }),
    kind === "points" && number("curve.convection", "Convection", "W/m²·K", { placeholder: "35" }),
    kind !== undefined && number("duration", "Duration", "min", { placeholder: "automatic" }),
  ];
}

export function fireFields(values: Entry, { model: { units }, picked }: Bench): Fields {
  const exposures: unknown[] = Array.isArray(values.exposures) ? values.exposures : [];
  const withExposures = (list: unknown[]) => (all: Entry) =>
    changed(all, ["exposures"], list.length ? list : undefined);
  return [
    members("heated", "Heated"),
    ...curveFields(values, units),
    ...exposureFields(values, [], units),
    ...exposures.flatMap((_, index) => [
      heading(`Exception ${index + 1}`),
      members(["exposures", index, "members"], "Members"),
      ...exposureFields(values, ["exposures", index], units),
      button(["exposures", index], "Remove this exception", { set: withExposures(exposures.toSpliced(index, 1)) }),
    ]),
    button("exposures", "Treat some members otherwise", {
      set: withExposures([...exposures, { members: picked.members }]),
    }),
  ];
}

export const fireForm = (bench: Bench, id?: string) =>
  entryForm(
    bench,
    {
      table: "fires",
      noun: "fire",
      stem: "F",
      about: "A scenario that several analyses can share.",
      starter: fireStarter(bench),
      fields: fireFields,
    },
    id,
  );
