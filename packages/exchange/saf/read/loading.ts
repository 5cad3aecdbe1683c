/** What the readers of the load sheets share. */
import type { Entry } from "@fixity/editing";
import { toGlobal, toLocal, type Vector } from "@fixity/model";
import { along, partsOf } from "../axes";
import type { SheetName } from "../sheets";
import type { Book } from "./book";
import type { FileCase } from "./cases";
import type { Line, Nodes } from "./lines";
import type { Piece } from "./pieces";
import type { Row } from "./row";
import type { FileSupport } from "./supports";

export interface Frame {
  book: Book;
  nodes: Nodes;
  /** The nodes that members meet. */
  joined: ReadonlySet<string>;
  lines: ReadonlyMap<string, Line | undefined>;
  pieces: ReadonlyMap<Line, Piece[]>;
  supports: ReadonlyMap<string, (FileSupport | undefined)[]>;
  cases: ReadonlyMap<string, FileCase>;
}

/** Adds each row's loads to its case, and gives the number of rows taken. Undefined stands for one that is left out. */
export function readLoads({ book, cases }: Frame, sheet: SheetName, read: (row: Row) => Entry[] | undefined): number {
  const taken = book.each(sheet, (row) => {
    const loadCase = row.refer("Load case", "load case", cases);
    const loads = read(row);
    book.spend("loads", loads?.length ?? 0);
    for (const load of loads ?? []) loadCase.loads.push(load);
    return loads !== undefined;
  });
  return taken.filter(Boolean).length;
}

const ELSEWHERE = ["On rib", "On edge", "On subregion edge", "On opening edge", "On internal edge"] as const;

export function loadedLine(frame: Frame, row: Row, column = "Member"): { line: Line; pieces: Piece[] } | undefined {
  const { notes } = frame.book;
  if (row.word("Force action", ["On beam", ...ELSEWHERE], "On beam") !== "On beam")
    return void notes.lost("Loads on ribs and on the edges of slabs", row.name);
  const line = row.refer(column, "member", frame.lines);
  if (!line) return void notes.lost("Hinges, supports and loads of members that are left out", row.name);
  return { line, pieces: frame.pieces.get(line) ?? [] };
}

const FORCES = ["X", "Y", "Z", "Vector"];
const MOMENTS = ["Mx", "My", "Mz"];

/** In the file's axes, from a direction and a value or else from a vector. */
export function sizeIn(row: Row, value: string, vector?: string): Vector {
  const words = vector === undefined ? MOMENTS : FORCES;
  const axis = words.indexOf(row.word("Direction", words));
  return axis === 3 && vector ? row.vector(vector) : along(axis, row.needNumber(value));
}

export const isLocal = (row: Row) => row.word("Coordinate system", ["Global", "Local"]) === "Local";

/** From the file's global or local axes to ours of the same kind. */
export const inOurAxes = (book: Book, piece: Piece, vector: Vector, local: boolean) =>
  local ? toLocal(piece.axes, toGlobal(piece.fileAxes, vector)) : book.upright(vector);

/** `at` is along the line, and `vector` in our axes. */
export const pointLoads = (piece: Piece, at: number, kind: "force" | "moment", vector: Vector, local: boolean) =>
  partsOf(vector).map(([axis, size]): Entry => ({
    member: piece.id,
    direction: "xyz"[axis],
    [kind]: size,
    at: Math.round((at - piece.from) * piece.stretch * 1e12) / 1e12,
    axes: local ? "local" : undefined,
  }));
