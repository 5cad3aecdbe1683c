/** Fills pages from the top down, and starts another when one is full. */
import type { Align, Canvas } from "./canvas";
import { MARGINS, type Style } from "./theme";
import type { Line, Text } from "./typesetter";

export interface RowCell {
  /** From the left margin. */
  x: number;
  width: number;
  lines: Line[];
  align?: Align;
}

export interface Row {
  cells: RowCell[];
  size: number;
  /** Above the first line, and below the last. */
  padding?: number;
  /** The room that must be left under it on its page. */
  keepsWith?: number;
  /** Draws what lies behind it, or behind the part of it that a page holds. */
  behind?: (top: number, height: number) => void;
}

const LEADING = 1.32;
const lineCount = ({ cells }: Row) => cells.reduce((most, { lines }) => Math.max(most, lines.length), 1);
export const heightOf = (row: Row) => lineCount(row) * LEADING * row.size + 2 * (row.padding ?? 0);

export class Flow {
  readonly left = MARGINS.left;
  readonly width: number;
  readonly bottom: number;
  y = MARGINS.top;
  /** From 0. */
  page = -1;
  /** Repeats a table's head on each page that it runs on to. */
  private continuation: (() => void) | undefined;

  constructor(
    readonly canvas: Canvas,
    readonly paper: [width: number, height: number],
  ) {
    this.width = paper[0] - MARGINS.left - MARGINS.right;
    this.bottom = paper[1] - MARGINS.bottom;
  }

  get room(): number {
    return this.bottom - this.y;
  }

  newPage() {
    this.canvas.pdf.addPage({ size: this.paper, margin: 0 });
    this.page++;
    this.y = MARGINS.top;
    const { continuation } = this;
    this.continuing(undefined, () => continuation?.());
  }

  /** Goes back to a page that was left empty. */
  resume(page: number) {
    this.canvas.pdf.switchToPage(page);
    [this.page, this.y] = [page, MARGINS.top];
  }

  /** Starts a page unless this one has so much room left, or has nothing on it. */
  need(height: number) {
    if (height > this.room && this.y > MARGINS.top) this.newPage();
  }

  skip(height: number) {
    if (this.y > MARGINS.top) this.y += height;
  }

  continuing(head: (() => void) | undefined, draw: () => void) {
    const before = this.continuation;
    this.continuation = head;
    draw();
    this.continuation = before;
  }

  /** A row stays whole, unless it would take more than a third of a page. */
  row(row: Row) {
    const { cells, size, padding = 0, keepsWith = 0, behind } = row;
    const [count, leading] = [lineCount(row), LEADING * size];
    const isTall = heightOf(row) > (this.bottom - MARGINS.top) / 3;
    for (let first = 0; first < count;) {
      this.need(isTall ? 2 * (leading + padding) : heightOf(row) + keepsWith);
      const fitting = Math.max(1, Math.floor((this.room - 2 * padding) / leading));
      const taken = isTall ? Math.min(count - first, fitting) : count;
      const height = taken * leading + 2 * padding;
      behind?.(this.y, height);
      for (const { x, width, lines, align } of cells) {
        const at = this.left + x + (align === "end" ? width : align === "middle" ? width / 2 : 0);
        lines
          .slice(first, first + taken)
          .forEach((line, index) => this.canvas.write(line, [at, this.y + padding + index * leading + size], align));
      }
      this.y += height;
      first += taken;
    }
  }

  /** Text across the page, as a row. */
  across(text: Text, style: Style, padding = 0): Row {
    const lines = this.canvas.type.lines(text, style, this.width);
    return { cells: [{ x: 0, width: this.width, lines }], size: style.size, padding };
  }
}
