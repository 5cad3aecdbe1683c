/**
 * Forward and back substitution with a few strips of one panel, for one right side or for four interleaved.
 * Both take their sums in the same order, so a side's solution does not depend on its company.
 */
import { COLUMN, entryOf, inPanel, plusProduct, stripsOf, subtractPair, subtractProduct, TILE } from "./tiles";

let sides: usize = 0;
/** The sides' entries in the rows of the front, padded as its strips are. */
let local: usize = 0;
/** Bytes to a row of either: 8 or 32. */
let pitch: usize = 0;

export function useSides(all: usize, forLocal: usize, count: usize): void {
  sides = all;
  local = forLocal;
  pitch = 8 * count;
}

/** Copies `count` rows to `local`, with zeros up to a whole strip, or back from it. */
function exchange(rows: usize, at: usize, count: usize, isBack: bool): void {
  for (const end = rows + 4 * count; rows < end; rows += 4, at += pitch) {
    const side = sides + load<u32>(rows) * pitch;
    for (let lane: usize = 0; lane < pitch; lane += 8)
      store<f64>((isBack ? side : at) + lane, load<f64>((isBack ? at : side) + lane));
  }
  for (const end = at + (-count & 3) * pitch; at < end; at += 8) store<f64>(at, 0);
}

function gather(rows: usize, width: usize, height: usize): void {
  exchange(rows, local, width, false);
  exchange(rows + 4 * width, local + 4 * stripsOf(width) * pitch, height - width, false);
}

function subtractRow(target: usize, factor: f64, source: usize): void {
  for (let lane: usize = 0; lane < pitch; lane += 8)
    store<f64>(target + lane, load<f64>(target + lane) - factor * load<f64>(source + lane));
}

function forwardOne(own: usize, strip: usize, bytes: usize): void {
  let top = f64x2.splat(0);
  let low = top;
  for (let known = local, end = strip + bytes; strip < end; strip += COLUMN, known += 8) {
    const factor = v128.load64_splat(known);
    top = plusProduct(top, v128.load(strip), factor);
    low = plusProduct(low, v128.load(strip, 16), factor);
  }
  subtractPair(own, top);
  subtractPair(own + 16, low);
}

function pairSum(a: v128, b: v128, c: v128, d: v128): v128 {
  return plusProduct(f64x2.mul(a, b), c, d);
}

function backwardOne(own: usize, strip: usize, bytes: usize): void {
  const top = v128.load(own);
  const low = v128.load(own, 16);
  for (let target = local, end = strip + bytes; strip < end; strip += 2 * COLUMN, target += 16) {
    const left = pairSum(v128.load(strip), top, v128.load(strip, 16), low);
    const right = pairSum(v128.load(strip, 32), top, v128.load(strip, 48), low);
    subtractPair(target, f64x2.add(f64x2.shuffle(left, right, 0, 2), f64x2.shuffle(left, right, 1, 3)));
  }
}

function backwardFour(own: usize, strip: usize, bytes: usize): void {
  for (let half: usize = 0; half < COLUMN; half += 16) {
    const row0 = v128.load(own + half);
    const row1 = v128.load(own + half, 32);
    const row2 = v128.load(own + half, 64);
    const row3 = v128.load(own + half, 96);
    for (let at = strip, target = local + half, end = strip + bytes; at < end; at += COLUMN, target += COLUMN) {
      const even = pairSum(v128.load64_splat(at), row0, v128.load64_splat(at, 16), row2);
      const odd = pairSum(v128.load64_splat(at, 8), row1, v128.load64_splat(at, 24), row3);
      subtractPair(target, f64x2.add(even, odd));
    }
  }
}

/** `strips` holds the panel's strips `from` to `to`. Leaves D⁻¹·L⁻¹·b, and returns its share of bᵀ·A⁻¹·b. */
export function forward(strips: usize, from: usize, to: usize, rows: usize, width: usize, height: usize): f64 {
  const wide = stripsOf(width);
  let work: f64 = 0;
  if (from === 0) gather(rows, width, height);
  for (let index = from; index < to; index++) {
    const strip = strips + inPanel(index, wide) - inPanel(from, wide);
    const own = local + index * 4 * pitch;
    const bytes = min(index, wide) * TILE;
    if (pitch === 8) forwardOne(own, strip, bytes);
    else subtractProduct(own, local, strip, bytes);
    for (let row: usize = 0; row < 4 && index * 4 + row < width; row++) {
      for (let column: usize = 0; column < row; column++)
        subtractRow(own + row * pitch, load<f64>(entryOf(strip + bytes, row, column)), own + column * pitch);
      const side = sides + (load<u32>(rows) + index * 4 + row) * pitch;
      for (let lane: usize = 0; lane < pitch; lane += 8) {
        const value = load<f64>(own + row * pitch + lane);
        const divided = value * load<f64>(entryOf(strip + bytes, row, row));
        store<f64>(side + lane, divided);
        work += value * divided;
      }
    }
  }
  if (to === wide + stripsOf(height - width))
    exchange(rows + 4 * width, local + 4 * wide * pitch, height - width, true);
  return work;
}

/** As `forward`, but the pieces of a panel come last to first. */
export function backward(strips: usize, from: usize, to: usize, rows: usize, width: usize, height: usize): void {
  const wide = stripsOf(width);
  if (to === wide + stripsOf(height - width)) gather(rows, width, height);
  for (let index = to; index-- > from;) {
    const strip = strips + inPanel(index, wide) - inPanel(from, wide);
    const own = local + index * 4 * pitch;
    const bytes = min(index, wide) * TILE;
    if (index < wide)
      for (let row = min<usize>(4, width - index * 4) - 1; row > 0; row--)
        for (let column: usize = 0; column < row; column++)
          subtractRow(own + column * pitch, load<f64>(entryOf(strip + bytes, row, column)), own + row * pitch);
    if (pitch === 8) backwardOne(own, strip, bytes);
    else backwardFour(own, strip, bytes);
  }
  if (from === 0) exchange(rows, local, width, true);
}
