/** Restates the numbers of a document that came from SAF in other units. It knows only the keys that SAF fills. */
import { tidy, type ModelDocument } from "@fixity/editing";
import { DIMENSIONS, fromSI, isRecord, toSI, type Dimension, type Path, type Units } from "@fixity/model";

const { length, area, inertia, sectionModulus, stress, force, moment } = DIMENSIONS;
const keyed = (...groups: [keys: string, Dimension][]) =>
  new Map(groups.flatMap(([keys, dimension]) => keys.split(" ").map((key) => [key, dimension] as const)));

const SPRINGS = keyed(["ux uy uz stiffness", DIMENSIONS.stiffness], ["rx ry rz", DIMENSIONS.rotationalStiffness]);
const BY_KEY = new Map([
  ["materials", keyed(["E G fy fu", stress], ["unitWeight", DIMENSIONS.unitWeight])],
  [
    "sections",
    keyed(["A", area], ["Iy Iz It", inertia], ["Wely Welz", sectionModulus], ["h b d t tw tf r r2", length]),
  ],
  ["members", SPRINGS],
  ["supports", SPRINGS],
  [
    "loadCases",
    keyed(
      ["fx fy fz force", force],
      ["mx my mz moment", moment],
      ["q", DIMENSIONS.lineLoad],
      ["from to at ux uy uz", length],
      ["gradient", DIMENSIONS.gradient],
    ),
  ],
]);

function dimensionOf([table, , ...inside]: Path): Dimension | undefined {
  if (table === "nodes" || inside[0] === "offsets") return length;
  if (table === "joints") return inside.at(-1) === 1 ? moment : undefined;
  return BY_KEY.get(String(table))?.get(String(inside.findLast((key) => typeof key === "string")));
}

export function inUnits(document: ModelDocument, units: Units): ModelDocument {
  function restated(value: unknown, path: Path): unknown {
    if (Array.isArray(value)) return value.map((item, index) => restated(item, [...path, index]));
    if (isRecord(value)) {
      const given = Object.entries(value).filter(([, item]) => item !== undefined);
      return Object.fromEntries(given.map(([key, item]) => [key, restated(item, [...path, key])]));
    }
    if (typeof value !== "number") return value;
    const dimension = dimensionOf(path);
    return tidy(dimension ? fromSI(toSI(value, dimension, document.units), dimension, units) : value);
  }
  return { ...(restated(document, []) as ModelDocument), units };
}
