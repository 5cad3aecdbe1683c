import type { Shape } from "../model";

/** [y, z], with z along the section's depth. */
export type Point = [number, number];
type Corner = [y: number, z: number, radius?: number];

const ARC_SEGMENTS = 48;

/** A polygon with each corner rounded to its radius. */
function rounded(corners: Corner[]): Point[] {
  return corners.flatMap(([y, z, radius], index): Point[] => {
    if (!radius) return [[y, z]];
    const heading = (to: Corner) => Math.atan2(to[1] - z, to[0] - y);
    const back = heading(corners[(index + corners.length - 1) % corners.length]);
    const turn = heading(corners[(index + 1) % corners.length]) - back;
    const opening = Math.atan2(Math.sin(turn), Math.cos(turn));
    const bisector = back + opening / 2;
    const reach = radius / Math.abs(Math.sin(opening / 2));
    const sweep = Math.sign(opening) * (Math.PI - Math.abs(opening));
    return Array.from({ length: ARC_SEGMENTS + 1 }, (_, step) => {
      const angle = bisector + Math.PI + sweep * (0.5 - step / ARC_SEGMENTS);
      return [
        y + reach * Math.cos(bisector) + radius * Math.cos(angle),
        z + reach * Math.sin(bisector) + radius * Math.sin(angle),
      ];
    });
  });
}

const withMirroredTop = (lower: Corner[]): Corner[] => [
  ...lower,
  ...lower.map(([y, z, radius]): Corner => [y, -z, radius]).reverse(),
];

const rectangle = (h: number, b: number, r: number) =>
  rounded(
    withMirroredTop([
      [-b / 2, -h / 2, r],
      [b / 2, -h / 2, r],
    ]),
  );

const circle = (radius: number) =>
  Array.from({ length: 4 * ARC_SEGMENTS }, (_, step): Point => {
    const angle = (step * Math.PI) / (2 * ARC_SEGMENTS);
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  });

/** Flange thickness at `y` from the back. A UPN slopes 8 % about b/2 up to 300 mm deep, else 5 % about mid-outstand. */
function channelFlange({ h, b, tw, tf, tapered }: Extract<Shape, { shape: "channel" }>, y: number): number {
  if (!tapered) return tf;
  return h < 0.3001 ? tf + 0.08 * (b / 2 - y) : tf + 0.05 * ((b + tw) / 2 - y);
}

/** The boundary as closed loops: anticlockwise around steel, clockwise around a hole. */
export function outline(shape: Shape): Point[][] {
  if (shape.shape === "CHS") return [circle(shape.d / 2), circle(shape.d / 2 - shape.t).reverse()];
  const { h, b, r } = shape;
  switch (shape.shape) {
    case "I": {
      const right = withMirroredTop([
        [b / 2, -h / 2],
        [b / 2, -h / 2 + shape.tf],
        [shape.tw / 2, -h / 2 + shape.tf, r],
      ]);
      return [rounded([...right, ...right.map(([y, z, radius]): Corner => [-y, -z, radius])])];
    }
    case "channel":
      return [
        rounded(
          withMirroredTop([
            [0, -h / 2],
            [b, -h / 2],
            [b, -h / 2 + channelFlange(shape, b), shape.r2],
            [shape.tw, -h / 2 + channelFlange(shape, shape.tw), r],
          ]),
        ),
      ];
    case "angle":
      return [
        rounded([
          [0, 0],
          [b, 0],
          [b, shape.t, shape.r2],
          [shape.t, shape.t, r],
          [shape.t, h, shape.r2],
          [0, h],
        ]),
      ];
    case "RHS":
      return [rectangle(h, b, r), rectangle(h - 2 * shape.t, b - 2 * shape.t, shape.r2).reverse()];
  }
}
