import { formatNumber } from "../format";
import { dot, norm, scale, subtract } from "../geometry";
import { lookUp } from "../lookup";
import type { Vector } from "../model";
import { DIMENSIONS, fromSI } from "../units";
import type { Units } from "../units";
import type { WallPanel } from "../wall-panels";
import { WALL_METHODS } from "../walls";
import type { Wall } from "../walls";
import { list, object, onDemand, oneOf, reference } from "./fields";
import type { Quantity } from "./fields";
import type { Reader, Table } from "./reader";

interface Context {
  quantity: Quantity;
  units: Units;
  nodes: Table<Vector>;
  walls: Table<Wall>;
}

/** In metres: how far a node may lie from its corner of the rectangle. */
const NEAR = 0.005;
/** The wall's size over that of its bay. It may be lower by a floor's depth; its chords must stand at the nodes. */
const FITS = { width: [0.9, 1.02], height: [0.75, 1.02] };

/** The four nodes in their order, if they are the corners of an upright rectangle. */
export function panelBay(ids: readonly string[], nodes: ReadonlyMap<string, Vector>) {
  if (new Set(ids).size !== 4) return undefined;
  const at = (id: string) => lookUp(nodes, id);
  const rising = ids.toSorted((a, b) => at(a)[2] - at(b)[2]);
  const [x, y] = subtract(at(rising[1]), at(rising[0]));
  const width = Math.hypot(x, y);
  if (width < NEAR) return undefined;
  const along = scale([x, y, 0], Math.sign(Math.abs(x) >= Math.abs(y) ? x : y) / width);
  const inTurn = (pair: string[]) => pair.toSorted((a, b) => dot(subtract(at(a), at(b)), along));
  const [[first, second], [fourth, third]] = [inTurn(rising.slice(0, 2)), inTurn(rising.slice(2))];
  const height = at(fourth)[2] - at(first)[2];
  const isOff = (id: string, across: number, up: number) =>
    norm(subtract(subtract(at(id), at(first)), [across * along[0], across * along[1], up])) > NEAR;
  if (height < NEAR || isOff(second, width, 0) || isOff(third, width, height) || isOff(fourth, 0, height))
    return undefined;
  const ordered: WallPanel["nodes"] = [first, second, third, fourth];
  return { nodes: ordered, along, width, height };
}

export function readWallPanels(reader: Reader, { quantity, units, nodes, walls }: Context): Table<WallPanel> {
  const schema = onDemand(() =>
    object({
      wall: reference("wall", walls.ids),
      nodes: list(reference("node", nodes.ids)).length(4, "must name the four nodes at the wall's corners"),
      method: oneOf(WALL_METHODS).optional(),
      action: oneOf(["wind", "earthquake"]).default("wind"),
      design: oneOf(["LRFD", "ASD"]).default("LRFD"),
      edition: oneOf(["S240", "S213"]).default("S240"),
      stiffness: quantity(DIMENSIONS.stiffness)
        .refine((value) => value >= 1e4 && value <= 1e9, "must be from 0.01 to 1000 kN/mm: is it in the model's units?")
        .optional(),
    }),
  );
  const say = (metres: number) => `${formatNumber(fromSI(metres, DIMENSIONS.length, units))} ${units.length}`;

  return reader.table("wallPanels", (raw, path, id) => {
    const given = reader.read(schema(), raw, path);
    const wall = given && walls.valid.get(given.wall);
    if (!given || !wall || !given.nodes.every((node) => nodes.valid.has(node))) return undefined;
    const bay = panelBay(given.nodes, nodes.valid);
    if (!bay)
      return void reader.fault(
        [...path, "nodes"],
        `must be the corners of an upright rectangle, to within ${say(NEAR)}`,
      );
    const misfits = (["width", "height"] as const).filter((key) => {
      const [least, most] = FITS[key].map((part) => part * bay[key]);
      const fits = wall[key] >= least && wall[key] <= most;
      if (!fits)
        reader.fault(
          path,
          `wall ${JSON.stringify(given.wall)} has a ${key} of ${say(wall[key])}; between these nodes it must be from ${say(least)} to ${say(most)}`,
        );
      return !fits;
    });
    return misfits.length ? undefined : { id, ...given, ...bay };
  });
}
