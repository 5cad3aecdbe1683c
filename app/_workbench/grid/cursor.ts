/** The cell that has the focus, and the corner that a range was begun from. */
export interface Cursor {
  row: number;
  column: number;
  anchor: [row: number, column: number];
}

export const cursorAt = (row: number, column: number): Cursor => ({ row, column, anchor: [row, column] });

export const rangeOf = ({ row, column, anchor }: Cursor) => ({
  top: Math.min(row, anchor[0]),
  bottom: Math.max(row, anchor[0]),
  left: Math.min(column, anchor[1]),
  right: Math.max(column, anchor[1]),
});

export function clamped({ row, column, anchor }: Cursor, rows: number, columns: number): Cursor {
  const within = (index: number, count: number) => Math.max(0, Math.min(index, count - 1));
  return {
    row: within(row, rows),
    column: within(column, columns),
    anchor: [within(anchor[0], rows), within(anchor[1], columns)],
  };
}

const PAGE = 10;
const STEPS: Partial<Record<string, [rows: number, columns: number]>> = {
  ...{ ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] },
  ...{ PageUp: [-PAGE, 0], PageDown: [PAGE, 0], Home: [0, -1e6], End: [0, 1e6] },
};

/** Where a key takes it, as in a spreadsheet: Shift extends, and Ctrl goes to the edge. */
export function stepped(cursor: Cursor, key: string, isExtending: boolean, isFar: boolean): Cursor | undefined {
  const step = STEPS[key]?.map((by) => (isFar ? by * 1e6 : by));
  if (!step) return undefined;
  const moved = cursorAt(cursor.row + step[0], cursor.column + step[1]);
  return isExtending ? { ...moved, anchor: cursor.anchor } : moved;
}
