import type { BaseJoint, Rolled } from "@fixity/model";
import { beamEnd, beamSide, boltPair, stubOf, weldsEnd, weldsSide } from "./pieces";
import { around, box, moved, turned, type Shape, type View } from "./shapes";

/** How much of the foundation is sketched: its size is not an input. */
const FOOTING = 0.11;

/** Drawn as a beam on an end plate, then stood upright. */
export function base({ column, plate, anchors, concrete, welds }: BaseJoint & { column: Rolled }): View[] {
  const rows = [-anchors.offset, column.h + anchors.offset];
  const [length, stub] = [around(column.h / 2, plate.length), stubOf(column)];
  const [underside, ground] = [-plate.thickness, -plate.thickness - concrete.grout];
  const lying: Shape[] = [
    box("concrete", [ground - FOOTING, ground], around(column.h / 2, plate.length + 0.06), { part: "concrete" }),
    box("concrete", [ground, underside], length, { part: "concrete" }),
    ...beamSide(column, [0, stub]),
    ...weldsSide(column, welds, 0),
    box("plate", [underside, 0], length, { part: "plate" }),
    ...rows.flatMap((row) => [
      box("bolt", [ground - FOOTING * 0.85, anchors.nut * 1.5], around(row, anchors.d), { part: "bolts", row }),
      box("bolt", [0, anchors.nut], around(row, anchors.corners), { part: "bolts", row }),
    ]),
  ];
  const plan = [
    box("plate", around(0, plate.width), length, { part: "plate" }),
    ...weldsEnd(column, welds),
    ...beamEnd(column),
    ...rows.flatMap((row) => boltPair(anchors, row, { part: "bolts", row })),
  ];
  // A mark may name the column's parts as a column's.
  const asColumn = lying.flatMap((shape): Shape[] => {
    const part = shape.part === "beam-flange" ? "column-flange" : shape.part === "beam-web" && "column-web";
    return part ? [{ ...shape, look: "zone", part }] : [];
  });
  return [
    {
      title: "Elevation",
      shapes: moved([...lying, ...asColumn], ([x, y]) => [y, column.h / 2 - 0.03 - x]),
      dimensions: [
        { side: "top", stops: [rows[0], 0, column.h, rows[1]] },
        { side: "right", stops: [0, underside, ground].map((x) => column.h / 2 - 0.03 - x) },
      ],
      names: [{ text: column.name, at: [column.h / 2, column.h / 2 - 0.03 - stub / 2] }],
    },
    {
      title: "Plan",
      shapes: moved(turned(plan), ([x, y]) => [x, y + column.h / 2]),
      dimensions: [
        { side: "top", stops: length },
        { side: "left", stops: around(column.h / 2, anchors.gauge) },
        { side: "right", stops: around(column.h / 2, plate.width) },
      ],
    },
  ];
}
