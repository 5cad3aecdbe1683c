/** A study varies the written document, so unlike other analyses it keeps its values as they were written. */
import type { Path } from "./fault";
import type { Component } from "./model";

export { readingOf, READINGS } from "./study-readings";
export type { Reading } from "./study-readings";

export const STUDY_LIMITS = { points: 500, results: 12, studies: 20 };

/** A bare number in the model's units, text with a unit of its own, or a name. */
export type StudyValue = number | string;

/** One of the three. */
export interface MemberChoice {
  members?: string[];
  group?: string;
  every?: "beam" | "column";
}

/** The key that names an entry, and the table that holds it. */
export const PROPERTY_OWNERS = {
  joint: "joints",
  section: "sections",
  material: "materials",
  node: "nodes",
  fire: "fires",
  wall: "walls",
  analysis: "analyses",
} as const;
export type PropertyOwner = keyof typeof PROPERTY_OWNERS;

export type Variation =
  | ({ vary: "fixity" | "end-stiffness" | "end-joint"; ends: "both" | "start" | "end" } & MemberChoice)
  | ({ vary: "section" | "material" } & MemberChoice)
  | { vary: "support"; nodes: string[]; component: Component }
  | { vary: "temperature" }
  | { vary: "load"; load: string }
  /** With `scale`, the values are factors on what is written. */
  | { vary: "property"; owner: PropertyOwner; ids: string[]; key: string; scale: boolean };

export type StudyInput = Variation & { name?: string; values: StudyValue[] };

/** A number of another analysis's result: one of `READINGS`, or whatever stands at `path`. */
export interface StudyOutput {
  name?: string;
  analysis: string;
  read?: string;
  member?: string;
  node?: string;
  path?: Path;
  absolute: boolean;
}

export interface StudyAnalysis {
  type: "study";
  inputs: StudyInput[];
  results: StudyOutput[];
}

export const pointCount = ({ inputs }: StudyAnalysis) => inputs.reduce((count, { values }) => count * values.length, 1);

/** The analyses whose steel temperature a study can set. */
export const TAKES_TEMPERATURE = ["fire-buckling", "fire-check"];

export const propertyPath = (owner: PropertyOwner, id: string, key: string): Path => [
  ...[PROPERTY_OWNERS[owner], id],
  ...(owner === "node" ? [["x", "y", "z"].indexOf(key)] : key.split(".")),
];

/** The keys of an entry that hold one number or one word, dotted where they lie deeper. */
export function propertyKeys(owner: PropertyOwner, entry: unknown): string[] {
  const inside = (value: unknown): string[][] =>
    typeof value === "object" && value !== null
      ? Object.entries(value).flatMap(([key, inner]) => inside(inner).map((rest) => [key, ...rest]))
      : typeof value === "number" || typeof value === "string"
        ? [[]]
        : [];
  if (owner === "node") return ["x", "y", "z"];
  return inside(entry)
    .map((keys) => keys.join("."))
    .filter((key) => !["", "type", "law", "shape"].includes(key));
}

export const atPath = (root: unknown, path: Path): unknown =>
  path.reduce(
    (inner, key) =>
      typeof inner === "object" && inner !== null && Object.hasOwn(inner, key) ? Reflect.get(inner, key) : undefined,
    root,
  );

/** "20 mm" is 20 and "mm", and a bare number has the unit "". A name is neither. */
export function sizeAndUnit(written: unknown): [size: number, unit: string] | undefined {
  if (typeof written === "number") return [written, ""];
  if (typeof written !== "string") return undefined;
  const match = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)\s*([^\d\s.,].*)?$/i.exec(written.trim().replace("−", "-"));
  return match?.[2] ? [Number(match[1]), match[2]] : undefined;
}

/** To twelve figures, which drops the noise of binary arithmetic. */
export function withUnit(size: number, unit: string): StudyValue {
  const tidy = Number(size.toPrecision(12)) + 0;
  return unit ? `${tidy} ${unit}` : tidy;
}
