import type { StaticResult } from "@fixity/engine";
import type { Dimension, Model, Units } from "@fixity/model";
import { DIMENSIONS, formatNumber, fromSI, toSI, unitLabel } from "@fixity/model";
import { greatest } from "./numbers";

/** How one kind of quantity is shown: its unit, and the way from a stored number to that unit. */
export interface Gauge {
  unit: string;
  read: (stored: number) => number;
  text: (stored: number) => string;
}

/** Stored numbers no greater than `roundOff` read as zero. */
export function gauge(unit: string, factor = 1, roundOff = 0): Gauge {
  const read = (stored: number) => (Math.abs(stored) <= roundOff ? 0 : stored * factor);
  return { unit, read, text: (stored) => `${formatNumber(read(stored))} ${unit}` };
}

export const isImperial = ({ length }: Units) => length === "ft" || length === "in";

/** For the checked model, which is in SI. Sections, stresses and movements take the units of the trade. */
export function modelGauges(units: Units) {
  const of = (dimension: Dimension, shown = units) => gauge(unitLabel(dimension, shown), fromSI(1, dimension, shown));
  const ofSections: Units = { ...units, length: isImperial(units) ? "in" : "cm" };
  const ofStresses: Units = isImperial(units) ? { force: "kip", length: "in" } : { force: "N", length: "mm" };
  return {
    length: of(DIMENSIONS.length),
    force: of(DIMENSIONS.force),
    moment: of(DIMENSIONS.moment),
    lineLoad: of(DIMENSIONS.lineLoad),
    stiffness: of(DIMENSIONS.stiffness),
    rotationalStiffness: of(DIMENSIONS.rotationalStiffness),
    unitWeight: of(DIMENSIONS.unitWeight),
    gradient: of(DIMENSIONS.gradient),
    area: of(DIMENSIONS.area, ofSections),
    inertia: of(DIMENSIONS.inertia, ofSections),
    stress: of(DIMENSIONS.stress, ofStresses),
    movement: of(DIMENSIONS.length, ofStresses),
    rotation: gauge("mrad", 1000),
  };
}
export type ModelGauges = ReturnType<typeof modelGauges>;

/** For a result, whose numbers are `stored` in the model's units. */
export function storedGauges(stored: Units, shown = stored) {
  const of = (dimension: Dimension) =>
    gauge(unitLabel(dimension, shown), fromSI(toSI(1, dimension, stored), dimension, shown));
  return {
    length: of(DIMENSIONS.length),
    force: of(DIMENSIONS.force),
    moment: of(DIMENSIONS.moment),
    rotationalStiffness: of(DIMENSIONS.rotationalStiffness),
  };
}
export type StoredGauges = ReturnType<typeof storedGauges>;

/** A number this much smaller than the greatest of its kind is the solver's round-off. */
const NEGLIGIBLE = 1e-8;

/** For a static result, which is in the model's units. */
export function resultGauges(model: Model, result: StaticResult, shownIn = model.units) {
  const { units } = model;
  const metres = toSI(1, DIMENSIONS.length, units);
  const frame = [...model.members.values()];
  const span = greatest(frame.map((member) => member.length)) / metres || 1;
  const members = Object.values(result.members);
  const nodes = Object.values(result.nodes);
  const extremes = members.flatMap(({ max, min }) => [max, min]);
  const movement = greatest([
    ...nodes.flatMap(({ ux, uy, uz, rx, ry, rz }) => [ux, uy, uz, rx * span, ry * span, rz * span]),
    ...members.map(({ deflection }) => deflection),
  ]);
  const force = greatest(extremes.flatMap(({ N, Vy, Vz, T, My, Mz }) => [N, Vy, Vz, T / span, My / span, Mz / span]));
  // A frame that only expands or settles freely has no true force to measure round-off by.
  const stiffnesses = frame.map(({ material, section, length }) => ((material.E ?? 0) * (section.A ?? 0)) / length);
  const softest = stiffnesses.length ? stiffnesses.reduce((a, b) => Math.min(a, b)) : 0;
  const forceRoundOff = Math.max(NEGLIGIBLE * force, 1e-12 * fromSI(softest, DIMENSIONS.stiffness, units) * movement);
  const movementRoundOff = Math.max(NEGLIGIBLE * movement, 1e-14 * span);
  const shown = modelGauges(shownIn).movement;
  const plain = storedGauges(units, shownIn);
  return {
    position: plain.length,
    force: gauge(plain.force.unit, plain.force.read(1), forceRoundOff),
    moment: gauge(plain.moment.unit, plain.moment.read(1), forceRoundOff * span),
    rotationalStiffness: plain.rotationalStiffness,
    movement: gauge(shown.unit, shown.read(metres), movementRoundOff),
    rotation: gauge("mrad", 1000, movementRoundOff / span),
  };
}
export type ResultGauges = ReturnType<typeof resultGauges>;

/** For a result that is `stored` in the model's units, with movements in the small unit of the trade. */
export function pathGauges(stored: Units, shown = stored) {
  const { unit, read } = modelGauges(shown).movement;
  return { ...storedGauges(stored, shown), movement: gauge(unit, read(toSI(1, DIMENSIONS.length, stored))) };
}
