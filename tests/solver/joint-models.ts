/** Joints in N and mm, between an IPE 360 and an HEB 240 in S275 unless they say otherwise. */
import { readFileSync } from "node:fs";
import { refused, solved } from "./models";

export const WORKED = Object.fromEntries(
  JSON.parse(readFileSync(new URL("joint-examples.json", import.meta.url), "utf8")).examples.map((example) => [
    example.id,
    example,
  ]),
);

export const material = "S275";
export const members = { column: { section: "HEB 240", material }, beam: { section: "IPE 360", material } };
export const endPlate = {
  type: "end-plate",
  beta: 1,
  ...members,
  plate: { thickness: 15, width: 200, above: 90, below: 25, material },
  bolts: { size: "M20", grade: "8.8", gauge: 100, tensionRows: [-40, 60], shearRows: [300] },
  welds: { flange: 7, web: 4 },
};

/** `changes` go over the joint, key by key within each of its parts. */
export const changed = (joint, changes) => ({
  ...joint,
  ...Object.fromEntries(
    Object.entries(changes).map(([key, value]) => [
      key,
      typeof value === "object" ? { ...joint[key], ...value } : value,
    ]),
  ),
});

export const jointModel = (J, analysis = {}, rest = {}) => ({
  units: { length: "mm", force: "N" },
  joints: { J },
  analyses: { a: { type: "joint", joint: "J", ...analysis } },
  ...rest,
});

export const worked = (...given) => solved(jointModel(...given));
export const issuesOf = async (...given) => (await refused(jointModel(...given))).issues;
export const resistanceOf = (result, name) =>
  result.components.find((component) => component.name === name)?.resistance;
export const stepOf = (result, section, symbol) =>
  result.working.find((step) => step.section === section && step.symbol === symbol)?.value;
