/** Joints whose beam stops short of the column, and hangs on angles or a fin. */
import type { CleatJoint, FinPlateJoint, Rolled, WebAnglesJoint, WebBolts } from "@fixity/model";
import { columnFace, columnReach, columnSide, namesOf } from "./column";
import { beamEnd, beamSide, boltEnd, boltPair, boltSide, LEVELS, stubOf } from "./pieces";
import { around, box, moved, turned, type Point, type Shape, type View } from "./shapes";

type Between = Record<"beam" | "column", Rolled>;

export function flangeCleats(joint: CleatJoint & Between): View[] {
  const { beam, column, cleats, bolts } = joint;
  const { h, b, thickness: t, gap } = cleats;
  const rows = [-bolts.columnRow, beam.h + bolts.columnRow];
  const reach = columnReach(joint, [-h + 0.03, beam.h + h - 0.03]);
  const end = Math.max(stubOf(beam), b + 0.05);
  const atBothFlanges = (top: Shape[]) =>
    LEVELS.flatMap((level, index) =>
      moved(top, ([x, y]) => [x, index ? beam.h - y : y]).map((shape) => ({ ...shape, level, row: rows[index] })),
    );
  const angle: Point[] = [
    [0, 0],
    [0, -h],
    [t, -h],
    [t, -t],
    [b, -t],
    [b, 0],
  ];
  const side = atBothFlanges([
    { look: "plate", points: angle, part: "cleat" },
    ...boltSide(bolts, [-column.tf, t], rows[0], { part: "bolts" }),
    ...turned(bolts.beamRows.flatMap((x) => boltSide(bolts, [-t, beam.tf], x, { part: "beam-bolts" }))),
  ]);
  const face = atBothFlanges([
    box("plate", around(0, cleats.length), [-h, 0], { part: "cleat" }),
    box("plate", around(0, cleats.length), [-t, 0], { part: "cleat" }),
    ...boltPair(bolts, rows[0], { part: "bolts" }),
  ]);
  return [
    {
      title: "Elevation",
      shapes: [...columnSide(joint, reach, rows), ...beamSide(beam, [gap, end]), ...side],
      dimensions: [
        { side: "right", stops: [-h, 0, beam.h, beam.h + h] },
        { side: "top", stops: [0, ...bolts.beamRows], ordinate: true },
        { side: "bottom", stops: [-column.h, 0, gap] },
      ],
      names: namesOf(joint, end * 0.55),
    },
    {
      title: "End view",
      shapes: [...columnFace(joint, reach, rows), ...face, ...beamEnd(beam)],
      dimensions: [
        { side: "top", stops: around(0, bolts.gauge) },
        { side: "bottom", stops: around(0, cleats.length) },
        { side: "right", stops: [rows[0], 0, beam.h, rows[1]] },
      ],
    },
  ];
}

const lineOf = ({ count, pitch }: WebBolts, beam: Rolled) =>
  Array.from({ length: count }, (_, index) => beam.h / 2 + (index - (count - 1) / 2) * pitch);

interface Pin {
  beam: Rolled;
  column?: Rolled;
  bolts: WebBolts;
}

function pinElevation(joint: Pin, part: "cleat" | "plate", [width, length]: Point, gap: number, behind: Shape[]): View {
  const { beam, bolts } = joint;
  const [rows, height, end] = [lineOf(bolts, beam), around(beam.h / 2, length), width + stubOf(beam) * 0.75];
  return {
    title: "Elevation",
    shapes: [
      ...behind,
      ...beamSide(beam, [gap, end]),
      box("plate", [0, width], height, { part }),
      ...rows.flatMap((row) => boltEnd(bolts, [bolts.eccentricity, row], { part: "beam-bolts", row })),
    ],
    dimensions: [
      { side: "right", stops: [...height, ...rows] },
      { side: "top", stops: [0, bolts.eccentricity, width] },
      { side: "bottom", stops: [0, gap] },
    ],
    names: namesOf(joint, (width + end) / 2),
  };
}

export function webAngles(joint: WebAnglesJoint & Between): View[] {
  const { beam, angles, bolts } = joint;
  const [reach, height] = [columnReach(joint, [0, beam.h]), around(beam.h / 2, angles.length)];
  const [rows, heel] = [lineOf(bolts, beam), beam.tw / 2];
  const angle = [
    box("plate", [heel, heel + angles.h], height, { part: "cleat" }),
    box("plate", [heel, heel + angles.thickness], height, { part: "cleat" }),
    ...rows.flatMap((row) => boltEnd(bolts, [heel + bolts.eccentricity, row], { part: "bolts", row })),
  ];
  return [
    pinElevation(joint, "cleat", [angles.b, angles.length], angles.gap, columnSide(joint, reach, [])),
    {
      title: "End view",
      shapes: [...columnFace(joint, reach, []), ...angle, ...moved(angle, ([x, y]) => [-x, y]), ...beamEnd(beam)],
      dimensions: [
        { side: "bottom", stops: around(0, beam.tw + 2 * angles.h) },
        { side: "right", stops: [0, beam.h] },
      ],
    },
  ];
}

export function finPlate({ beam, plate, bolts, weld }: FinPlateJoint & { beam: Rolled }): View[] {
  const [height, leg] = [around(beam.h / 2, plate.length), weld * Math.SQRT2];
  const fin: Point = [beam.tw / 2, beam.tw / 2 + plate.thickness];
  const support = box("member", [-0.02, 0], [-0.06, beam.h + 0.06]);
  const elevation = pinElevation({ beam, bolts }, "plate", [plate.width, plate.length], plate.gap, [support]);
  return [
    { ...elevation, shapes: [...elevation.shapes, box("weld", [0, leg], height, { part: "web-weld" })] },
    {
      title: "End view",
      shapes: [
        box("weld", [fin[0] - leg, fin[1] + leg], height, { part: "web-weld" }),
        ...beamEnd(beam),
        box("plate", fin, height, { part: "plate" }),
        ...lineOf(bolts, beam).flatMap((row) => boltSide(bolts, [-fin[0], fin[1]], row, { part: "beam-bolts", row })),
      ],
      dimensions: [
        { side: "bottom", stops: fin },
        { side: "right", stops: [0, beam.h] },
      ],
    },
  ];
}
