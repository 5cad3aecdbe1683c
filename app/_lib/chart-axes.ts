import { roundDown } from "@/packages/views/numbers";

export const AXIS = { stroke: "var(--color-edge)", tick: { fill: "var(--color-muted)", fontSize: 11 }, tickSize: 4 };

/** Round ticks that enclose the range. */
export function ticksOver([low, high]: [number, number], wanted: number): number[] {
  const step = roundDown(((high - low || Math.abs(high) || 1) / wanted) * 1.6);
  const [first, last] = [Math.floor(low / step + 1e-9), Math.ceil(high / step - 1e-9)];
  return Array.from({ length: Math.max(last - first, 1) + 1 }, (_, index) =>
    Number(((first + index) * step).toPrecision(12)),
  );
}
