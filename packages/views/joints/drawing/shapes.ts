/** A joint's drawing before it is put on the page: in metres, with y down from the top of the beam. */
import type { JointMark } from "@fixity/engine";

export type Point = [x: number, y: number];

/** A zone is drawn only while it is marked. */
export type Look = "web" | "member" | "plate" | "bolt" | "weld" | "concrete" | "hidden" | "zone";

export interface Tag {
  part?: JointMark["part"];
  level?: JointMark["level"];
  row?: number;
}

export interface Shape extends Tag {
  look: Look;
  points: Point[];
}

export interface Dimension {
  side: "left" | "right" | "top" | "bottom";
  stops: number[];
  /** Gives each stop's own coordinate, not the distances between them. */
  ordinate?: boolean;
}

export interface View {
  title: string;
  shapes: Shape[];
  dimensions: Dimension[];
  names?: { text: string; at: Point; upright?: boolean }[];
}

export const box = (look: Look, [left, right]: Point, [top, bottom]: Point, tag: Tag = {}): Shape => ({
  look,
  points: [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ],
  ...tag,
});

export const around = (centre: number, size: number): Point => [centre - size / 2, centre + size / 2];

export const polygon = (look: Look, [x, y]: Point, diameter: number, sides: number, tag: Tag = {}): Shape => ({
  look,
  points: Array.from({ length: sides }, (_, index): Point => {
    const angle = (2 * Math.PI * index) / sides;
    return [x + (diameter / 2) * Math.cos(angle), y + (diameter / 2) * Math.sin(angle)];
  }),
  ...tag,
});

export const moved = (shapes: Shape[], move: (point: Point) => Point): Shape[] =>
  shapes.map((shape) => ({ ...shape, points: shape.points.map(move) }));

export const turned = (shapes: Shape[]) => moved(shapes, ([x, y]) => [y, x]);

const SAME_ROW = 1e-5;

/** The shapes that a mark points at, as closely as it says: by its rows, else its level, else the whole part. */
export function markedIn(shapes: Shape[], { part, level, rows = [] }: JointMark): Shape[] {
  const ofPart = shapes.filter((shape) => shape.part === part);
  const choices = [
    ofPart.filter(({ row }) => row !== undefined && rows.some((marked) => Math.abs(marked - row) < SAME_ROW)),
    ofPart.filter((shape) => level && shape.level === level),
    ofPart.filter(({ look }) => look !== "zone"),
  ];
  return choices.find((found) => found.length > 0) ?? ofPart;
}
