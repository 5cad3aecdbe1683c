import { DIMENSIONS, fromSI, toSI, type Dimension, type Units } from "@fixity/model";
import { gauge, isImperial } from "../gauges";

/** Walls read in kN and mm, or in kip and inches, whatever units the result is stored in. */
export function pushoverGauges(stored: Units) {
  const shown: Units = isImperial(stored) ? { force: "kip", length: "in" } : { force: "kN", length: "mm" };
  const of = (dimension: Dimension, unit: string) => gauge(unit, fromSI(toSI(1, dimension, stored), dimension, shown));
  const [length, force] = [of(DIMENSIONS.length, shown.length), of(DIMENSIONS.force, shown.force)];
  return {
    ...{ length, force },
    stiffness: of(DIMENSIONS.stiffness, `${shown.force}/${shown.length}`),
    energy: of(DIMENSIONS.moment, isImperial(stored) ? "kip·in" : "J"),
    points: (curve: readonly [number, number][]) =>
      curve.map(([at, own]): [number, number] => [length.read(at), force.read(own)]),
  };
}
export type PushoverGauges = ReturnType<typeof pushoverGauges>;
