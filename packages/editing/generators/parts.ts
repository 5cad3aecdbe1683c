/** What the generators share. They take and write metres and kilonewtons. */
import { LOAD_CATEGORIES } from "@fixity/model";
import { EditRefused, type Entry, type ModelDocument } from "../document";
import { tidy } from "../written";

export interface Jointing {
  joints: "semi-rigid" | "rigid" | "pinned";
  /** Of a semi-rigid joint, in kN·m/rad and kN·m. */
  stiffness: number;
  resistance: number;
}

/** Characteristic loads, all in the unit that the generator names. */
export interface Loading {
  dead: number;
  live: number;
}

export type Base = "fixed" | "pinned";

/** EN 1993-1-8 table 6.8, for bolted end plates. */
const PSI = 2.7;
const MOST_MEMBERS = 20_000;

export const endOf = ({ joints }: Jointing) => ({ "semi-rigid": "J1", pinned: "pinned", rigid: undefined })[joints];

export const jointsOf = ({ joints, stiffness, resistance }: Jointing) =>
  joints === "semi-rigid" ? { joints: { J1: { law: "ec3", stiffness, resistance, psi: PSI } } } : {};

/** A strut rather than crossed ties, which gravity alone would leave slack in a buckling analysis. */
export const diagonal = (from: string, to: string, { brace, material }: { brace: string; material: string }) => ({
  from,
  to,
  section: brace,
  material,
  start: "pinned",
  end: "pinned",
  group: "Bracing",
});

export function requirePositive(sizes: Record<string, number | number[]>): void {
  for (const [name, given] of Object.entries(sizes)) {
    const values = [given].flat();
    if (values.length === 0 || !values.every((value) => value > 0))
      throw new EditRefused(`Give ${name} greater than zero.`);
  }
}

export function requireModest(members: number): void {
  if (members > MOST_MEMBERS) throw new EditRefused(`That is more than ${MOST_MEMBERS.toLocaleString("en")} members.`);
}

/** The grid lines that these spacings give, from zero. */
export const linesOf = (spacings: number[]) =>
  spacings.reduce((lines, spacing) => [...lines, tidy(lines[lines.length - 1] + spacing)], [0]);

/** A, B, … Z, AA, AB, … */
export const letterOf = (index: number): string =>
  (index >= 26 ? letterOf(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));

export const downOn = (members: string[], q: number, more: Entry = {}): Entry[] =>
  q === 0 ? [] : members.map((member) => ({ member, direction: "z", q: -q, ...more }));

interface Cases {
  dead: Entry[];
  live: Entry[];
  liveCategory?: "office" | "snow";
  /** Wind along X and, in space, along Y. */
  wind?: Partial<Record<"x" | "y", Entry[]>>;
  /** False where no member is in compression, so that nothing can sway or buckle. */
  hasColumns?: boolean;
}

const accompanying = (category: keyof typeof LOAD_CATEGORIES) => tidy(1.5 * LOAD_CATEGORIES[category][0]);

/** Load cases, the combinations of EN 1990 (6.10), and an analysis of each. */
export function loadingOf({
  dead,
  live,
  liveCategory = "office",
  wind = {},
  hasColumns = true,
}: Cases): Partial<ModelDocument> {
  const winds = Object.entries(wind).filter(([, loads]) => loads.length > 0);
  const suffix = (axis: string) => (Object.keys(wind).length > 1 ? axis : "");
  const secondOrder = (load: string, direction: string) =>
    hasColumns ? { type: "static", load, order: 2, imperfections: { direction } } : { type: "static", load };
  const loadCases: ModelDocument["loadCases"] = {
    G: { category: "permanent", selfWeight: true, loads: dead },
    Q: { category: liveCategory, loads: live },
  };
  const combinations: ModelDocument["combinations"] = { ULS: { G: 1.35, Q: 1.5 } };
  const analyses: ModelDocument["analyses"] = { strength: secondOrder("ULS", "x") };
  if (hasColumns) analyses.stability = { type: "buckling", load: "ULS", modes: 3 };
  for (const [axis, loads] of winds) {
    const id = `W${suffix(axis)}`;
    loadCases[id] = { category: "wind", exclusive: "wind", loads };
    combinations[`ULS-Q${id}`] = { G: 1.35, Q: 1.5, [id]: accompanying("wind") };
    combinations[`ULS-${id}Q`] = { G: 1.35, Q: accompanying(liveCategory), [id]: 1.5 };
    analyses[`live and wind ${suffix(axis)}`.trim()] = secondOrder(`ULS-Q${id}`, axis);
    analyses[`wind ${suffix(axis)}`.trim()] = secondOrder(`ULS-${id}Q`, axis);
  }
  combinations.SLS = { G: 1, Q: 1 };
  analyses.service = { type: "static", load: "SLS" };
  return { loadCases, combinations, analyses };
}

export const headOf = (name: string, plane: boolean): ModelDocument => ({
  format: 1,
  name,
  units: { length: "m", force: "kN" },
  ...(plane && { plane }),
});
