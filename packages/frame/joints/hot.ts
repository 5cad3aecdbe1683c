/** What is left of a joint at a temperature. */
import { fastenerReductionAt, HOTTEST, reductionAt } from "@fixity/fire";
import { brittlePart, designJoint } from "@fixity/joints";
import type { Bending, JointDesign } from "@fixity/joints";
import type { JointCurve } from "@fixity/model";
import type { Curves } from "../fibre/spring";
import { curvesOf, onJoint } from "./joinery";
import type { JointUse } from "./joinery";

export interface JointCondition {
  curves: Curves | undefined;
  /** Of a joint given by its parts. */
  shear?: number;
  sides?: Record<keyof Curves, { governing: string; isBrittle: boolean } | undefined>;
}

/** The component method is run this many degrees apart. Between, the resistance is straight and the mode the hotter one. */
const GRID = 20;
/** Bolts and welds have nothing left from 1000 °C. The formulas divide by what they have. */
const NEXT_TO_NOTHING = 1e-4;

/** EN 1993-1-2 gives no curve. This one keeps its shape: M(φ) becomes ky·M(φ·kE/ky). */
export function scaledCurves({ hogging, sagging }: Curves, temperature: number): Curves {
  const { ky, kE } = reductionAt(temperature);
  const scaled = (curve: JointCurve): JointCurve => ({ law: "scaled", curve, by: kE, strength: ky });
  return { hogging: scaled(hogging), sagging: scaled(sagging) };
}

function conditionOf(id: string, design: JointDesign): JointCondition {
  const side = (bending?: Bending) => {
    if (!bending) return undefined;
    const brittle = brittlePart(bending);
    const { name, mode } = brittle ?? bending.governing;
    return { governing: mode === 3 ? `bolts of ${name}` : mode ? `${name}, mode ${mode}` : name, isBrittle: !!brittle };
  };
  return {
    curves: curvesOf(id, design),
    shear: design.shear?.resistance,
    sides: { hogging: side(design.hogging), sagging: side(design.sagging) },
  };
}

export const coldCondition = ({ id, curves, worked }: JointUse): JointCondition =>
  worked ? conditionOf(id, worked.design) : { curves };

// Places that share a cold design share its hot ones.
const hotDesigns = new WeakMap<JointDesign, Map<number, JointDesign>>();

export function hotCondition({ id, site, curves, worked }: JointUse, temperature: number): JointCondition {
  if (!worked) return { curves: curves && scaledCurves(curves, temperature) };
  const known = hotDesigns.get(worked.design) ?? new Map<number, JointDesign>();
  hotDesigns.set(worked.design, known);
  const designAt = (T: number) => {
    const { kb, kw } = fastenerReductionAt(T);
    const heat = { ...reductionAt(T), kb: Math.max(kb, NEXT_TO_NOTHING), kw: Math.max(kw, NEXT_TO_NOTHING) };
    const design =
      known.get(T) ??
      onJoint(id, site, () => ({ ...designJoint(worked.parts, { ...worked.setting, heat }), working: [] }));
    known.set(T, design);
    return design;
  };
  const lower = GRID * Math.floor(temperature / GRID);
  const [from, to] = [lower, Math.min(HOTTEST, lower + GRID)];
  const [cooler, hotter, along] = [designAt(from), designAt(to), (temperature - from) / (to - from)];
  const between = (a: number, b = a) => a + (b - a) * along;
  const bent = (side: keyof Curves) => {
    const [own, cold] = [(along > 0 ? hotter : cooler)[side], worked.design[side]];
    if (!own || !cold) return undefined;
    const resistance = between(cooler[side]?.resistance ?? 0, hotter[side]?.resistance ?? 0);
    return { ...own, resistance, stiffness: reductionAt(temperature).kE * cold.stiffness };
  };
  const shear = cooler.shear && {
    ...cooler.shear,
    resistance: between(cooler.shear.resistance, hotter.shear?.resistance),
  };
  return conditionOf(id, { ...cooler, hogging: bent("hogging"), sagging: bent("sagging"), shear });
}
