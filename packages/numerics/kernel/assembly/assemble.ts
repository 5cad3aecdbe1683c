/** Builds a front from the matrix and from its children's Schur complements. */
import { front } from "./front";
import { COLUMN, inPanel, inTriangle, stripsOf } from "./tiles";

let columnStart: usize = 0;
let rowIndex: usize = 0;
let values: usize = 0;
/** For each equation, its row in the front. */
let slots: usize = 0;
/** The same for each row of a child. */
let targets: usize = 0;

export function useMatrix(starts: usize, rows: usize, entries: usize, forSlots: usize, forTargets: usize): void {
  columnStart = starts;
  rowIndex = rows;
  values = entries;
  slots = forSlots;
  targets = forTargets;
}

function indexAt(list: usize, at: usize): usize {
  return load<u32>(list + 4 * at);
}

export function assemble(panel: usize, update: usize, rows: usize, width: usize, height: usize): void {
  const first = indexAt(rows, 0);
  const wide = stripsOf(width);
  const tall = wide + stripsOf(height - width);
  front.panel = panel;
  front.update = update;
  front.first = first;
  front.width = width;
  front.wide = wide;
  front.tall = tall;
  memory.fill(panel, 0, inPanel(tall, wide));
  memory.fill(update, 0, inTriangle(tall - wide));
  for (let row: usize = 0; row < height; row++)
    store<u32>(slots + 4 * indexAt(rows, row), row < width ? row : row - width + 4 * wide);

  for (let column: usize = 0; column < width; column++) {
    const end = indexAt(columnStart, first + column + 1);
    for (let at = indexAt(columnStart, first + column); at < end; at++) {
      const row = indexAt(slots, indexAt(rowIndex, at));
      store<f64>(front.inPanel(row >> 2) + column * COLUMN + (row & 3) * 8, load<f64>(values + 8 * at));
    }
  }
}

/** Adds the columns `from` to `to` of one row, or of two neighbours. */
function addAlong(target: usize, source: usize, from: usize, to: usize, isPair: bool): void {
  for (let column = from; column < to; column++) {
    const into = target + indexAt(targets, column) * COLUMN;
    const own = source + column * COLUMN;
    if (isPair) v128.store(into, f64x2.add(v128.load(into), v128.load(own)));
    else store<f64>(into, load<f64>(into) + load<f64>(own));
  }
}

export function addChild(update: usize, rows: usize, height: usize): void {
  let inside: usize = 0;
  for (let row: usize = 0; row < height; row++) {
    const slot = indexAt(slots, indexAt(rows, row));
    store<u32>(targets + 4 * row, slot);
    if (slot < front.width) inside++;
  }
  for (let row: usize = 0; row < height;) {
    const slot = indexAt(targets, row);
    // A pair also adds one entry above the diagonal, inside the same tile, where nothing reads it.
    const isPair = ((row | slot) & 1) === 0 && row + 1 < height && indexAt(targets, row + 1) === slot + 1;
    const source = update + inTriangle(row >> 2) + (row & 3) * 8;
    row += isPair ? 2 : 1;
    addAlong(front.inPanel(slot >> 2) + (slot & 3) * 8, source, 0, min(row, inside), isPair);
    if (row > inside) addAlong(front.inUpdate(slot >> 2) + (slot & 3) * 8, source, inside, row, isPair);
  }
}
