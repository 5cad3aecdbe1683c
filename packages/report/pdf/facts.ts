/** Lists of named figures, two side by side. */
import type { FactList } from "@/packages/views/facts";
import { heightOf, type Flow, type Row } from "./flow";
import { withGreekSymbols, withMinus, withSymbols } from "./symbols";
import { COLOURS, GUTTER, STYLES } from "./theme";

/** A taller list takes the page's width, and may run on to the next. */
const TALLEST_BESIDE = 260;

function rowsOf(flow: Flow, { title, facts, note }: FactList, x: number, width: number): Row[] {
  const { canvas } = flow;
  const { type } = canvas;
  const ruled = (colour: string) => (y: number, height: number) =>
    canvas.rule(flow.left + x, y + height, width, colour);
  const named = facts.flatMap((fact): Row[] => {
    if (!fact) return [];
    const name = type.line(withSymbols(fact[0]), { ...STYLES.cell, colour: COLOURS.muted });
    const value = type.line(withMinus(String(fact[1])), STYLES.cell);
    const split = Math.min(name.width, Math.max(0.45 * width, width - value.width - 10));
    const rest = width - split - 10;
    const cells = [
      { x, width: split, lines: type.wrap(name, split) },
      { x: x + width - rest, width: rest, lines: type.wrap(value, rest), align: "end" as const },
    ];
    return [{ cells, size: STYLES.cell.size, padding: 1.4, behind: ruled(COLOURS.line) }];
  });
  const text = (own: string, style: (typeof STYLES)[keyof typeof STYLES]): Row => ({
    cells: [{ x, width, lines: type.lines(withGreekSymbols(own), style, width) }],
    ...{ size: style.size, padding: 2 },
  });
  const head = { ...text(title, STYLES.title), behind: ruled(COLOURS.ghost), keepsWith: 14 };
  return [head, ...named, ...(note ? [text(note, STYLES.note)] : [])];
}

const total = (rows: Row[]) => rows.reduce((sum, row) => sum + heightOf(row), 0);

export function drawFacts(flow: Flow, lists: FactList[]) {
  const half = (flow.width - GUTTER) / 2;
  for (let index = 0; index < lists.length; index += 2) {
    const pair = lists.slice(index, index + 2);
    const beside = pair.map((list, place) => rowsOf(flow, list, place * (half + GUTTER), half));
    const height = Math.max(...beside.map(total));
    if (height > TALLEST_BESIDE) {
      for (const list of pair) {
        rowsOf(flow, list, 0, flow.width).forEach((row) => flow.row(row));
        flow.skip(12);
      }
      continue;
    }
    flow.need(height + 15);
    const top = flow.y;
    for (const rows of beside) {
      flow.y = top;
      rows.forEach((row) => flow.row(row));
    }
    flow.y = top + height + 12;
  }
}
