/** Values between a result's stations. Everything is in the result's own units. */
import type { MemberResult, MemberShape, SectionForces } from "@fixity/engine";
import type { Vector } from "@fixity/model";

export type Force = keyof SectionForces;
type Stations = MemberResult["stations"];

/** Each moment with its derivative. */
const BENDING: Partial<Record<Force, [Force, Force]>> = {
  My: ["My", "Vz"],
  Vz: ["My", "Vz"],
  Mz: ["Mz", "Vy"],
  Vy: ["Mz", "Vy"],
};

/** Of the length. Stations have six figures, so across a shorter gap their differences are noise. */
const SHORTEST = 0.01;

/** The station that begins the stretch which holds `at`. */
function stretchAt(x: number[], at: number): number {
  let index = Math.max(0, x.length - 2);
  while (index > 0 && !(x[index] <= at && x[index + 1] > x[index])) index--;
  return index;
}

/**
 * Moment and shear follow the cubic that both stations' moments and shears fix, which is exact in first order under
 * uniform and trapezoidal loads. Axial force and torsion are joined by straight lines.
 */
export function forceAt(stations: Stations, force: Force, at: number): number {
  const { x } = stations;
  const i = stretchAt(x, at);
  const h = x[i + 1] - x[i];
  const t = Math.min(1, Math.max(0, (at - x[i]) / h));
  const pair = BENDING[force];
  if (!pair || h < SHORTEST * x[x.length - 1]) return stations[force][i] * (1 - t) + stations[force][i + 1] * t;
  const M = stations[pair[0]];
  const V = stations[pair[1]];
  const chord = (M[i + 1] - M[i]) / h;
  const a = V[i] - chord;
  const b = V[i + 1] - chord;
  if (force === pair[0]) return M[i] * (1 - t) + M[i + 1] * t + h * t * (1 - t) * (a * (1 - t) - b * t);
  return V[i] * (1 - t) + V[i + 1] * t - 3 * t * (1 - t) * (a + b);
}

/** The cubic through the four nearest stations. */
export function movementAt({ x, ux, uy, uz }: MemberShape, at: number): Vector {
  const near: number[] = [];
  const byDistance = x.map((_, index) => index).sort((a, b) => Math.abs(x[a] - at) - Math.abs(x[b] - at));
  for (const index of byDistance)
    if (near.length < 4 && near.every((other) => Math.abs(x[other] - x[index]) > SHORTEST * x[x.length - 1]))
      near.push(index);
  const weights = near.map((i) => near.reduce((w, j) => (i === j ? w : (w * (at - x[j])) / (x[i] - x[j])), 1));
  const blend = (values: number[]) => near.reduce((sum, index, k) => sum + weights[k] * values[index], 0);
  return [blend(ux), blend(uy), blend(uz)];
}

/** A place along a member. It has an `index` if it is one of the stations. */
export interface Place {
  x: number;
  index?: number;
}

/** The stations, with even steps added between them until there are about `intervals` stretches. */
export function placesAlong(x: number[], intervals: number): Place[] {
  const longest = x[x.length - 1] / intervals;
  const places: Place[] = [];
  x.forEach((start, index) => {
    const gap = index + 1 < x.length ? x[index + 1] - start : 0;
    const steps = Math.round(gap / longest);
    places.push({ x: start, index });
    for (let k = 1; k < steps; k++) places.push({ x: start + (gap * k) / steps });
  });
  return places;
}

/** How finely to draw each of so many members. */
export const intervalsToDraw = (members: number) => (members <= 600 ? 16 : 1);

export const forceAtPlace = (stations: Stations, force: Force, { x, index }: Place) =>
  index === undefined ? forceAt(stations, force, x) : stations[force][index];

export const movementAtPlace = (shape: MemberShape, { x, index }: Place): Vector =>
  index === undefined ? movementAt(shape, x) : [shape.ux[index], shape.uy[index], shape.uz[index]];

/** The station within `reach` of `at` (both sides of it at a jump), or else the place itself. */
export function placesNear(x: number[], at: number, reach: number): Place[] {
  const nearest = x.reduce((a, b) => (Math.abs(b - at) < Math.abs(a - at) ? b : a));
  if (Math.abs(nearest - at) > reach) return [{ x: at }];
  return x.flatMap((place, index) => (place === nearest ? [{ x: place, index }] : []));
}

/** "= 12.5", "≈ 12.5" between stations, or "= 12.5 to -3.0" across a jump. */
export const sayAt = (places: Place[], textOf: (place: Place) => string) =>
  `${places[0].index === undefined ? "≈" : "="} ${[...new Set(places.map(textOf))].join(" to ")}`;

/** Of the length: a pointer this near to a station reads the station. */
export const POINTER_REACH = 0.008;
