import { formatNumber } from "@fixity/model";

/** The greatest magnitude. Spreading a long list into Math.max would overflow the stack. */
export function greatest(values: Iterable<number>): number {
  let found = 0;
  for (const value of values) found = Math.max(found, Math.abs(value));
  return found;
}

/** Inputs are shown in full, less the noise of converting them to SI and back. */
export const formatInput = (value: number) => formatNumber(value, 7);

export function formatFixed(value: number, decimals: number): string {
  const text = value.toFixed(decimals);
  return Math.abs(value) < 1 && Number(text) === 0 ? (0).toFixed(decimals) : text;
}

export const formatDown = (value: number, decimals: number) =>
  formatFixed(Math.floor(value * 10 ** decimals + 1e-6) / 10 ** decimals, decimals);

/** One count of decimals for a whole column, giving its greatest value four figures, so that the points line up. */
export function columnFormat(values: Iterable<number>): (value: number) => string {
  const size = greatest(values);
  if (size < 1e-3 || size >= 1e9) return (value) => formatNumber(value);
  const decimals = Math.max(size < 1e4 ? 1 : 0, 3 - Math.floor(Math.log10(size)));
  return (value) => formatFixed(value, decimals);
}

/** The greatest of 1, 2, 5, 10, 20, … that does not pass `value`. */
export function roundDown(value: number): number {
  const decade = 10 ** Math.floor(Math.log10(value));
  return ([5, 2].find((digit) => digit * decade <= value) ?? 1) * decade;
}

const COUNT = new Intl.NumberFormat("en");

export const counted = (count: number, noun: string, plural = `${noun}s`) =>
  `${COUNT.format(count)} ${count === 1 ? noun : plural}`;

export const formatPercent = (share: number) => `${formatFixed(share * 100, 1)} %`;

/** Round ticks that enclose the range. */
export function ticksOver([low, high]: [number, number], wanted: number): number[] {
  const step = roundDown(((high - low || Math.abs(high) || 1) / wanted) * 1.6);
  const [first, last] = [Math.floor(low / step + 1e-9), Math.ceil(high / step - 1e-9)];
  return Array.from({ length: Math.max(last - first, 1) + 1 }, (_, index) =>
    Number(((first + index) * step).toPrecision(12)),
  );
}
