/** The CUREE protocol, as recalled from ASTM E2126, method C. */

/** The reference displacement, over that at which a monotonic curve has fallen to 0.8 of its peak. */
export const CUREE_REFERENCE = 0.6;
const TRAILING = 0.75;
/** The leading amplitude over the reference, then the numbers of leading and of trailing cycles. */
const GROUPS = [
  [0.05, 6, 0],
  [0.075, 1, 6],
  [0.1, 1, 6],
  [0.2, 1, 3],
  [0.3, 1, 3],
  [0.4, 1, 2],
  [0.7, 1, 2],
];

/** Each cycle's amplitude, through the group whose leading cycle is `last` times the reference. */
export function cureeAmplitudes(reference: number, last: number): number[] {
  const groups = [...GROUPS];
  for (let size = 1; size <= last; size += 0.5) groups.push([size, 1, 2]);
  return groups
    .filter(([size]) => size <= last)
    .flatMap(([size, leading, trailing]) => [
      ...Array<number>(leading).fill(size * reference),
      ...Array<number>(trailing).fill(TRAILING * size * reference),
    ]);
}
