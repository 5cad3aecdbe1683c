import type { BendingResult, JointDesignResult } from "@fixity/engine";
import { formatNumber } from "@fixity/model";
import type { ReactNode } from "react";
import { formatPercent } from "@/packages/views/numbers";
import { describeClass, STRENGTH_NAMES } from "@/packages/views/wording";
import { Facts, type Fact } from "../../_ui/facts";
import type { JointGauges } from "@/packages/views/joints/units";

interface Props {
  result: JointDesignResult;
  bending: BendingResult;
  gauges: JointGauges;
}

export function KeyFigures({ figures }: { figures: (Fact | false)[] }) {
  return (
    <dl aria-label="Key figures" className="flex shrink-0 flex-wrap gap-x-6 gap-y-1 border-b bg-panel px-4 py-2">
      {figures.map(
        (figure, index) =>
          figure && (
            <div key={index}>
              <dt className="text-xs text-muted">{figure[0]}</dt>
              <dd className="font-semibold">{figure[1]}</dd>
            </div>
          ),
      )}
    </dl>
  );
}

export function figuresOf({ result, bending, gauges }: Props): (Fact | false)[] {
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

export const FactColumns = ({ children }: { children: ReactNode }) => (
  <div tabIndex={0} className="grid min-h-0 flex-1 content-start overflow-auto *:border-b-0 md:grid-cols-2 md:gap-x-6">
    {children}
  </div>
);

export function ClassFacts({ result: { class: found }, bending: { rotationCapacity }, gauges }: Props) {
  const { stiffness, moment, rotation } = gauges;
  const bound = (value: number | null) => (value === null ? "never" : `from ${stiffness.text(value)}`);
  return (
    <FactColumns>
      {found ? (
        <Facts
          title="Class, in hogging"
          facts={[
            ["In a braced frame", found.braced.stiffness],
            ["In an unbraced frame", found.unbraced.stiffness],
            ["Rigid if braced", bound(found.braced.rigidFrom)],
            ["Rigid if unbraced", bound(found.unbraced.rigidFrom)],
            found.pinnedUpTo !== null && ["Pinned", `up to ${stiffness.text(found.pinnedUpTo)}`],
            found.strength !== null && ["Strength", STRENGTH_NAMES[found.strength]],
            found.fullStrength !== null && ["Full strength", `from ${moment.text(found.fullStrength)}`],
          ]}
          note={
            found.frame
              ? `The frame is ${found.frame} here.`
              : "In a frame, a run also finds whether it is braced, and weighs its beams against its columns."
          }
        />
      ) : (
        <Facts title="Class" facts={[]} note="A class needs a member and its span." />
      )}
      {rotationCapacity && (
        <Facts
          title="Rotation capacity"
          facts={[
            ["May be a plastic hinge", rotationCapacity.ductile ? "yes" : "not proven"],
            rotationCapacity.rotation !== null && ["Rotation", rotation.text(rotationCapacity.rotation)],
          ]}
          note={rotationCapacity.note}
        />
      )}
    </FactColumns>
  );
}

export function BeamLineFacts({ result: { beamLine: line }, gauges }: Props) {
  if (!line) return null;
  const { moment, lineLoad, rotation, size, span, stiffness } = gauges;
  return (
    <FactColumns>
      <Facts
        title={`${lineLoad.text(line.q)} over ${span.text(line.span)}`}
        facts={[
          ["Support moment", moment.text(line.supportMoment)],
          ["Span moment", moment.text(line.spanMoment)],
          ["Joint rotation", rotation.text(line.rotation)],
          ["Deflection", size.text(line.deflection)],
          ["Stiffness that balances the moments", stiffness.text(line.balancingStiffness)],
        ]}
      />
      {line.plastic && (
        <Facts
          title="Rigid-plastic design"
          facts={[
            ["Load carried", lineLoad.text(line.plastic.q)],
            ["Utilisation", formatPercent(line.plastic.utilisation)],
            ["The joints can turn for it", line.plastic.ductile ? "yes" : "not proven"],
          ]}
        />
      )}
    </FactColumns>
  );
}

export function HandFacts({ result: { hand, resistance }, gauges: { moment } }: Props) {
  if (!hand) return null;
  return (
    <FactColumns>
      <Facts
        title="As a rigid joint, by hand"
        facts={[
          ["Resistance", moment.text(hand.resistance)],
          ["Governing", hand.governing],
          ["The plate is thick enough", hand.plateHolds ? "yes" : "no"],
          resistance !== null && ["By the component method", moment.text(resistance)],
        ]}
      />
    </FactColumns>
  );
}
