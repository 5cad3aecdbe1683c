import { AnalysisFailure, plasticMoment } from "@fixity/frame";
import type { JointSite } from "@fixity/frame";
import { backboneOf, beamLine, sectionClass } from "@fixity/joints";
import type { JointDesign } from "@fixity/joints";
import { DIMENSIONS, formatNumber, fromSI } from "@fixity/model";
import type { Joint, Model, Rolled } from "@fixity/model";
import type { BeamLineResult } from "../joint-result";
import { toLength, toMoment } from "./convert";

export function beamLineOf(
  model: Model,
  given: { span?: number; q: number; beam?: Rolled; site?: JointSite },
  curves?: Joint,
  design?: JointDesign,
) {
  const { span, q, beam, site } = given;
  const [E, I] = beam ? [beam.steel.E, beam.Iy] : [site?.beam?.material.E, site?.beam?.section.Iy];
  if (span === undefined || E === undefined || I === undefined)
    throw new AnalysisFailure(
      "not-applicable",
      'The beam line needs a beam and a span: give "beam" and "span", or use the joint on a beam.',
    );
  const backbone = curves && backboneOf(curves.hogging);
  const Mj_Rd = backbone ? backbone.resistance : 0;
  const plastic =
    beam && Mj_Rd !== null && sectionClass(beam) <= 2
      ? { Mpl_Rd: plasticMoment(beam, model.partialFactors.gammaM0), Mj_Rd }
      : undefined;
  const line = beamLine({ span, q, E, I }, backbone, plastic);
  if (line.rotation > (backbone?.range ?? Infinity))
    throw new AnalysisFailure(
      "outside-range",
      `The beam line meets the curve past the law's range of ${formatNumber(backbone?.range ?? 0, 3)} rad.`,
    );

  const { units } = model;
  const perLength = (value: number) => fromSI(value, DIMENSIONS.lineLoad, units);
  // EN 1993-1-8 6.4.1(3): a joint this strong need not turn, since the hinge forms in the beam.
  const ductile =
    !curves ||
    design?.hogging?.rotationCapacity.ductile === true ||
    (plastic !== undefined && plastic.Mj_Rd >= 1.2 * plastic.Mpl_Rd);
  const result: BeamLineResult = {
    span: toLength(span, units),
    q: perLength(q),
    fixedEndMoment: toMoment(line.fixedEndMoment, units),
    freeRotation: line.freeRotation,
    rotation: line.rotation,
    supportMoment: curves ? toMoment(line.supportMoment, units) : 0,
    spanMoment: toMoment(line.spanMoment, units),
    deflection: toLength(line.deflection, units),
    balancingStiffness: toMoment(line.balancingStiffness, units),
    plastic: line.plasticLoad ? { q: perLength(line.plasticLoad), utilisation: q / line.plasticLoad, ductile } : null,
  };
  return { result, working: line.working };
}
