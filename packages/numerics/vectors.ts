export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** target += by · source */
export function addScaled(target: Float64Array, by: number, source: Float64Array): Float64Array {
  for (let i = 0; i < target.length; i++) target[i] += by * source[i];
  return target;
}

/** a + by · b, as a new vector. */
export const plusScaled = (a: Float64Array, by: number, b: Float64Array) => addScaled(a.slice(), by, b);

export function largestSize(values: Iterable<number>): number {
  let largest = 0;
  const list = values instanceof Float64Array || Array.isArray(values) ? values : [...values];
  for (let i = 0; i < list.length; i++) largest = Math.max(largest, Math.abs(list[i]));
  return largest;
}

/** Repeatable values in (-1, 1), by Marsaglia's xorshift, so that a model always gives the same digits. */
export function randomVector(size: number, seed: number): Float64Array {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  const values = new Float64Array(size);
  for (let i = 0; i < size; i++) {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    values[i] = state / 2 ** 31;
  }
  return values;
}
