import type { Progress } from "@fixity/frame";
import { DIMENSIONS } from "@fixity/model";
import type { Wall } from "@fixity/model";
import {
  DRIFT_LIMIT,
  eeep,
  eventsOf,
  indicativeFor,
  kappaOf,
  LEFT_OUT,
  peakPoint,
  pushoverFinding,
  shiftOf,
  strengthLost,
  thinned,
} from "@fixity/walls";
import type { CurvePoint, Pushover, WallPoint } from "@fixity/walls";
import type { Context } from "../context";
import type { PushoverFrame, PushoverResult } from "../wall-pushover-result";
import { pushoverOf } from "./known-pushovers";

export function curveIn(context: Context): (curve: readonly CurvePoint[]) => [number, number][] {
  const [toLength, toForce] = [context.converter(DIMENSIONS.length), context.converter(DIMENSIONS.force)];
  return (curve) => curve.map(([at, force]) => [toLength(at), toForce(force)]);
}

/** About this many screws' states are kept for playing back. */
const STATES = 12_000;
const FEWEST_FRAMES = 12;
/** In metres, between the drawn points of a member. */
const DRAWN_EVERY = 0.25;

function framesOf(context: Context, { mesh, steps, limit }: Pushover): PushoverFrame[] {
  const convert = context.converter(DIMENSIONS.length, 1e-7);
  const toLength = (metres: number) => Number(convert(metres).toPrecision(4));
  const members = mesh.layout.members.map(({ from, to }, member) => {
    const count = Math.ceil(Math.hypot(to[0] - from[0], to[1] - from[1]) / DRAWN_EVERY);
    const along = (k: number, index: number) => from[k] + ((to[k] - from[k]) * index) / count;
    return Array.from({ length: count + 1 }, (_, index) => mesh.tapOf(member, [along(0, index), along(1, index)]));
  });
  const sheets = mesh.layout.sheets.map(({ left, right, bottom, top }, sheet) =>
    [left, right, right, left].map((x, corner) => mesh.membranes[sheet].tapAt(x, corner < 2 ? bottom : top)),
  );
  const last = steps.length - 1;
  const count = Math.max(FEWEST_FRAMES, Math.min(last, Math.round(STATES / mesh.screws.length)));
  const kept = new Set([...Array.from({ length: count + 1 }, (_, at) => Math.round((at * last) / count)), limit]);
  return [...kept]
    .sort((a, b) => a - b)
    .map((step) => {
      const { x, slips, yielded } = steps[step];
      const shifts = (taps: (typeof members)[number]) =>
        taps.map((tap) => shiftOf(tap, x)).map(([along, up]): [number, number] => [toLength(along), toLength(up)]);
      return {
        ...{ step, members: members.map(shifts), sheets: sheets.map(shifts) },
        slips: Array.from(slips, toLength),
        yielded: Array.from(yielded, (part) => Math.round(100 * part) / 100),
      };
    });
}

function resultOf(context: Context, pushover: Pushover): PushoverResult {
  const { mesh, steps, curve, limit, ending } = pushover;
  const { wall, layout, fastenings } = mesh;
  const [toLength, toForce] = [context.converter(DIMENSIONS.length), context.converter(DIMENSIONS.force)];
  const toPoint = ([x, y]: WallPoint): WallPoint => [toLength(x), toLength(y)];
  const toCurve = curveIn(context);
  const [[displacement, force]] = toCurve([peakPoint(curve)]);
  const { ductility, hasFallen } = eeep(curve);
  return {
    ...{ curve: toCurve(curve), limitStep: limit, driftLimit: toLength(DRIFT_LIMIT * wall.height) },
    ...{ peak: { force, displacement }, ductility, hasFallen, ending },
    ...{ kappa: kappaOf(wall) ?? null, indicative: indicativeFor(mesh), leftOut: LEFT_OUT },
    chordCompression: toForce(Math.max(...steps.slice(0, limit + 1).map((step) => step.chordCompression))),
    events: eventsOf(pushover).map(({ at, ...event }) => ({ ...event, ...(at && { at: toPoint(at) }) })),
    connections: fastenings.map(({ connection, basis, law: { curve: own, strength, slipAtPeak, damage } }) => ({
      ...{ connection, basis, strength: toForce(strength), slipAtPeak: toLength(slipAtPeak) },
      curve: toCurve(thinned(own, 200)),
      damageLaw: damage ? { ...damage, onset: toLength(damage.onset), failure: toLength(damage.failure) } : null,
    })),
    screws: mesh.screws.map(({ fastening, at, member = null, sheet = null }, index) => ({
      ...{ at: toPoint(at), law: fastenings.indexOf(fastening), member, sheet },
      slip: toLength(steps[limit].slips[index]),
      damage: strengthLost(fastening.law, steps[limit].slips[index]),
    })),
    members: layout.members.map(({ role, from, to }) => ({ role, from: toPoint(from), to: toPoint(to) })),
    sheets: layout.sheets.map((sheet) => {
      const [left, right, bottom, top] = [sheet.left, sheet.right, sheet.bottom, sheet.top].map(toLength);
      return { left, right, bottom, top };
    }),
    direction: mesh.sense > 0 ? "right" : "left",
    otherWay: pushover.otherWay === undefined ? null : toForce(pushover.otherWay),
    hasStraps: wall.straps !== undefined,
    frames: framesOf(context, pushover),
    solver: {
      ...{ unknowns: mesh.unknowns.sizes.reduce((sum, size) => sum + size), tracks: mesh.tracks },
      elementSize: toLength(mesh.elementSize),
      residual: Math.max(...steps.map(({ residual }) => residual)),
    },
  };
}

export function solveByFiniteElements(
  context: Context,
  wall: Wall,
  { refinement }: { refinement: number },
  progress: Progress,
) {
  const pushover = pushoverOf(wall, progress, refinement);
  return { finding: pushoverFinding(pushover), solution: { pushover: resultOf(context, pushover) } };
}
