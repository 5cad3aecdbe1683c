/** Beams, bolts and welds. In elevation x runs along the beam, from the column's face. */
import type { Bolt, Rolled, Slab, Welds } from "@fixity/model";
import { around, box, polygon, type Point, type Shape, type Tag } from "./shapes";

export const LEVELS = ["top", "bottom"] as const;
type Level = (typeof LEVELS)[number];

export const flangeAt = ({ h, tf }: Rolled, level: Level): Point => (level === "top" ? [0, tf] : [h - tf, h]);
export const stubOf = ({ h }: Rolled) => Math.max(0.55 * h, 0.2);
const legOf = (throat: number) => throat * Math.SQRT2;
const throatAt = (welds: Welds, level: Level) => (level === "top" ? welds.flange : welds.compressionFlange);

export const beamSide = (beam: Rolled, along: Point): Shape[] => [
  box("web", along, [0, beam.h], { part: "beam-web" }),
  ...LEVELS.map((level) => box("member", along, flangeAt(beam, level), { part: "beam-flange", level })),
];

export const beamEnd = (beam: Rolled): Shape[] => [
  box("member", around(0, beam.tw), [beam.tf, beam.h - beam.tf], { part: "beam-web" }),
  ...LEVELS.map((level) => box("member", around(0, beam.b), flangeAt(beam, level), { part: "beam-flange", level })),
];

export function weldsSide(beam: Rolled, welds: Welds, x: number): Shape[] {
  const fillets = LEVELS.flatMap((level) =>
    flangeAt(beam, level).map((y, face): Shape => {
      const leg = legOf(throatAt(welds, level));
      const points: Point[] = [
        [x, y],
        [x + leg, y],
        [x, y + (face ? leg : -leg)],
      ];
      return { look: "weld", points, part: "flange-weld", level };
    }),
  );
  const clear = beam.tf + beam.r;
  return [box("weld", [x, x + legOf(welds.web)], [clear, beam.h - clear], { part: "web-weld" }), ...fillets];
}

/** Goes under the beam's section. */
export function weldsEnd(beam: Rolled, welds: Welds): Shape[] {
  const flanges = LEVELS.map((level) => {
    const [[top, bottom], leg] = [flangeAt(beam, level), legOf(throatAt(welds, level))];
    return box("weld", around(0, beam.b), [top - leg, bottom + leg], { part: "flange-weld", level });
  });
  const web = around(0, beam.tw + 2 * legOf(welds.web));
  return [box("weld", web, [beam.tf, beam.h - beam.tf], { part: "web-weld" }), ...flanges];
}

/** Lying along x, through plates from `from` to `to`. */
export const boltSide = (bolt: Bolt, [from, to]: Point, y: number, tag: Tag): Shape[] => [
  box("bolt", [from - bolt.nut - bolt.d / 4, to], around(y, bolt.d), tag),
  box("bolt", [from - bolt.nut, from], around(y, bolt.corners), tag),
  box("bolt", [to, to + bolt.head], around(y, bolt.corners), tag),
];

export const boltEnd = (bolt: Bolt, centre: Point, tag: Tag): Shape[] => [
  polygon("bolt", centre, bolt.corners, 6, tag),
  polygon("bolt", centre, bolt.d, 20, tag),
];

export const boltPair = (bolt: Bolt & { gauge: number }, y: number, tag: Tag): Shape[] =>
  around(0, bolt.gauge).flatMap((x) => boltEnd(bolt, [x, y], tag));

/** Only the bars' height is given, so the slab's own depth is a sketch. */
export const slabOver = ({ height }: Slab, along: Point): Shape[] => [
  box("concrete", along, [-height - 0.03, 0]),
  box("bolt", along, around(-height, 0.008), { part: "slab", row: -height }),
];
