/**
 * Dense matrices are kept in strips of four rows, column after column, so that a strip is a run of 4 × 4 tiles and a
 * product needs no packing. Sums are always taken in one order, and with no fused multiply-add, so every machine
 * gives the same bits.
 */

/** In bytes: one column of a strip, and four. */
export const COLUMN: usize = 32;
export const TILE: usize = 128;

export function stripsOf(rows: usize): usize {
  return (rows + 3) >> 2;
}

/** Where a strip starts in a lower triangle. */
export function inTriangle(strip: usize): usize {
  return strip * (strip + 1) * (TILE / 2);
}

/** Where a strip starts in the first `wide` tile columns of a lower triangle. */
export function inPanel(strip: usize, wide: usize): usize {
  return strip <= wide ? inTriangle(strip) : inTriangle(wide) + (strip - wide) * wide * TILE;
}

export function entryOf(tile: usize, row: usize, column: usize): usize {
  return tile + column * COLUMN + row * 8;
}

export function plusProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

export function subtractPair(at: usize, pair: v128): void {
  v128.store(at, f64x2.sub(v128.load(at), pair));
}

/** tile -= a·bᵀ, over `bytes` of two strips. Nearly all the time is spent here; it fills the 15 registers of x86-64. */
export function subtractProduct(tile: usize, a: usize, b: usize, bytes: usize): void {
  let top0 = f64x2.splat(0);
  // prettier-ignore
  let low0 = top0, top1 = top0, low1 = top0, top2 = top0, low2 = top0, top3 = top0, low3 = top0;
  for (const end = a + bytes; a < end; a += 2 * COLUMN, b += 2 * COLUMN) {
    let top = v128.load(a, 0);
    let low = v128.load(a, 16);
    let factor = v128.load64_splat(b, 0);
    top0 = plusProduct(top0, top, factor);
    low0 = plusProduct(low0, low, factor);
    factor = v128.load64_splat(b, 8);
    top1 = plusProduct(top1, top, factor);
    low1 = plusProduct(low1, low, factor);
    factor = v128.load64_splat(b, 16);
    top2 = plusProduct(top2, top, factor);
    low2 = plusProduct(low2, low, factor);
    factor = v128.load64_splat(b, 24);
    top3 = plusProduct(top3, top, factor);
    low3 = plusProduct(low3, low, factor);
    // Never so. Without a branch here V8 loads both columns first, runs out of registers and loses 40 %.
    if (bytes === COLUMN) break;
    top = v128.load(a, 32);
    low = v128.load(a, 48);
    factor = v128.load64_splat(b, 32);
    top0 = plusProduct(top0, top, factor);
    low0 = plusProduct(low0, low, factor);
    factor = v128.load64_splat(b, 40);
    top1 = plusProduct(top1, top, factor);
    low1 = plusProduct(low1, low, factor);
    factor = v128.load64_splat(b, 48);
    top2 = plusProduct(top2, top, factor);
    low2 = plusProduct(low2, low, factor);
    factor = v128.load64_splat(b, 56);
    top3 = plusProduct(top3, top, factor);
    low3 = plusProduct(low3, low, factor);
  }
  subtractPair(tile, top0);
  subtractPair(tile + 16, low0);
  subtractPair(tile + 32, top1);
  subtractPair(tile + 48, low1);
  subtractPair(tile + 64, top2);
  subtractPair(tile + 80, low2);
  subtractPair(tile + 96, top3);
  subtractPair(tile + 112, low3);
}
