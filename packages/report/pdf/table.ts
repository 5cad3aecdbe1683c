/** A table that fits the page: its text wraps, its type shrinks a little, and then its columns go on in another. */
import { cellFormats, type Table } from "@/packages/views/table";
import { heightOf, type Flow, type Row } from "./flow";
import { withGreekSymbols, withMinus, withSymbols } from "./symbols";
import { COLOURS, LEVELS, STYLES } from "./theme";
import type { Line } from "./typesetter";

interface Column {
  head: Line;
  unit: Line;
  cells: Line[];
  isNumeric: boolean;
  /** With nothing wrapped, and with everything wrapped. */
  natural: number;
  least: number;
}

const SIZES = [STYLES.cell.size, 6.8];
const [INSET, GAP, MOST_SPREAD, WORDS_SPREAD] = [3, 9, 130, 24];
/** A lower table is not split between pages. */
const KEPT_WHOLE = 170;
/** A longer word is broken, and shorter text is not wrapped. */
const [LONGEST_WORD, SHORT_TEXT] = [90, 62];
const TONES = { muted: COLOURS.muted, danger: COLOURS.danger };

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
const spanOf = (widths: number[], gap = GAP) => sum(widths) + gap * (widths.length - 1) + 2 * INSET;
const leastOf = (columns: Column[]) => spanOf(columns.map(({ least }) => least));

function measure({ canvas: { type } }: Flow, table: Table, size: number): Column[] {
  const formats = cellFormats(table);
  return table.columns.map(({ title, unit = "", figures }, index) => {
    const cells = table.rows.map(({ cells: { [index]: cell = null }, tone }) => {
      const text = formats[index](cell);
      return type.line(typeof cell === "number" ? withMinus(text) : withGreekSymbols(text), {
        size,
        colour: tone && TONES[tone],
      });
    });
    const head = type.line(withSymbols(title), { size, face: "bold" });
    const under = type.line(unit, { size, colour: COLOURS.muted });
    const widest = cells.reduce((most, { width }) => Math.max(most, width), 0);
    const word = (line: Line) => Math.min(LONGEST_WORD, type.longestWord(line));
    const narrowed = () =>
      cells.reduce(
        (most, line) => (line.width > most ? Math.max(most, word(line)) : most),
        Math.min(widest, SHORT_TEXT),
      );
    const isNumeric = figures !== undefined;
    const least = Math.max(word(head), word(under), isNumeric ? Math.min(widest, LONGEST_WORD) : narrowed());
    return { head, unit: under, cells, isNumeric, least, natural: Math.max(least, widest, Math.min(head.width, 70)) };
  });
}

/** Spare room goes to the columns that are least short of it first, so that few of them wrap. */
function widthsOf(columns: Column[], width: number): { widths: number[]; gap: number } {
  const widths = columns.map(({ least }) => least);
  let spare = width - spanOf(widths);
  const lacks = columns.map(({ natural, least }, index) => ({ index, lack: natural - least }));
  lacks
    .sort((a, b) => a.lack - b.lack)
    .forEach(({ index, lack }, order) => {
      const given = Math.min(lack, spare / (lacks.length - order));
      widths[index] += given;
      spare -= given;
    });
  const spread = spare / Math.max(1, columns.length - 1);
  if (spread <= MOST_SPREAD) return { widths, gap: GAP + spread };
  // A table that ends in words takes the page's width. One that ends in numbers would leave them too far from their names.
  if (columns.at(-1)?.isNumeric) return { widths, gap: GAP + MOST_SPREAD };
  widths[widths.length - 1] += spare - (columns.length - 1) * WORDS_SPREAD;
  return { widths, gap: GAP + WORDS_SPREAD };
}

/** Each part repeats the first column. */
function partsOf([first, ...rest]: Column[], width: number): Column[][] {
  const parts = [[first]];
  for (const column of rest) {
    if (leastOf([...parts[parts.length - 1], column]) > width) parts.push([first]);
    parts[parts.length - 1].push(column);
  }
  return parts;
}

export const titleRows = (flow: Flow, title: string, note?: string): Row[] => [
  flow.across(withGreekSymbols(title), STYLES.title, 1),
  ...(note ? [flow.across(withGreekSymbols(note), STYLES.note, 0.5)] : []),
];

/** Rows that head every page of what follows. The title stays with the first rows under it. */
export function headed(flow: Flow, above: Row[], title: string, head: Row | undefined, rows: Row[]) {
  const heads = head ? [head] : [];
  const start = (titles: Row[]) => {
    titles.forEach((row) => flow.row(row));
    flow.skip(2);
    heads.forEach((row) => flow.row(row));
  };
  const heights = [...above, ...heads, ...rows].map(heightOf);
  const first = heights.slice(0, above.length + heads.length + 3).map((height) => Math.min(height, KEPT_WHOLE / 2));
  flow.need(2 + sum(sum(heights) <= KEPT_WHOLE ? heights : first));
  start(above);
  const again = flow.canvas.type.shortened(title, STYLES.note, flow.width - 60);
  const continued = { ...again, spans: [...again.spans, ...flow.canvas.type.line(", continued", STYLES.note).spans] };
  const reminder = { cells: [{ x: 0, width: flow.width, lines: [continued] }], size: STYLES.note.size };
  flow.continuing(
    () => start([reminder]),
    () => rows.forEach((row) => flow.row(row)),
  );
}

function rowsOf(flow: Flow, table: Table, columns: Column[], size: number): Row[] {
  const { canvas, left } = flow;
  const { widths, gap } = widthsOf(columns, flow.width);
  const width = spanOf(widths, gap);
  const starts = widths.map((_, index) => INSET + sum(widths.slice(0, index)) + gap * index);
  const cellsOf = (linesOf: (column: Column, width: number) => Line[]) =>
    columns.map((column, index) => ({
      ...{ x: starts[index], width: widths[index], lines: linesOf(column, widths[index]) },
      align: column.isNumeric ? ("end" as const) : undefined,
    }));
  const head: Row = {
    cells: cellsOf(({ head: title, unit }, room) =>
      [title, ...(unit.width ? [unit] : [])].flatMap((line) => canvas.type.wrap(line, room)),
    ),
    ...{ size, padding: 2.5 },
    behind(y, height) {
      canvas.fill({ x: left, y, width, height }, COLOURS.wash);
      canvas.rule(left, y + height, width, COLOURS.ghost);
    },
  };
  const body = table.rows.map(({ tone }, index): Row => ({
    cells: cellsOf(({ cells }, room) => canvas.type.wrap(cells[index], room)),
    ...{ size, padding: 1.4 },
    behind(y, height) {
      if (tone === "danger") canvas.fill({ x: left, y: y + 0.25, width, height }, LEVELS.danger.wash);
      canvas.rule(left, y + height, width);
    },
  }));
  return [head, ...body];
}

export function drawTable(flow: Flow, table: Table) {
  let [size] = SIZES;
  let columns = measure(flow, table, size);
  if (leastOf(columns) > flow.width) columns = measure(flow, table, (size = SIZES[1]));
  partsOf(columns, flow.width).forEach((part, index) => {
    const [head, ...rows] = rowsOf(flow, table, part, size);
    const above = index ? titleRows(flow, `${table.title}: further columns`) : titleRows(flow, table.title, table.note);
    headed(flow, above, table.title, head, rows);
    flow.skip(12);
  });
}
