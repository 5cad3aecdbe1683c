/** Nonlinear functions of rotation become joints with multilinear laws. */
import type { Entry } from "@fixity/editing";
import { FreeNames } from "../names";
import { FUNCTION_MOMENT } from "../units";
import type { Book } from "./book";
import type { Row } from "./row";

type Points = [rotation: number, moment: number][];

const ENDS = ["Free", "Flexible", "Rigid"] as const;
/** In radians: far past any rotation that an analysis accepts. */
const FAR = 1;
/** A law must rise at once and never stand upright, so these multiples of its greatest slope stand for none and for rigid. */
const [SLIGHT, STEEP] = [1e-6, 1e3];

interface Branches {
  name: string;
  hogging: Points;
  sagging: Points;
  falls: boolean;
}

const slopeTo = (points: Points, index: number) => {
  const [before, here] = [points[index - 1] ?? [0, 0], points[index]];
  return (here[1] - before[1]) / (here[0] - before[0]);
};

/** Undefined for a function that never carries a moment. */
function readBranches(row: Row, name: string): Branches | undefined {
  const column = "Rotation function";
  const all = row.pairs(column).map(([rotation, moment]): Points[number] => [rotation, moment * FUNCTION_MOMENT]);
  if (all.some(([rotation], index) => index > 0 && !(rotation - all[index - 1][0] > 1e-12)))
    row.refuse(column, "the rotations must rise from each point to the next");
  if (all.some(([rotation, moment]) => rotation * moment < 0 || (rotation === 0 && moment !== 0)))
    row.refuse(column, "it must pass through 0;0, and each moment must have the sign of its rotation");
  const sides = [all.filter(([rotation]) => rotation < 0).reverse(), all.filter(([rotation]) => rotation > 0)].map(
    (side) => side.map(([rotation, moment]): Points[number] => [Math.abs(rotation), Math.abs(moment)]),
  );
  const ends = [row.word("Negative end", ENDS), row.word("Positive end", ENDS)];
  const steepest = Math.max(0, ...sides.flatMap((side) => side.map((_, index) => slopeTo(side, index))));
  if (steepest === 0)
    return ends.includes("Rigid") ? row.refuse(column, "a rigid end needs a stretch that rises before it") : undefined;

  let falls = false;
  const [hogging, sagging] = sides.map((side, which) => {
    const peak = side.findIndex((_, index) => slopeTo(side, index) < 0);
    falls ||= peak >= 0;
    const points = peak < 0 ? side : side.slice(0, peak);
    const [reach, moment] = points.at(-1) ?? [0, 0];
    const last = points.length ? slopeTo(points, points.length - 1) : slopeTo(sides[1 - which], 0);
    const slope = peak >= 0 ? 0 : { Free: 0, Flexible: last, Rigid: STEEP * steepest }[ends[which]];
    const whole: Points = slope > 0 || !points.length ? [...points, [reach + FAR, moment + slope * FAR]] : points;
    const least = SLIGHT * steepest * whole[0][0];
    const first = whole.find(([, own]) => own > 0)?.[1] ?? least;
    return whole.map(([rotation, own]): Points[number] => [rotation, own || Math.min(least, first)]);
  });
  return { name, hogging, sagging, falls };
}

export class Functions {
  /** Those that a hinge or a support uses. */
  readonly joints = new Map<string, Entry>();
  private readonly rows: Map<string, Row>;
  private readonly made = new Map<string, string | undefined>();
  private readonly ids = new FreeNames(["pinned"]);

  constructor(private readonly book: Book) {
    this.rows = book.named("NonlinearFunction", (row) => row);
  }

  /** The restraint that follows the function named in `column`; with `sign` −1, about the opposite axis. */
  restraint(user: Row, column: string, sign: number): unknown {
    const row = user.refer(column, "nonlinear function", this.rows);
    if (row.word("Type", ["Translation", "Rotation"]) !== "Rotation")
      user.refuse(column, `${JSON.stringify(row.name)} is not a function of rotation`);
    const joint = this.jointFor(row, sign);
    return joint === undefined ? "free" : { joint };
  }

  private jointFor(row: Row, sign: number): string | undefined {
    const key = `${sign} ${row.name}`;
    if (!this.made.has(key)) this.made.set(key, this.make(row, sign));
    return this.made.get(key);
  }

  private make(row: Row, sign: number): string | undefined {
    const { notes, settings } = this.book;
    const branches = readBranches(row, row.name);
    if (!branches) return undefined;
    const { name, falls } = branches;
    const [hogging, sagging] = sign > 0 ? [branches.hogging, branches.sagging] : [branches.sagging, branches.hogging];
    const isOdd = JSON.stringify(hogging) === JSON.stringify(sagging);
    if (isOdd && sign < 0) return this.jointFor(row, 1);
    if (falls) notes.approximated("Nonlinear functions that fall are held level from their peak", name);
    if (settings.system === "Imperial")
      notes.approximated("SAF has no imperial unit for nonlinear functions, so they are read in rad and kNm", name);
    if (!isOdd && !settings.isOurs)
      notes.approximated(
        "SAF leaves the sign of a hinge's moment open. Check these: the positive branch is taken as sagging",
        name,
      );
    notes.converted("Nonlinear functions are joints with multilinear laws", name);
    const id = this.ids.take(sign > 0 ? name : `${name} reversed`);
    const law = (points: Points) => ({ law: "multilinear", points });
    this.joints.set(id, { ...law(hogging), sagging: isOdd ? undefined : law(sagging) });
    this.book.setOrigin("joints", id, row);
    return id;
  }
}
