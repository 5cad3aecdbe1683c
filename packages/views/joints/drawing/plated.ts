/** Joints whose beam ends at a weld or a plate. */
import type { BoltedPlate, ContactPlateJoint, EndPlateJoint, Rolled, SpliceJoint, WeldedJoint } from "@fixity/model";
import { columnFace, columnReach, columnSide, namesOf, ZONE } from "./column";
import { beamEnd, beamSide, boltPair, boltSide, slabOver, stubOf, weldsEnd, weldsSide } from "./pieces";
import { around, box, moved, type Dimension, type Point, type Shape, type View } from "./shapes";

type Between = Record<"beam" | "column", Rolled>;
type Plated = BoltedPlate & { beam: Rolled };

const rowsOf = ({ bolts }: BoltedPlate) => [...bolts.tensionRows, ...bolts.shearRows];
const heightOf = ({ plate, beam }: Plated): Point => [-plate.above, beam.h + plate.below];

const plateOver = (joint: Plated, across: Point): Shape[] => [
  box("plate", across, heightOf(joint), { part: "plate" }),
  ...rowsOf(joint).map((row) => box("zone", across, around(row, ZONE), { part: "plate", row })),
];

const platedSide = (joint: Plated, thickness: number, stub: number): Shape[] => [
  ...beamSide(joint.beam, [thickness, thickness + stub]),
  ...rowsOf(joint).map((row) =>
    box("zone", [thickness, thickness + stub / 2], around(row, ZONE), { part: "beam-web", row }),
  ),
  ...weldsSide(joint.beam, joint.welds, thickness),
  ...plateOver(joint, [0, thickness]),
];

const boltsThrough = (joint: Plated, from: number) =>
  rowsOf(joint).flatMap((row) => boltSide(joint.bolts, [from, joint.plate.thickness], row, { part: "bolts", row }));

function plateEnd(joint: Plated, behind: Shape[]): View {
  const { plate, bolts, beam, welds } = joint;
  return {
    title: "End view",
    shapes: [
      ...behind,
      ...plateOver(joint, around(0, plate.width)),
      ...weldsEnd(beam, welds),
      ...beamEnd(beam),
      ...rowsOf(joint).flatMap((row) => boltPair(bolts, row, { part: "bolts", row })),
    ],
    dimensions: [
      { side: "top", stops: around(0, bolts.gauge) },
      { side: "bottom", stops: around(0, plate.width) },
      { side: "right", stops: [0, ...rowsOf(joint)], ordinate: true },
    ],
  };
}

const depths = (joint: Plated, ...more: number[]): Dimension => ({
  side: "right",
  stops: [...heightOf(joint), 0, joint.beam.h, ...more],
});

export function endPlate(joint: EndPlateJoint & Between): View[] {
  const { beam, column, plate, slab, backingPlates, bolts } = joint;
  const [top, bottom] = heightOf(joint);
  const bars = slab ? [-slab.height] : [];
  const rows = [...rowsOf(joint), ...bars];
  const reach = columnReach(joint, [Math.min(top, ...bars), bottom]);
  const [stub, back] = [stubOf(beam), -column.tf - (backingPlates?.thickness ?? 0)];
  const backed: Point = [Math.min(...bolts.tensionRows) - 2 * bolts.d, Math.max(...bolts.tensionRows) + 2 * bolts.d];
  const elevation: View = {
    title: "Elevation",
    shapes: [
      ...(slab ? slabOver(slab, [-column.h - 0.03, plate.thickness + stub]) : []),
      ...columnSide(joint, reach, rows),
      ...(backingPlates ? [box("plate", [back, -column.tf], backed)] : []),
      ...platedSide(joint, plate.thickness, stub),
      ...boltsThrough(joint, back),
    ],
    dimensions: [depths(joint, ...bars), { side: "bottom", stops: [-column.h, 0, plate.thickness] }],
    names: namesOf(joint, plate.thickness + stub * 0.55),
  };
  return [elevation, plateEnd(joint, columnFace(joint, reach, rows))];
}

export function splice(joint: SpliceJoint & { beam: Rolled }): View[] {
  const { beam, plate, otherPlate = plate } = joint;
  const stub = stubOf(beam);
  const elevation: View = {
    title: "Elevation",
    shapes: [
      ...moved(platedSide(joint, otherPlate.thickness, stub), ([x, y]) => [-x, y]),
      ...platedSide(joint, plate.thickness, stub),
      ...boltsThrough(joint, -otherPlate.thickness),
    ],
    dimensions: [depths(joint), { side: "bottom", stops: [-otherPlate.thickness, 0, plate.thickness] }],
    names: namesOf({ beam }, plate.thickness + stub * 0.55),
  };
  return [elevation, plateEnd(joint, [])];
}

const widths = ({ beam, column }: Between): Dimension[] => [
  { side: "top", stops: around(0, column.b) },
  { side: "bottom", stops: around(0, beam.b) },
];

export function welded(joint: WeldedJoint & Between): View[] {
  const { beam, column, welds } = joint;
  const [reach, stub] = [columnReach(joint, [-0.02, beam.h + 0.02]), stubOf(beam)];
  return [
    {
      title: "Elevation",
      shapes: [...columnSide(joint, reach, []), ...beamSide(beam, [0, stub]), ...weldsSide(beam, welds, 0)],
      dimensions: [
        { side: "right", stops: [0, beam.h] },
        { side: "bottom", stops: [-column.h, 0] },
      ],
      names: namesOf(joint, stub * 0.55),
    },
    {
      title: "End view",
      shapes: [...columnFace(joint, reach, []), ...weldsEnd(beam, welds), ...beamEnd(beam)],
      dimensions: widths(joint),
    },
  ];
}

export function contactPlate(joint: ContactPlateJoint & Between): View[] {
  const { beam, column, plate, slab } = joint;
  const contact = around(beam.h - beam.tf / 2, plate.height);
  const [reach, end] = [columnReach(joint, [-slab.height, contact[1]]), plate.thickness + stubOf(beam)];
  return [
    {
      title: "Elevation",
      shapes: [
        ...slabOver(slab, [-column.h - 0.03, end]),
        ...columnSide(joint, reach, [-slab.height]),
        ...beamSide(beam, [plate.thickness, end]),
        box("plate", [0, plate.thickness], contact, { part: "plate" }),
      ],
      dimensions: [
        { side: "right", stops: [-slab.height, 0, beam.h] },
        { side: "bottom", stops: [-column.h, 0, plate.thickness] },
      ],
      names: namesOf(joint, end * 0.55),
    },
    {
      title: "End view",
      shapes: [
        ...columnFace(joint, reach, []),
        ...slabOver(slab, around(0, column.b + 0.06)),
        box("plate", around(0, beam.b), contact, { part: "plate" }),
        ...beamEnd(beam),
      ],
      dimensions: [...widths(joint), { side: "right", stops: contact }],
    },
  ];
}
