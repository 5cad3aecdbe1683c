/** Forces, moments and warming along members. */
import type { Entry } from "@fixity/editing";
import { add, cross, norm, scale, subtract, toGlobal, toLocal, type Vector } from "@fixity/model";
import { partsOf } from "../axes";
import { distanceOn, type Line } from "./lines";
import { inOurAxes, isLocal, loadedLine, pointLoads, readLoads, sizeIn, type Frame } from "./loading";
import type { Piece } from "./pieces";
import type { Row } from "./row";

/** Gauss's points on each quarter. They give a linear load's effect on the member's ends exactly. */
const SHARES = [0, 1, 2, 3].flatMap((quarter) => [-1, 1].map((side) => (quarter + 0.5 + side / Math.sqrt(12)) / 4));

/** What lies on one piece: from and to along the line, and how far each is from Value 1 towards Value 2. */
interface Stretch {
  piece: Piece;
  ends: [number, number];
  shares: [number, number];
}

function stretchesOf(row: Row, line: Line, pieces: Piece[]): Stretch[] {
  const isWhole = ["Start point", "End point", "Origin"].every((column) => row.text(column) === undefined);
  const [first, last] = isWhole
    ? [0, line.length]
    : ["Start point", "End point"].map((at) => distanceOn(line, row, at));
  if (Math.abs(last - first) < 2e-6 * line.length) row.refuse("End point", "is at the start point");
  return pieces.flatMap((piece): Stretch[] => {
    const [from, to] = [Math.max(Math.min(first, last), piece.from), Math.min(Math.max(first, last), piece.to)];
    if (to - from < 2e-6 * (piece.to - piece.from)) return [];
    return [{ piece, ends: [from, to], shares: [(from - first) / (last - first), (to - first) / (last - first)] }];
  });
}

const between = ([first, last]: Vector[], share: number) => add(first, scale(subtract(last, first), share));

/** A moment for each unit of length, in our local axes at both ends of the stretch. */
function steppedMoments({ piece, ends: [from, to] }: Stretch, moments: Vector[]): Entry[] {
  const reach = ((to - from) * piece.stretch) / SHARES.length;
  return SHARES.flatMap((share) =>
    pointLoads(piece, from + share * (to - from), "moment", scale(between(moments, share), reach), true),
  );
}

function lineForces({ piece, ends }: Stretch, sizes: Vector[], axes: string | undefined): Entry[] {
  const [from, to] = ends.map((at) => (at - piece.from) * piece.stretch);
  const used = new Set(sizes.flatMap((size) => partsOf(size).map(([axis]) => axis)));
  return [...used].sort().map((axis) => ({
    member: piece.id,
    direction: "xyz"[axis],
    q: sizes[0][axis] === sizes[1][axis] ? sizes[0][axis] : sizes.map((size) => size[axis]),
    from: ends[0] - piece.from > 1e-9 ? from : undefined,
    to: piece.to - ends[1] > 1e-9 ? to : undefined,
    axes,
  }));
}

/** A projected load's share for each unit of true length, part by part. */
const perLength = (global: Vector, { axes: [x] }: Piece) =>
  global.map((part, axis) => part * Math.sqrt(Math.max(0, 1 - x[axis] ** 2))) as Vector;

