/** Pictures on the page, each over its legend and its numbered caption. */
import type { Figure, LegendKey } from "../figures/figure";
import { rectangle } from "./canvas";
import { heightOf, type Flow, type Row } from "./flow";
import { withGreekSymbols } from "./symbols";
import { COLOURS, GUTTER, STYLES } from "./theme";

const KEY = { sample: 19, gap: 8, height: 12, style: { size: 6.8, colour: COLOURS.muted } };
const INSET = 6;
/** A picture shrinks to this part of its height, rather than leave the end of a page empty. */
const LEAST_SHRUNK = 0.8;

function legendOf({ canvas }: Flow, keys: LegendKey[], width: number) {
  let [x, rows] = [0, Math.min(1, keys.length)];
  const placed = keys.map(({ text, draw }) => {
    const indent = draw ? KEY.sample : 0;
    const line = canvas.type.shortened(text, KEY.style, width - indent);
    if (x > 0 && x + indent + line.width > width) [x, rows] = [0, rows + 1];
    const own = { draw, line, indent, x, y: (rows - 0.5) * KEY.height };
    x += indent + line.width + KEY.gap;
    return own;
  });
  return {
    height: rows && rows * KEY.height + 4,
    draw(left: number, top: number) {
      for (const { draw, line, indent, ...at } of placed) {
        if (draw) canvas.within([left + at.x + 8, top + at.y], 1, draw);
        canvas.write(line, [left + at.x + indent, top + at.y + 2.4]);
      }
    },
  };
}

/** `first` is the number of the first figure. */
function drawSideBySide(flow: Flow, figures: Figure[], first: number) {
  const { canvas } = flow;
  const width = (flow.width - GUTTER * (figures.length - 1)) / figures.length;
  const composed = figures.map(({ caption, compose }, index) => {
    const picture = compose(canvas, width);
    const text = [
      { text: `Figure ${first + index}. `, face: "bold" as const },
      ...withGreekSymbols(caption),
      ...(picture.remark ? [{ text: ` ${picture.remark}`, colour: COLOURS.muted }] : []),
    ];
    const x = index * (width + GUTTER);
    const cell = { x, width, lines: canvas.type.lines(text, { size: STYLES.note.size }, width) };
    return { picture, cell, legend: legendOf(flow, picture.keys ?? [], width - 2 * INSET) };
  });
  const full = Math.max(...composed.map(({ picture, legend }) => picture.height + legend.height));
  const captions: Row = { cells: composed.map(({ cell }) => cell), size: STYLES.note.size, padding: 3 };
  const room = flow.room - heightOf(captions) - 0.01;
  const height = room >= LEAST_SHRUNK * full ? Math.min(full, room) : full;
  flow.need(height + heightOf(captions));
  for (const { picture, cell, legend } of composed) {
    const [x, { y }, free] = [flow.left + cell.x, flow, height - legend.height];
    const scale = Math.min(1, free / picture.height);
    canvas.within([x + (width * (1 - scale)) / 2, y + (free - scale * picture.height) / 2], scale, picture.draw);
    legend.draw(x + INSET, y + height - legend.height);
    canvas.path(rectangle({ x, y, width, height }), { stroke: COLOURS.edge, width: 0.5 });
  }
  flow.y += height;
  flow.row(captions);
  flow.skip(8);
}

export function drawFigures(flow: Flow, figures: Figure[], first: number) {
  for (let index = 0; index < figures.length;) {
    const count = figures[index].isNarrow && figures[index + 1]?.isNarrow ? 2 : 1;
    drawSideBySide(flow, figures.slice(index, index + count), first + index);
    index += count;
  }
}
