import type { OnColumn, Rolled } from "@fixity/model";
import { flangeAt, LEVELS } from "./pieces";
import { around, box, type Point, type Shape, type Tag } from "./shapes";

type Column = Pick<OnColumn, "columnTop" | "stiffeners" | "doubler"> & { beam: Rolled; column: Rolled };

const RUN_ON = 0.06;
export const ZONE = 0.06;

/** The column's height on the drawing, around parts that reach from `top` to `bottom`. */
export const columnReach = ({ columnTop }: Column, [top, bottom]: Point): Point => [
  columnTop === undefined ? top - RUN_ON : -columnTop,
  bottom + RUN_ON,
];

function zones(part: Tag["part"], across: Point, beam: Rolled, rows: number[]): Shape[] {
  const middle = ([top, bottom]: Point) => (top + bottom) / 2;
  return [
    ...LEVELS.map((level) => box("zone", across, around(middle(flangeAt(beam, level)), ZONE), { part, level })),
    ...rows.map((row) => box("zone", across, around(row, ZONE), { part, row })),
  ];
}

function stiffenersSide({ beam, stiffeners }: Column, web: Point): Shape[] {
  if (!stiffeners) return [];
  const { at, thickness, diagonal } = stiffeners;
  const centres = { top: beam.tf / 2, bottom: beam.h - beam.tf / 2 };
  const plates = LEVELS.filter((level) => at === "both" || at === level).map((level) =>
    box("plate", web, around(centres[level], thickness), { part: "stiffener", level }),
  );
  const [top, bottom] = [centres.top + thickness / 2, centres.bottom - thickness / 2];
  const rise = (thickness * Math.hypot(web[1] - web[0], bottom - top)) / (web[1] - web[0]);
  const points: Point[] = [
    [web[0], top],
    [web[1], bottom - rise],
    [web[1], bottom],
    [web[0], top + rise],
  ];
  return diagonal ? [{ look: "plate", points, part: "stiffener" }, ...plates] : plates;
}

export function columnSide(joint: Column, reach: Point, rows: number[]): Shape[] {
  const { beam, column, doubler } = joint;
  const web: Point = [column.tf - column.h, -column.tf];
  const doubled: Point = [Math.max(reach[0], Math.min(0, ...rows) - ZONE / 2), beam.h + ZONE / 2];
  return [
    box("web", web, reach, { part: "column-web" }),
    box("member", [-column.h, web[0]], reach),
    box("member", [web[1], 0], reach, { part: "column-flange" }),
    ...(doubler ? [box("plate", around(-column.h / 2, doubler.width), doubled, { part: "doubler" })] : []),
    ...stiffenersSide(joint, web),
    box("zone", web, [beam.tf, beam.h - beam.tf], { part: "column-panel" }),
    ...zones("column-web", web, beam, rows),
    ...zones("column-flange", [web[1], 0], beam, rows),
  ];
}

export const columnFace = ({ beam, column }: Column, reach: Point, rows: number[]): Shape[] => [
  box("web", around(0, column.b), reach, { part: "column-flange" }),
  box("hidden", around(0, column.tw), reach),
  ...zones("column-flange", around(0, column.b), beam, rows),
];

export const namesOf = ({ beam, column }: { beam: Rolled; column?: Rolled }, x: number) => [
  { text: beam.name, at: [x, beam.h / 2] as Point },
  ...(column ? [{ text: column.name, at: [-column.h / 2, beam.h / 2] as Point, upright: true }] : []),
];
