import type { BeamLineResult, BendingResult, JointClass, JointDesignResult } from "@fixity/engine";
import { formatNumber } from "@fixity/model";
import type { Fact, FactList } from "../facts";
import type { Gauge } from "../gauges";
import { formatPercent } from "../numbers";
import { describeClass, STRENGTH_NAMES } from "../wording";
import type { JointGauges } from "./units";

export interface JointSource {
  result: JointDesignResult;
  bending: BendingResult;
  gauges: JointGauges;
}

export function figuresOf({ result, bending, gauges }: JointSource): (Fact | false)[] {
  const { shear, freeRotation, compressionResistance, axialForce, beta } = result;
  const { stiffness, resistance, rotationCapacity } = bending;
  const suffix = bending === result ? "" : ", sagging";
  return [
    stiffness > 0 && [`Initial stiffness${suffix}`, gauges.stiffness.text(stiffness)],
    stiffness > 0 && resistance !== null && [`Resistance${suffix}`, gauges.moment.text(resistance)],
    shear !== null && ["Shear", gauges.force.text(shear.resistance)],
    freeRotation !== undefined && ["Free rotation", gauges.rotation.text(freeRotation)],
    compressionResistance !== undefined && ["Axial resistance", gauges.force.text(compressionResistance)],
    axialForce !== undefined && ["Compression", gauges.force.text(axialForce)],
    beta !== undefined && ["β", formatNumber(beta, 3)],
    rotationCapacity !== null && ["Ductile", rotationCapacity.ductile ? "yes" : "not proven"],
    result.class !== null && [bending === result ? "Class" : "Class, hogging", describeClass(result.class)],
  ];
}

export function classFacts(found: JointClass, { stiffness, moment }: JointGauges): FactList {
  const bound = (value: number | null) => (value === null ? "never" : `from ${stiffness.text(value)}`);

  return {
    title: "Class, in hogging",
    facts: [
      ["In a braced frame", found.braced.stiffness],
      ["In an unbraced frame", found.unbraced.stiffness],
      ["Rigid if braced", bound(found.braced.rigidFrom)],
      ["Rigid if unbraced", bound(found.unbraced.rigidFrom)],
      found.pinnedUpTo !== null && ["Pinned", `up to ${stiffness.text(found.pinnedUpTo)}`],
      found.strength !== null && ["Strength", STRENGTH_NAMES[found.strength]],
      found.fullStrength !== null && ["Full strength", `from ${moment.text(found.fullStrength)}`],
    ],
    note: found.frame
      ? `The frame is ${found.frame} here.`
      : "In a frame, a run also finds whether it is braced, and weighs its beams against its columns.",
  };
}

export const capacityFacts = (
  rotationCapacity: NonNullable<BendingResult["rotationCapacity"]>,
  { rotation }: JointGauges,
): FactList => ({
  title: "Rotation capacity",
  facts: [
    ["May be a plastic hinge", rotationCapacity.ductile ? "yes" : "not proven"],
    rotationCapacity.rotation !== null && ["Rotation", rotation.text(rotationCapacity.rotation)],
  ],
  note: rotationCapacity.note,
});

export const beamLineFacts = (
  line: BeamLineResult,
  { moment, lineLoad, rotation, size, span, stiffness }: JointGauges,
): FactList => ({
  title: `${lineLoad.text(line.q)} over ${span.text(line.span)}`,
  facts: [
    ["Support moment", moment.text(line.supportMoment)],
    ["Span moment", moment.text(line.spanMoment)],
    ["Joint rotation", rotation.text(line.rotation)],
    ["Deflection", size.text(line.deflection)],
    ["Stiffness that balances the moments", stiffness.text(line.balancingStiffness)],
  ],
});

export const plasticFacts = (plastic: NonNullable<BeamLineResult["plastic"]>, { lineLoad }: JointGauges): FactList => ({
  title: "Rigid-plastic design",
  facts: [
    ["Load carried", lineLoad.text(plastic.q)],
    ["Utilisation", formatPercent(plastic.utilisation)],
    ["The joints can turn for it", plastic.ductile ? "yes" : "not proven"],
  ],
});

export const handFacts = (
  hand: NonNullable<JointDesignResult["hand"]>,
  resistance: number | null,
  moment: Gauge,
): FactList => ({
  title: "As a rigid joint, by hand",
  facts: [
    ["Resistance", moment.text(hand.resistance)],
    ["Governing", hand.governing],
    ["The plate is thick enough", hand.plateHolds ? "yes" : "no"],
    resistance !== null && ["By the component method", moment.text(resistance)],
  ],
});
