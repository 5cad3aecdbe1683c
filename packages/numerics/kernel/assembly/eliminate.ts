/** Blocked L·D·Lᵀ of the front's panel, and its Schur complement. */
import { awaitFinish, awaitOffer, claim, finish, offer } from "./crew";
import { front } from "./front";
import { entryOf, subtractPair, subtractProduct, TILE } from "./tiles";

/** The strips of one task, and those that they meet in one pass: together they fit the second-level cache. */
const TASK: usize = 8;
const PASS: usize = 32;
/** Products of tiles. Fewer are not worth waking a helper for. */
const WORTH_SHARING: u64 = 20_000;

/** Which of the two jobs is on offer. */
const IS_UPDATING: usize = 76;

function scaledStrip(strip: usize): usize {
  return front.scaled + strip * (front.to - front.from) * TILE;
}

/** Each of `pivots` holds the size that counts as zero, and gets the pivot or that zero. */
function factoriseTile(tile: usize, pivots: usize, count: usize): void {
  for (let column: usize = 0; column < count; column++) {
    const pivot = load<f64>(entryOf(tile, column, column));
    // False for NaN too.
    const counts = abs(pivot) > load<f64>(pivots + 8 * column);
    const inverse = counts ? 1 / pivot : 0;
    store<f64>(pivots + 8 * column, counts ? pivot : 0);
    store<f64>(entryOf(tile, column, column), inverse);
    for (let row = count - 1; row > column; row--) {
      const factor = load<f64>(entryOf(tile, row, column)) * inverse;
      for (let other = column + 1; other <= row; other++) {
        const entry = entryOf(tile, row, other);
        store<f64>(entry, load<f64>(entry) - factor * load<f64>(entryOf(tile, other, column)));
      }
      store<f64>(entryOf(tile, row, column), factor);
    }
  }
}

/** Turns a tile below a factorised one into L, and leaves L·D in `scaled`. */
function divideTile(tile: usize, diagonal: usize, scaled: usize): void {
  for (let column: usize = 0; column < 4; column++) {
    const top = v128.load(entryOf(tile, 0, column));
    const low = v128.load(entryOf(tile, 2, column));
    const inverse = v128.load64_splat(entryOf(diagonal, column, column));
    v128.store(entryOf(scaled, 0, column), top);
    v128.store(entryOf(scaled, 2, column), low);
    v128.store(entryOf(tile, 0, column), f64x2.mul(top, inverse));
    v128.store(entryOf(tile, 2, column), f64x2.mul(low, inverse));
    for (let later = column + 1; later < 4; later++) {
      const factor = v128.load64_splat(entryOf(diagonal, later, column));
      subtractPair(entryOf(tile, 0, later), f64x2.mul(top, factor));
      subtractPair(entryOf(tile, 2, later), f64x2.mul(low, factor));
    }
  }
}

/** Finds a strip's part of L in the columns in hand, up to the diagonal. */
function divideStrip(strip: usize): void {
  const start = front.from * TILE;
  const own = front.inPanel(strip) + start;
  const scaled = scaledStrip(strip);
  for (let column = front.from, end = min(front.to, strip + 1); column < end; column++) {
    const done = column * TILE - start;
    const other = front.inPanel(column) + start;
    subtractProduct(own + done, scaled, other, done);
    if (column < strip) divideTile(own + done, other + done, scaled + done);
  }
}

/** Subtracts the columns in hand from all later ones, in the strips `top` to `bottom`. */
function updateStrips(top: usize, bottom: usize): void {
  const bytes = (front.to - front.from) * TILE;
  const wide = front.wide;
  for (let left = front.to; left < bottom; left += PASS)
    for (let strip = max(top, left); strip < bottom; strip++) {
      const panel = front.inPanel(strip);
      const update = front.inUpdate(strip);
      const own = panel + front.from * TILE;
      let scaled = scaledStrip(left);
      for (let column = left, end = min(left + PASS, strip + 1); column < end; column++, scaled += bytes)
        subtractProduct((column < wide ? panel : update) + column * TILE, own, scaled, bytes);
    }
}

function perform(task: usize): void {
  const top = front.to + task * TASK;
  const bottom = min(top + TASK, front.tall);
  if (load<bool>(IS_UPDATING)) updateStrips(top, bottom);
  else for (let strip = top; strip < bottom; strip++) divideStrip(strip);
}

function takeTasks(): void {
  for (let task = claim(); task >= 0; task = claim()) {
    perform(task);
    finish();
  }
}

/** Starts one job for all strips below the columns in hand. `settle` ends it. */
function forStripsBelow(isUpdating: bool): void {
  const below = front.tall - front.to;
  const depth = front.to - front.from;
  const tasks = (below + TASK - 1) / TASK;
  store<bool>(IS_UPDATING, isUpdating);
  if (ASC_FEATURE_THREADS) {
    if ((<u64>below * depth * (isUpdating ? below : depth)) / 2 > WORTH_SHARING) {
      offer(tasks);
      return;
    }
  }
  for (let task: usize = 0; task < tasks; task++) perform(task);
}

export function settle(): void {
  if (ASC_FEATURE_THREADS) {
    takeTasks();
    awaitFinish();
  }
}

/**
 * Works on at most `mostTiles` tile columns at a time, for which `scaled` has room. On return the panel is ready to be
 * copied, while a helper may work on the update until `settle`.
 */
export function eliminate(pivots: usize, scaled: usize, mostTiles: usize): void {
  const blocks = (front.wide + mostTiles - 1) / mostTiles;
  front.scaled = scaled;
  for (let block: usize = 0; block < blocks; block++) {
    settle();
    front.from = (block * front.wide) / blocks;
    front.to = ((block + 1) * front.wide) / blocks;
    for (let strip = front.from; strip < front.to; strip++) {
      divideStrip(strip);
      const count = min<usize>(4, front.width - 4 * strip);
      factoriseTile(front.inPanel(strip) + strip * TILE, pivots + 8 * (front.first + 4 * strip), count);
    }
    forStripsBelow(false);
    settle();
    forStripsBelow(true);
  }
}

/** The whole life of a helper thread. */
export function serve(): void {
  if (ASC_FEATURE_THREADS) while (awaitOffer()) takeTasks();
}
