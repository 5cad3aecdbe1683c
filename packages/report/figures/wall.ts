/** One face of a wall, to scale, with every screw. */
import { formatNumber, type Units, type Wall } from "@fixity/model";
import { layOut, stripEdges, type WallLayout, type WallPoint } from "@fixity/walls";
import { dimensionMarks } from "@/packages/views/joints/drawing/layout";
import { jointGauges, SI } from "@/packages/views/joints/units";
import { boxOf, holdDownsOf, memberBox, paperFor, ribsOf, type Paper } from "@/packages/views/walls/elevation";
import { describeWall } from "@/packages/views/walls/wording";
import { circle, polyline, rectangle, type Canvas } from "../pdf/canvas";
import { COLOURS } from "../pdf/theme";
import { PIXEL, type Figure } from "./figure";

const SCREWS = [
  { connection: "sheet", text: "Screw", fill: COLOURS.blue },
  { connection: "seam", text: "Seam screw", fill: COLOURS.orange },
];
const HEIGHT = 330;

function drawWall(canvas: Canvas, wall: Wall, layout: WallLayout, paper: Paper) {
  const { width, height, straps, chords, stud } = wall;
  const lines = (all: WallPoint[][]) => all.map((points) => polyline(points.map(paper.at))).join("");
  for (const member of layout.members)
    canvas.path(rectangle(memberBox(wall, member, paper)), { fill: COLOURS.edge, stroke: COLOURS.steel, width: 0.5 });
  for (const { left, right, bottom, top } of layout.sheets) {
    const outline = rectangle(boxOf(paper, left, bottom, right - left, top - bottom));
    canvas.path(outline, { fill: COLOURS.steel, opacity: 0.15 });
    canvas.path(outline, { stroke: COLOURS.muted, width: 0.75 });
  }
  canvas.path(lines(ribsOf(wall, layout)), { stroke: COLOURS.steel, width: 0.5 });
  const diagonals = [0, width].map((x): WallPoint[] => [
    [x, 0],
    [width - x, height],
  ]);
  if (straps)
    canvas.path(lines(diagonals), {
      stroke: COLOURS.green,
      opacity: 0.5,
      width: paper.scale * straps.width,
      isSquare: true,
    });
  const holdDowns = holdDownsOf(wall).map(([x, side]): WallPoint[] => {
    const foot = x + side * chords.studs * stud.flange;
    return [
      [foot, 0.03],
      [foot + side * 0.07, 0.03],
      [foot, 0.25],
    ];
  });
  canvas.path(lines(holdDowns), { fill: COLOURS.ink });
  for (const { connection, fill } of SCREWS) {
    const own = layout.screws.filter((screw) => screw.connection === connection);
    canvas.path(own.map(({ at }) => circle(paper.at(at), 1.1)).join(""), { fill });
  }
}

function drawSizes(canvas: Canvas, wall: Wall, paper: Paper, format: (metres: number) => string) {
  const [[left, bottom], [right, top]] = [paper.at([0, 0]), paper.at([wall.width, wall.height])];
  // Dimensions are measured downwards.
  const frame = { place: ([x, y]: WallPoint) => paper.at([x, wall.height - y]), edges: { left, right, top, bottom } };
  const chains = [
    { side: "left" as const, stops: [0, wall.height] },
    { side: "bottom" as const, stops: stripEdges(wall) },
  ];
  for (const chain of chains) {
    const { path, labels } = dimensionMarks(chain, frame, format);
    canvas.path(path, { stroke: COLOURS.muted, width: 0.7 });
    for (const { text, at, anchor } of labels) canvas.label(text, { size: 11 }, at, anchor);
  }
}

export function wallFigure(id: string, wall: Wall, units: Units): Figure {
  const { size } = jointGauges(units, SI);
  return {
    caption: `Wall ${id}: ${describeWall(wall, units)}.`,
    isNarrow: wall.width < 1.6 * wall.height,
    compose(canvas, width) {
      const [layout, paper] = [layOut(wall), paperFor(wall, { width: width / PIXEL, height: HEIGHT }, [56, 18, 36])];
      const screws = SCREWS.filter(({ connection }) => layout.screws.some((screw) => screw.connection === connection));
      return {
        height: PIXEL * HEIGHT,
        draw: () =>
          canvas.within([0, 0], PIXEL, () => {
            drawWall(canvas, wall, layout, paper);
            drawSizes(canvas, wall, paper, (metres) => formatNumber(size.read(metres)));
          }),
        keys: [
          ...screws.map(({ text, fill }) => ({ text, draw: () => canvas.path(circle([3, 0], 1.4), { fill }) })),
          { text: "Hold-down", draw: () => canvas.path("M2 -4v8h3Z", { fill: COLOURS.ink }) },
        ],
        remark: `Sizes in ${size.unit}.`,
      };
    },
  };
}
