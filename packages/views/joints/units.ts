import { DIMENSIONS, fromSI, toSI, unitLabel, type Dimension, type Units } from "@fixity/model";
import { gauge, isImperial } from "../gauges";

export const SI: Units = { length: "m", force: "N" };

/** What a joint's moments are shown in: kN·mm, say, would bury them in zeros. */
export const tradeUnits = (units: Units): Units =>
  isImperial(units) ? { length: "ft", force: "kip" } : { length: "m", force: "kN" };

/** For a joint of a model in `units`, whose numbers are stored in `stored`. */
export function jointGauges(units: Units, stored = units) {
  const trade = tradeUnits(units);
  const small: Units = { ...trade, length: isImperial(units) ? "in" : "mm" };
  const of = (dimension: Dimension, shown: Units) => ({
    dimension,
    ...gauge(unitLabel(dimension, shown), fromSI(toSI(1, dimension, stored), dimension, shown)),
  });
  return {
    size: of(DIMENSIONS.length, small),
    span: of(DIMENSIONS.length, trade),
    area: of(DIMENSIONS.area, small),
    force: of(DIMENSIONS.force, trade),
    moment: of(DIMENSIONS.moment, trade),
    lineLoad: of(DIMENSIONS.lineLoad, trade),
    slip: of(DIMENSIONS.stiffness, small),
    stiffness: of(DIMENSIONS.rotationalStiffness, trade),
    stress: of(DIMENSIONS.stress, isImperial(units) ? small : { length: "mm", force: "N" }),
    rotation: { dimension: DIMENSIONS.rotation, ...gauge("mrad", 1000) },
  };
}
export type JointGauges = ReturnType<typeof jointGauges>;
export type Measure = keyof JointGauges;
