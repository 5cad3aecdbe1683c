import type { Material } from "../model";

/** EN 1993-1-1 table 3.1, in MPa: fy and fu up to 40 mm thick, then up to 80 mm. */
const GRADES = new Map([
  ["S235", [235, 360, 215, 360]],
  ["S275", [275, 430, 255, 410]],
  ["S355", [355, 490, 335, 470]],
  ["S420N", [420, 520, 390, 520]],
  ["S460N", [460, 540, 430, 540]],
]);
const STEEL = { E: 210e9, G: 81e9, unitWeight: 7850 * 9.81, alpha: 12e-6 };

export const GRADE_NAMES = [...GRADES.keys()];

/** A grade for plates `thickness` metres thick. Past 80 mm the table ends, and the material has no strengths. */
export function catalogueMaterial(name: string, thickness = 0): Material | undefined {
  const spelling = name.toUpperCase().replace(/[\s_-]+/g, "");
  const strengths = GRADES.get(spelling) ?? GRADES.get(`${spelling}N`);
  if (!strengths) return undefined;
  const millimetres = Math.round(thickness * 1e6) / 1e3;
  if (millimetres > 80) return STEEL;
  const [fy, fu] = strengths.slice(millimetres > 40 ? 2 : 0);
  return { ...STEEL, fy: fy * 1e6, fu: fu * 1e6 };
}
