/** The dense work of a factorisation: nearly all of its time is spent here. */

const TILE = 3;

/** Where row `row` starts in a lower triangle packed by rows. */
export const packed = (row: number) => (row * (row + 1)) / 2;

/** The nine dot products, over `length` entries, of three rows of `a` with three rows of `b` from `start`. */
function tile(a: Float64Array, b: Float64Array, start: number, stride: number, length: number, out: Float64Array) {
  // prettier-ignore
  let s00 = 0, s01 = 0, s02 = 0, s10 = 0, s11 = 0, s12 = 0, s20 = 0, s21 = 0, s22 = 0;
  const second = (start + stride) | 0;
  const third = (second + stride) | 0;
  for (let k = 0, i = 0; k < length; k++, i = (i + 3) | 0) {
    const b0 = b[(start + k) | 0];
    const b1 = b[(second + k) | 0];
    const b2 = b[(third + k) | 0];
    let entry = a[i];
    s00 += entry * b0;
    s01 += entry * b1;
    s02 += entry * b2;
    entry = a[(i + 1) | 0];
    s10 += entry * b0;
    s11 += entry * b1;
    s12 += entry * b2;
    entry = a[(i + 2) | 0];
    s20 += entry * b0;
    s21 += entry * b1;
    s22 += entry * b2;
  }
  out[0] = s00;
  out[1] = s01;
  out[2] = s02;
  out[3] = s10;
  out[4] = s11;
  out[5] = s12;
  out[6] = s20;
  out[7] = s21;
  out[8] = s22;
}

/** Room for a front's first columns, with spare rows so that a tile may overhang. */
export const newPanel = (height: number, width: number) => new Float64Array((height + TILE - 1) * width);

/**
 * Eliminates the first `width` columns of a front, three rows at a time. `panel` holds those columns by rows and
 * becomes L; `update` holds the rest, packed, and becomes the Schur complement. `invert` sees each pivot and returns
 * its inverse, which is kept on the panel's diagonal.
 */
export function eliminateFront(
  panel: Float64Array,
  update: Float64Array,
  height: number,
  width: number,
  invert: (pivot: number, column: number) => number,
): void {
  // L·D for the three rows in hand, interleaved.
  const scaled = new Float64Array(TILE * width);
  const sums = new Float64Array(TILE * TILE);

  for (let top = 0; top < height; top += TILE) {
    const bottom = Math.min(top + TILE, height);
    for (let left = 0; left < Math.min(bottom, width); left += TILE) {
      tile(scaled, panel, left * width, width, left, sums);
      for (let row = top; row < bottom; row++) {
        const lane = row - top;
        const right = Math.min(left + TILE, width, row + 1);
        for (let column = left; column < right; column++) {
          let entry = panel[row * width + column] - sums[lane * TILE + column - left];
          for (let k = left; k < column; k++) entry -= scaled[k * TILE + lane] * panel[column * width + k];
          scaled[column * TILE + lane] = entry;
          panel[row * width + column] = row === column ? invert(entry, column) : entry * panel[column * width + column];
        }
      }
    }
    for (let left = width; left < bottom; left += TILE) {
      tile(scaled, panel, left * width, width, width, sums);
      for (let row = Math.max(top, left); row < bottom; row++) {
        const start = packed(row - width) - width;
        const right = Math.min(left + TILE, row + 1);
        for (let column = left; column < right; column++)
          update[start + column] -= sums[(row - top) * TILE + column - left];
      }
    }
  }
}
