import { percentile } from "./percentile";

/** To two decimals, for a table. */
export const short = (value: number) => Number(value.toFixed(2));

export async function medianSeconds(work: () => unknown, repeats: number): Promise<number> {
  const times: number[] = [];
  for (let repeat = 0; repeat < repeats; repeat++) {
    const start = performance.now();
    await work();
    times.push((performance.now() - start) / 1000);
  }
  return percentile(times, 0.5);
}
