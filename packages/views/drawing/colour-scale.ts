import { formatNumber } from "@fixity/model";
import { roundDown } from "../numbers";
import { BANDS, type ColourScale } from "./sketch";

/** `edges` rise, and there are at most eight; the last may be Infinity. A value on an edge takes the band below. */
export function bandedScale(title: string, unit: string, edges: number[]): ColourScale {
  const count = edges.length - 1;
  if (count < 1 || count > BANDS.length)
    throw new Error(`A colour scale has 1 to ${BANDS.length} bands, not ${count}.`);
  const bands = Array.from(
    { length: count },
    (_, index) => BANDS[Math.round((index * (BANDS.length - 1)) / (count - 1 || 1))],
  );
  const inner = edges.slice(1, -1);
  const pen = (value: number) =>
    Number.isNaN(value) ? "hue-grey" : bands[inner.filter((edge) => value > edge).length];
  return { title, unit, edges, bands, pen };
}

/** Equal bands with round edges that cover `least` to `greatest`. */
export function evenScale(title: string, unit: string, least: number, greatest: number): ColourScale {
  const span = Math.max(greatest - least, Math.abs(greatest) / 20) || 1;
  for (let width = roundDown(span / BANDS.length); ; width = roundDown(width * 2.6)) {
    const first = Math.floor(least / width);
    const count = Math.max(1, Math.ceil(greatest / width) - first);
    if (count > BANDS.length) continue;
    const edges = Array.from({ length: count + 1 }, (_, index) => Number(((first + index) * width).toPrecision(12)));
    return bandedScale(title, unit, edges);
  }
}

export function bandName({ edges }: ColourScale, index: number): string {
  const [low, high] = [edges[index], edges[index + 1]];
  return high === Infinity ? `over ${formatNumber(low)}` : `${formatNumber(low)}–${formatNumber(high)}`;
}
