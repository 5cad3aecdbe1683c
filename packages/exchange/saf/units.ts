/** SAF fixes a unit for each kind of quantity, in each of its two systems. */
import { DIMENSIONS, toSI, type Dimension } from "@fixity/model";

export type System = "Metric" | "Imperial";
type Unit = [label: string, inSI: number];

const [FOOT, INCH, DEGREE] = [0.3048, 0.0254, Math.PI / 180];
const KIP = toSI(1, DIMENSIONS.force, { length: "ft", force: "kip" });
const POUND = 0.45359237;

const measure = (dimension: Dimension | undefined, Metric: Unit, Imperial: Unit) => ({ dimension, Metric, Imperial });

export const MEASURES = {
  length: measure(DIMENSIONS.length, ["m", 1], ["ft", FOOT]),
  size: measure(DIMENSIONS.length, ["mm", 1e-3], ["in", INCH]),
  area: measure(DIMENSIONS.area, ["m2", 1], ["ft2", FOOT ** 2]),
  inertia: measure(DIMENSIONS.inertia, ["m4", 1], ["ft4", FOOT ** 4]),
  stress: measure(DIMENSIONS.stress, ["MPa", 1e6], ["ksi", KIP / INCH ** 2]),
  density: measure(undefined, ["kg/m3", 1], ["lb/ft3", POUND / FOOT ** 3]),
  expansion: measure(DIMENSIONS.expansion, ["1/K", 1], ["1/°F", 1.8]),
  temperature: measure(DIMENSIONS.temperature, ["°C", 1], ["°F", 1 / 1.8]),
  force: measure(DIMENSIONS.force, ["kN", 1e3], ["kip", KIP]),
  moment: measure(DIMENSIONS.moment, ["kNm", 1e3], ["kipft", KIP * FOOT]),
  lineLoad: measure(DIMENSIONS.lineLoad, ["kN/m", 1e3], ["kip/ft", KIP / FOOT]),
  lineMoment: measure(DIMENSIONS.force, ["kNm/m", 1e3], ["kipft/ft", KIP]),
  stiffness: measure(DIMENSIONS.stiffness, ["MN/m", 1e6], ["kip/ft", KIP / FOOT]),
  rotationalStiffness: measure(DIMENSIONS.rotationalStiffness, ["MNm/rad", 1e6], ["kipft/deg", (KIP * FOOT) / DEGREE]),
  roll: measure(DIMENSIONS.rotation, ["deg", DEGREE], ["deg", DEGREE]),
  rotation: measure(DIMENSIONS.rotation, ["mrad", 1e-3], ["deg", DEGREE]),
};
export type Measure = keyof typeof MEASURES;

/** A nonlinear function's moments are in kNm, although its hinge's stiffness is in MNm/rad. */
export const FUNCTION_MOMENT = 1e3;
