/** A member's own loads as functions of ξ = x/L. */
import type { Load, Member } from "@fixity/model";
import { Piecewise } from "@fixity/numerics";

/** A model's load, or a free strain such as fire gives. */
export type FrameLoad = Load | { kind: "strain"; member: string; strain: number };

export interface MemberLoads {
  distributed: Extract<Load, { kind: "distributed" }>[];
  points: Extract<Load, { kind: "point" }>[];
  strain: number;
  /** Free curvature about local y, sagging positive. */
  curvature: number;
  /** For each axis of bending, in place of the loads above: one of any shape, and the forces at the mesh's breaks. */
  shaped?: Partial<Record<"y" | "z", { spread: Piecewise; forces: number[] }>>;
}

const noLoads = (): MemberLoads => ({ distributed: [], points: [], strain: 0, curvature: 0 });
export const UNLOADED: Readonly<MemberLoads> = noLoads();

export function groupByMember(loads: readonly FrameLoad[], members: ReadonlyMap<string, Member>) {
  const groups = new Map<string, MemberLoads>();
  for (const load of loads) {
    if (!("member" in load)) continue;
    let group = groups.get(load.member);
    if (!group) groups.set(load.member, (group = noLoads()));
    // An array that is pushed to reserves room for 17, and most members have one load.
    if (load.kind === "distributed" && group.distributed.length === 0) group.distributed = [load];
    else if (load.kind === "distributed") group.distributed.push(load);
    else if (load.kind === "point") group.points.push(load);
    else if (load.kind === "strain") group.strain += load.strain;
    else {
      const alpha = members.get(load.member)?.material.alpha ?? NaN;
      group.strain += alpha * load.temperature;
      group.curvature += alpha * load.gradient;
    }
  }
  return groups;
}

export const WHOLE: readonly number[] = [0, 1];

/** 0, 1 and the given points between, rising, with those that nearly coincide merged. */
export function mergeBreaks(points: readonly number[], closest = 1e-9): readonly number[] {
  const inner = points.filter((at) => at > closest && at < 1 - closest).sort((a, b) => a - b);
  if (inner.length === 0) return WHOLE;
  return [0, ...inner.filter((at, index) => index === 0 || at - inner[index - 1] > closest), 1];
}

/** Whether any load has this local component. */
export function isLoadedAlong({ distributed, points }: MemberLoads, component: number): boolean {
  for (let index = 0; component < 3 && index < distributed.length; index++)
    if (distributed[index].q[0][component] || distributed[index].q[1][component]) return true;
  return points.length > 0 && points.some((load) => pointAction(load, component));
}

/** Where the loads start, stop or stand; only those that have `component`, if given. */
export function loadBreaks(
  { distributed, points }: MemberLoads,
  length: number,
  component?: number,
): readonly number[] {
  const places: number[] = [];
  for (const { from, to, q } of distributed)
    if ((from > 0 || to < length) && (component === undefined || q[0][component] || q[1][component]))
      places.push(from / length, to / length);
  for (const load of points) if (component === undefined || pointAction(load, component)) places.push(load.at / length);
  return places.length ? mergeBreaks(places) : WHOLE;
}

const pointAction = ({ force, moment }: MemberLoads["points"][number], component: number) =>
  component < 3 ? force[component] : moment[component - 3];

/** The point forces or couples of one local component, summed at each break. */
export function pointActions(loads: MemberLoads, length: number, breaks: readonly number[], component: number, by = 1) {
  const sums = breaks.map(() => 0);
  for (const load of loads.points) {
    const gaps = breaks.map((at) => Math.abs(at - load.at / length));
    sums[gaps.indexOf(Math.min(...gaps))] += by * pointAction(load, component);
  }
  return sums;
}

/** Load per unit length in one local component. */
export function intensity(loads: MemberLoads, length: number, breaks: readonly number[], component: number): Piecewise {
  const pieces = new Array<number[]>(breaks.length - 1);
  for (let index = 0; index < pieces.length; index++) {
    const end = breaks[index + 1];
    const middle = (length * (breaks[index] + end)) / 2;
    let mean = 0;
    let rise = 0;
    for (const { from, to, q } of loads.distributed) {
      if (component >= 3 || middle < from || middle > to) continue;
      const slope = (q[1][component] - q[0][component]) / (to - from);
      mean += q[0][component] + slope * (middle - from);
      rise += slope * (length * end - middle);
    }
    pieces[index] = rise ? [mean, rise] : [mean];
  }
  return new Piecewise(breaks, pieces);
}

export interface BarLoads {
  /** The axial force or torque less its mean. */
  variation: Piecewise;
  /** The load's shares at the two ends, and the part of each that stands right on that end. */
  shares: [number, number];
  atEnds: [number, number];
}

export const NO_BAR_LOADS: BarLoads = { variation: Piecewise.constant(WHOLE, 0), shares: [0, 0], atEnds: [0, 0] };

/** For the axial force (component 0) or the torque (3). */
export function barLoads(loads: MemberLoads, length: number, component: 0 | 3): BarLoads {
  if (!isLoadedAlong(loads, component)) return NO_BAR_LOADS;
  const breaks = loadBreaks(loads, length, component);
  const points = pointActions(loads, length, breaks, component);
  const passed = intensity(loads, length, breaks, component).integral(length, 0, points);
  const mean = passed.integral().last;
  const atEnds: [number, number] = [points[0], points[points.length - 1]];
  return { variation: passed.scaled(-1, mean), shares: [mean, passed.last + atEnds[1] - mean], atEnds };
}