function distributed(frame: Frame, row: Row, kind: "force" | "moment"): Entry[] | undefined {
  const { book } = frame;
  const loaded = loadedLine(frame, row);
  if (!loaded) return undefined;
  const { line, pieces } = loaded;
  if (row.word("Extent", ["Full", "Span"], "Full") === "Span" && pieces.length > 1)
    return void book.notes.lost("Loads on one span of a member, since SAF does not say which", row.name);
  const isUniform = row.word("Distribution", ["Uniform", "Trapez"]) === "Uniform";
  const given = [1, isUniform ? 1 : 2].map((count) =>
    sizeIn(row, `Value ${count}`, kind === "force" ? `Vector ${count}(X;Y;Z)` : undefined),
  );
  const local = isLocal(row);
  const isProjected = row.word("Location", ["Length", "Projection"], "Length") === "Projection";
  if (isProjected && local) row.refuse("Location", 'a load in local axes must be on its "Length"');
  if (isProjected && given.some((size) => partsOf(size).length > 1))
    book.notes.approximated("Each part of a projected vector is projected square to its own axis", row.name);
  const arm: Vector = [0, row.number("Eccentricity ey") ?? 0, row.number("Eccentricity ez") ?? 0];
  if (kind === "moment" || norm(arm) > 0)
    book.notes.approximated(
      "Moments along a member, as of an eccentric load, act at eight points: end forces are exact, diagrams stepped",
      row.name,
    );

  return stretchesOf(row, line, pieces).flatMap((stretch) => {
    const { piece, shares } = stretch;
    const sizes = shares.map((share) => inOurAxes(book, piece, between(given, share), local));
    const inLocal = sizes.map((size) =>
      local ? size : toLocal(piece.axes, isProjected ? perLength(size, piece) : size),
    );
    if (kind === "moment") return steppedMoments(stretch, inLocal);
    const lever = toLocal(piece.axes, toGlobal(piece.fileAxes, arm));
    const turning = inLocal.map((size) => cross(lever, size));
    return [
      ...lineForces(stretch, sizes, local ? "local" : isProjected ? "projected" : undefined),
      ...steppedMoments(stretch, turning),
    ];
  });
}

function linearWarming({ book }: Frame, row: Row, { section: { drawing } }: Line) {
  const [top, bottom, left, right] = ["TempT", "TempB", "TempL", "TempR"].map((column) => row.needNumber(column));
  const isNear = (a: number, b: number) => Math.abs(a - b) < 1e-6;
  const isUpright = drawing !== undefined && drawing.turn === 0 && book.settings.stance.up[2] === 1;
  if (!isNear(left, right) || (!isNear(top, bottom) && !isUpright))
    book.notes.lost(
      "Temperatures that vary across a member's width, or over a section of unknown depth or stance",
      row.name,
    );
  if (!isNear(top + bottom, left + right))
    book.notes.approximated("Where the four faces disagree, the warming is their mean", row.name);
  const mean = (top + bottom + left + right) / 4;
  if (!isUpright) return { temperature: mean, gradient: 0 };
  const gradient = (bottom - top) / (drawing.top + drawing.bottom);
  return { temperature: mean + (gradient * (drawing.top - drawing.bottom)) / 2, gradient };
}

function warming(frame: Frame, row: Row): Entry[] | undefined {
  const loaded = loadedLine(frame, row);
  if (!loaded) return undefined;
  const { temperature, gradient } =
    row.word("Variation", ["Constant", "Linear"]) === "Constant"
      ? { temperature: row.needNumber("deltaT"), gradient: 0 }
      : linearWarming(frame, row, loaded.line);
  return stretchesOf(row, loaded.line, loaded.pieces).map(({ piece, ends }) => {
    // The member lengthens as much either way, so its forces are the same.
    const share = (ends[1] - ends[0]) / (piece.to - piece.from);
    if (gradient !== 0 && share < 1 - 1e-6)
      frame.book.notes.approximated("A temperature gradient over part of a member is spread over all of it", row.name);
    const mean = Math.round(temperature * share * 1e9) / 1e9;
    return { member: piece.id, temperature: mean, gradient: gradient * share || undefined };
  });
}

export const readLineLoads = (frame: Frame) =>
  readLoads(frame, "StructuralCurveAction", (row) => distributed(frame, row, "force")) +
  readLoads(frame, "StructuralCurveMoment", (row) => distributed(frame, row, "moment")) +
  readLoads(frame, "StructuralCurveActionThermal", (row) => warming(frame, row));
