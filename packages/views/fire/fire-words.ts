import { formatDown } from "../numbers";

export const CURVE_NAMES = {
  iso834: "standard (ISO 834)",
  external: "external",
  hydrocarbon: "hydrocarbon",
  parametric: "parametric",
  table: "own table",
  none: "even warming",
};

/** Rounded down, as verdicts are. */
export const sayTime = (minutes: number) => `${formatDown(minutes, 1)} min`;

export const sayLimit = (time: number | null, temperature: number) =>
  `${time === null ? "" : `${sayTime(time)}, `}${Math.floor(temperature + 1e-6)}\u00a0°C`;
