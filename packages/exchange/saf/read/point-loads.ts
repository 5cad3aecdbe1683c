/** Forces and moments at nodes and at points of members, and movements of supports. */
import type { Entry } from "@fixity/editing";
import { ACTIONS, COMPONENTS, toGlobal, toLocal } from "@fixity/model";
import { along, partsOf } from "../axes";
import { distanceOn } from "./lines";
import { inOurAxes, isLocal, loadedLine, pointLoads, readLoads, sizeIn, type Frame } from "./loading";
import type { Row } from "./row";

const MOST_REPEATS = 200;

function atPoint(frame: Frame, row: Row, kind: "force" | "moment"): Entry[] | undefined {
  const { book, nodes, joined } = frame;
  const size = sizeIn(row, "Value", kind === "force" ? "Vector (X;Y;Z)" : undefined);
  if (row.word("Force action", ["In node", "On beam", "On rib"]) === "In node") {
    row.refer("Reference node", "node", nodes);
    const node = row.needText("Reference node");
    if (!joined.has(node)) return void book.notes.lost("Loads at nodes that no member meets", row.name);
    const parts = partsOf(book.upright(size)).map(([axis, value]) => [
      ACTIONS[axis + (kind === "force" ? 0 : 3)],
      value,
    ]);
    return parts.length ? [{ node, ...Object.fromEntries(parts) }] : [];
  }

  const loaded = loadedLine(frame, row, "Reference member");
  if (!loaded) return undefined;
  const { line, pieces } = loaded;
  const repeats = row.bare("Repeat (n)") || 1;
  if (!Number.isInteger(repeats) || repeats < 1 || repeats > MOST_REPEATS)
    row.refuse("Repeat (n)", `must be a whole number from 1 to ${MOST_REPEATS}`);
  const isRelative = row.word("Coordinate definition", ["Absolute", "Relative"]) === "Relative";
  const step = repeats === 1 ? 0 : isRelative ? (row.bare("Delta x") ?? NaN) * line.length : row.needNumber("Delta x");
  if (Number.isNaN(step)) row.refuse("Delta x", "is missing");
  const local = isLocal(row);
  return Array.from({ length: repeats }, (_, count) => {
    const at = distanceOn(line, row, "Position x", count * step);
    const piece = pieces.findLast(({ from }) => from <= at) ?? pieces[0];
    return pointLoads(piece, at, kind, inOurAxes(book, piece, size, local), local);
  }).flat();
}

const MOVEMENTS = ["X", "Y", "Z", "Rx", "Ry", "Rz"];

function imposed({ book, supports, joined }: Frame, row: Row): Entry[] | undefined {
  const named = row.refer("Point support", "support", supports);
  const [support] = named;
  if (named.some((other) => other?.node !== support?.node))
    row.refuse("Point support", "supports at different nodes have this name");
  const index = MOVEMENTS.indexOf(row.word("Direction", MOVEMENTS));
  const size = along(index % 3, row.needNumber(index < 3 ? "Translation value" : "Rotation value"));
  const parts = support && partsOf(toLocal(support.axes, toGlobal(support.fileAxes, size)));
  const moves = parts?.map(([axis, value]) => [COMPONENTS[axis + (index < 3 ? 0 : 3)], value] as const);
  if (!support || !moves || !joined.has(support.node) || moves.some(([name]) => support.held[name] === "free"))
    return void book.notes.lost("Movements of supports that do not hold the frame in that direction", row.name);
  return moves.length ? [{ node: support.node, imposed: Object.fromEntries(moves) }] : [];
}

export const readPointLoads = (frame: Frame) =>
  readLoads(frame, "StructuralPointAction", (row) => atPoint(frame, row, "force")) +
  readLoads(frame, "StructuralPointMoment", (row) => atPoint(frame, row, "moment")) +
  readLoads(frame, "StructuralPointSupportDef", (row) => imposed(frame, row));
