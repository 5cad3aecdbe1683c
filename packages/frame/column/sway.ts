/** Tells a braced column from one that the frame holds up by bending. */
import { bendingAxes, dot, isPlainTie, lookUp, scale } from "@fixity/model";
import type { Member, Model } from "@fixity/model";
import { largestSize, remembered } from "@fixity/numerics";
import { axialRigidity, bendingRigidity, PLANES } from "../member/rigidity";
import type { Axis } from "../member/rigidity";
import { prepareStructure } from "../structure";
import type { Structure } from "../structure";
import { mapMembers, mapRestraints, spring } from "../variants";
import { flexibility, leastFlexibility } from "./probe";
import type { Probe } from "./probe";
import { isColumn } from "./sub-frame";

/** A member this many times stiffer in bending than the column is a core: it braces, and is not part of the frame. */
const CORE = 50;
/** EN 1993-1-8:2005 5.2.2.5: bracing takes away at least 80 % of the sway. */
const BRACED = 5;
/** Fewer than this are quicker to probe one by one. */
const FEW_COLUMNS = 4;
const NUDGE = 0.01;

type OfColumn<Value> = (column: Member, axis: Axis) => Value;

function onceEach<Value>(find: OfColumn<Value>): OfColumn<Value> {
  const known = remembered((column: Member) => remembered((axis: Axis) => find(column, axis)));
  return (column, axis) => known(column)(axis);
}

function shearingPair(member: Member, axis: Axis): Probe[] {
  const direction = member.axes[PLANES[axis].across];
  return [
    { node: member.to, kind: "force", direction },
    { node: member.from, kind: "force", direction: scale(direction, -1) },
  ];
}

/** The force that shifts one end of the member sideways past the other by a unit length. */
export const swayStiffness = (structure: Structure, member: Member, axis: Axis) =>
  1 / Math.abs(flexibility(structure, shearingPair(member, axis)));

/** Never below `swayStiffness`. It takes one solution for all the columns of a storey, which mostly sway together. */
function swayStiffnessBound(structure: Structure, columns: readonly Member[]): OfColumn<number> {
  const { nodes, plane } = structure.model;
  const storeyOf = (column: Member, axis: Axis) =>
    [lookUp(nodes, column.from)[2], ...column.axes[PLANES[axis].across]].join();
  const storeys = new Map<string, { pairs: Probe[]; least?: ReturnType<typeof leastFlexibility> }>();
  for (const column of columns)
    for (const axis of bendingAxes(column, plane)) {
      const key = storeyOf(column, axis);
      if (!storeys.has(key)) storeys.set(key, { pairs: [] });
      lookUp(storeys, key).pairs.push(...shearingPair(column, axis));
    }
  return (column, axis) => {
    const storey = lookUp(storeys, storeyOf(column, axis));
    if (storey.pairs.length < 2 * FEW_COLUMNS) return Infinity;
    storey.least ??= leastFlexibility(structure, storey.pairs);
    return 1 / storey.least(shearingPair(column, axis));
  };
}

const greatestRigidity = (member: Member, plane: boolean) =>
  Math.max(...bendingAxes(member, plane).map((axis) => bendingRigidity(member, axis)));

/** The most that bending can give against sway in the column's storey: Σ 12EI/L³ over the members that cross it. */
function frameActions(model: Model): OfColumn<number> {
  const bending = [...model.members.values()]
    .filter((member) => !isPlainTie(member, model.plane))
    .map((member) => ({
      member,
      ends: [member.from, member.to].map((node) => lookUp(model.nodes, node)),
      rigidity: greatestRigidity(member, model.plane),
    }));
  // The columns of a storey are mostly alike, and share their sum.
  const sums = new Map<string, number>();
  return onceEach((column, axis) => {
    const [up] = column.axes;
    const middle = dot(lookUp(model.nodes, column.from), up) + column.length / 2;
    const core = CORE * bendingRigidity(column, axis);
    const key = [...up, middle, core].join();
    let sum = sums.get(key);
    if (sum === undefined) {
      sum = 0;
      for (const { member, ends, rigidity } of bending)
        if (rigidity <= core && (dot(ends[0], up) - middle) * (dot(ends[1], up) - middle) <= 0)
          sum += (12 * rigidity) / member.length ** 3;
      sums.set(key, sum);
    }
    const own = greatestRigidity(column, model.plane);
    return own > core ? sum + (12 * own) / column.length ** 3 : sum;
  });
}

/** Every member but the cores, and every rotational spring, `by` times as stiff in bending. */
function withStifferFrame(model: Model, by: number): Model {
  const uprights = [...model.members.values()].filter(isColumn);
  const rigidities = uprights.map((column) => greatestRigidity(column, model.plane)).sort((a, b) => a - b);
  const core = CORE * rigidities[Math.floor((rigidities.length - 1) / 2)];
  const sprung = mapRestraints(model, (restraint, component) =>
    component > 2 && restraint.kind === "spring" ? spring(by * restraint.stiffness) : restraint,
  );
  return mapMembers(sprung, (member) => {
    if (isColumn(member) && greatestRigidity(member, model.plane) > core) return member;
    const { Iy, Iz, It } = member.section;
    return { ...member, section: { ...member.section, Iy: Iy && by * Iy, Iz: Iz && by * Iz, It: It && by * It } };
  });
}

/** Whether there is bracing, and it is stiff enough to leave the frame's bending a fifth of the sway force at most. */
export function bracingTest(model: Model, columns: readonly Member[]): OfColumn<boolean> {
  const frameAction = frameActions(model);
  const hasBracing = bracingPathTest(model, columns, frameAction);
  let real: Structure | undefined;
  let stiffer: Structure | undefined;
  function isStiffEnough(column: Member, axis: Axis) {
    const stiffness = swayStiffness((real ??= prepareStructure(model)), column, axis);
    if (stiffness >= BRACED * frameAction(column, axis)) return true;
    // Stiffening the frame alone raises the whole by the frame's share in it.
    stiffer ??= prepareStructure(withStifferFrame(model, 1 + NUDGE));
    return (swayStiffness(stiffer, column, axis) / stiffness - 1) / NUDGE <= 1 / BRACED;
  }
  return onceEach((column, axis) => hasBracing(column, axis) && isStiffEnough(column, axis));
}

/**
 * Whether there is bracing at all, however soft. Judged with members and support springs made all but inextensible,
 * so that the stretching of beams on the way to it does not hide it. `model` is linear.
 */
export function bracingPathTest(
  model: Model,
  columns: readonly Member[],
  frameAction = frameActions(model),
): OfColumn<boolean> {
  const actions = columns.flatMap((column) =>
    bendingAxes(column, model.plane).map((axis) => frameAction(column, axis)),
  );
  const stiff = 1e4 * largestSize(actions);
  const propped = mapRestraints(model, (restraint, component, place) =>
    "node" in place && component < 3 && restraint.kind === "spring"
      ? spring(Math.max(stiff, restraint.stiffness))
      : restraint,
  );
  const structure = prepareStructure(
    mapMembers(propped, (member) => {
      const gain = Math.max(1, (stiff * member.length) / axialRigidity(member));
      return { ...member, section: { ...member.section, A: gain * (member.section.A ?? NaN) } };
    }),
  );
  const stiffest = swayStiffnessBound(structure, columns);
  return (column, axis) => {
    const slides = [column.start, column.end].some((end) => end[PLANES[axis].across].kind === "free");
    const needed = BRACED * frameAction(column, axis);
    return !slides && stiffest(column, axis) >= needed && swayStiffness(structure, column, axis) >= needed;
  };
}
