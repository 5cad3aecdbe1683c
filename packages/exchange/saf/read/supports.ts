import { SAME_PLACE, shortestSupport, type Entry } from "@fixity/editing";
import { canonicalJson, COMPONENTS, GLOBAL_AXES, type Axes } from "@fixity/model";
import { axisAlong } from "../axes";
import { FreeNames } from "../names";
import type { Book } from "./book";
import { distanceOn, placeOn, type Line, type Nodes } from "./lines";
import type { RestraintReader } from "./restraints";
import type { Row } from "./row";

/** Where a row of the file stands, for the movements that are imposed on it. */
export interface FileSupport {
  node: string;
  /** The row's axes, and those that the model's support has. */
  fileAxes: Axes;
  axes: Axes;
  held: Entry;
}

/** In degrees about global X, then Y, then Z. */
function skewOf([x, y, z]: Axes): Entry {
  const level = Math.hypot(x[0], x[1]);
  const [aboutX, aboutZ] =
    level > 1e-9 ? [Math.atan2(y[2], z[2]), Math.atan2(x[1], x[0])] : [0, Math.atan2(-y[0], y[1])];
  const angles = Object.entries({ x: aboutX, y: Math.atan2(-x[2], level), z: aboutZ });
  return Object.fromEntries(
    angles.flatMap(([key, angle]) => (Math.abs(angle) > 1e-12 ? [[key, (angle * 180) / Math.PI]] : [])),
  );
}

/** Two restraints side by side, if one restraint can stand for them. */
function together(a: unknown, b: unknown): unknown {
  if (a === "rigid" || b === "free") return a;
  if (b === "rigid" || a === "free") return b;
  if (typeof a === "number" && typeof b === "number") return a + b;
  const isSameStop = canonicalJson(a) === canonicalJson(b) && canonicalJson(a).startsWith('{"acts"');
  return isSameStop && Object.keys(a as Entry).length === 1 ? a : undefined;
}

/** A support on a member may add a node to `nodes`, and a station to its line. */
export function readSupports(
  book: Book,
  nodes: Nodes,
  lines: ReadonlyMap<string, Line | undefined>,
  read: RestraintReader,
) {
  const { notes } = book;
  const nodeIds = new FreeNames(nodes.keys());
  const globalAxes = GLOBAL_AXES.map((axis) => book.upright(axis)) as Axes;
  const byNode = new Map<string, { axes: Axes; held: Entry }>();
  const byName = new Map<string, (FileSupport | undefined)[]>();

  function siteOf(row: Row): { node: string; fileAxes: Axes } | undefined {
    if (
      row.word("Boundary condition", ["In node", "On beam"], row.text("Node") ? "In node" : "On beam") === "In node"
    ) {
      row.refer("Node", "node", nodes);
      return { node: row.needText("Node"), fileAxes: globalAxes };
    }
    const line = row.refer("Member", "member", lines);
    if (!line) return void notes.lost("Hinges, supports and loads of members that are left out", row.name);
    const at = distanceOn(line, row, "Position x");
    const { next, from, to, point } = placeOn(line, at, nodes);
    const fileAxes =
      row.word("Coordinate system", ["Global", "Local"]) === "Local" ? line.axesOn(from, to) : globalAxes;
    let node = line.stations.find((station) => Math.abs(station.at - at) <= SAME_PLACE)?.node;
    if (node === undefined) {
      node = nodeIds.take(row.name);
      nodes.set(node, point);
      book.setOrigin("nodes", node, row);
      line.stations.splice(next, 0, { node, at });
      notes.converted("Supports along a member stand at a new node of their name", row.name);
    }
    return { node, fileAxes };
  }

  function add(row: Row): FileSupport | undefined {
    const site = siteOf(row);
    if (!site) return undefined;
    const { node, fileAxes } = site;
    const earlier = byNode.get(node);
    const isSquare = (axes: Axes) => axes.every((axis) => axisAlong(fileAxes, axis));
    const axes = earlier?.axes ?? (isSquare(GLOBAL_AXES) ? GLOBAL_AXES : fileAxes);
    if (!isSquare(axes)) return void notes.lost("Second supports at a node, in other axes than the first", row.name);
    const held = earlier?.held ?? {};
    COMPONENTS.forEach((component, at) => {
      const { index, sign } = axisAlong(fileAxes, axes[at % 3]) ?? { index: at % 3, sign: 1 };
      const own = read(row, index + (at < 3 ? 0 : 3), sign, true);
      const both = together(held[component] ?? "free", own);
      if (both === undefined)
        notes.lost("Second restraints in one direction that cannot be added to the first", row.name);
      else held[component] = both;
    });
    if (earlier) notes.converted("Several supports at one node are combined", node);
    byNode.set(node, { axes, held });
    return { node, fileAxes, axes, held };
  }

  book.each("StructuralPointSupport", (row) => byName.set(row.name, [...(byName.get(row.name) ?? []), add(row)]));
  const entries = Array.from(byNode, ([node, { axes, held }]): [string, string | Entry] => {
    return [node, shortestSupport({ ...held, skew: skewOf(axes) }) as string | Entry];
  });
  return { entries: new Map(entries), byName };
}
