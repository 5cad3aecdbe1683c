/** Finds a building's floors, and the lengths of column between them. */
import { formatList, formatNumber, fromSI, DIMENSIONS, lookUp } from "@fixity/model";
import type { Member, Model, Warning } from "@fixity/model";

/** A column from one floor to the next, however many members it is drawn as. */
export interface Upright {
  /** The lowest of them. */
  member: string;
  foot: string;
  head: string;
  height: number;
}

export interface Storey {
  bottom: number;
  top: number;
  columns: Upright[];
}

/** The cosine of 20°. */
const STEEP = 0.94;
/** In metres: nodes this near in height are level, and floors lie at least this far apart. */
export const LEVEL = 0.05;
const LEAST_STOREY = 2;
/** Rails and landings carry less than this part of the heaviest floor's mass. */
const LIGHT = 0.2;

/** Nodes from the foot of a line of columns up. `above` is the member that goes on from each. */
type Line = { node: string; z: number; above?: string; isJoined: boolean }[];

export const heightOf = ({ nodes }: Model, node: string) => lookUp(nodes, node)[2];

export const nearestIndex = (heights: readonly number[], z: number) =>
  heights.reduce((best, own, index) => (Math.abs(own - z) < Math.abs(heights[best] - z) ? index : best), 0);

const isUpright = ({ axes, tensionOnly }: Member) => Math.abs(axes[0][2]) > STEEP && !tensionOnly;

function linesOf(model: Model, loaded: ReadonlySet<string>): Line[] {
  const members = [...model.members.values()];
  const joined = new Set([...loaded, ...members.flatMap((own) => (isUpright(own) ? [] : [own.from, own.to]))]);
  const rising = members
    .filter(isUpright)
    .map(({ id, from, to, axes }) => ({
      id,
      ends: axes[0][2] > 0 ? [from, to] : [to, from],
      rise: Math.abs(axes[0][2]),
    }))
    .sort((a, b) => heightOf(model, a.ends[0]) - heightOf(model, b.ends[0]) || b.rise - a.rise);
  const stop = (node: string) => ({ node, z: heightOf(model, node), isJoined: joined.has(node) });
  const lines: Line[] = [];
  const endingAt = new Map<string, Line>();
  for (const {
    id,
    ends: [foot, head],
  } of rising) {
    const line: Line = endingAt.get(foot) ?? [stop(foot)];
    if (!endingAt.delete(foot)) lines.push(line);
    line[line.length - 1].above = id;
    line.push(stop(head));
    if (!endingAt.has(head)) endingAt.set(head, line);
  }
  for (const line of lines) line[0].isJoined = line[line.length - 1].isJoined = true;
  return lines;
}

/** The heights at which columns carry something, with the mass that lies nearest to each. */
function floorsOf(model: Model, lines: Line[], masses: ReadonlyMap<string, number>) {
  const base = lines.reduce((least, [{ z }]) => Math.min(least, z), Infinity);
  const heights = [...new Set(lines.flat().flatMap(({ z, isJoined }) => (isJoined ? z : [])))].sort((a, b) => a - b);
  const weigh = (among: number[]) => {
    const weighed = among.map((z) => ({ z, mass: 0 }));
    for (const [node, mass] of masses) weighed[nearestIndex(among, heightOf(model, node))].mass += mass;
    return weighed;
  };
  // A small model's storeys may be lower than any building's.
  const gap = Math.min(
    LEAST_STOREY,
    0.6 * heights.reduce((most, z, k) => Math.max(most, z - (heights[k - 1] ?? z)), 0),
  );
  const apart = [base];
  for (const { z } of weigh(heights).sort((a, b) => b.mass - a.mass))
    if (apart.every((other) => Math.abs(z - other) >= gap)) apart.push(z);
  const [, ...floors] = weigh(apart.sort((a, b) => a - b));

  // Posts that rise to a ridge, past the eaves and with nothing there, make no storey of their own.
  const meets = (line: Line, level: number) => line.some(({ z, isJoined }) => isJoined && Math.abs(z - level) < gap);
  while (floors.length > 1 && !lines.some((line) => floors.slice(-2).every(({ z }) => meets(line, z))))
    floors[floors.length - 2].mass += floors.pop()?.mass ?? 0;

  const heaviest = Math.max(...floors.map(({ mass }) => mass));
  const light = floors.slice(0, -1).filter(({ mass }) => mass < LIGHT * heaviest);
  return {
    levels: [base, ...floors.filter((floor) => !light.includes(floor)).map(({ z }) => z)],
    passedOver: light.filter(({ mass }) => mass > 0).map(({ z }) => z),
  };
}

/** A line is cut at its ends, and at its node nearest to each level where it has one. */
function uprightsOf(line: Line, levels: number[]) {
  const cuts = new Set([line[0], line[line.length - 1]]);
  levels.forEach((level, index) => {
    const reach = Math.min(level - (levels[index - 1] ?? -Infinity), (levels[index + 1] ?? Infinity) - level) / 3;
    const near = line.filter(({ z, isJoined }) => Math.abs(z - level) <= (isJoined ? reach : LEVEL));
    if (near.length)
      cuts.add(
        near[
          nearestIndex(
            near.map(({ z }) => z),
            level,
          )
        ],
      );
  });
  const stops = line.filter((stop) => cuts.has(stop));
  return stops.slice(1).map((head, index) => {
    const foot = stops[index];
    const upright: Upright = { member: foot.above ?? "", foot: foot.node, head: head.node, height: head.z - foot.z };
    return { upright, from: foot.z, to: head.z };
  });
}

/** `masses` are by node, and `loaded` are the nodes that have a mass of their own. */
export function findStoreys(
  model: Model,
  given: number[] | undefined,
  masses: ReadonlyMap<string, number>,
  loaded: ReadonlySet<string>,
): { storeys: Storey[]; warnings: Warning[] } {
  const lines = linesOf(model, loaded);
  const { levels, passedOver } =
    given || !lines.length ? { levels: given ?? [], passedOver: [] } : floorsOf(model, lines, masses);
  const uprights = lines.flatMap((line) => uprightsOf(line, levels));
  const all = levels.slice(1).map((top, index): Storey => {
    const bottom = levels[index];
    const within = uprights.filter(({ from, to }) => Math.min(to, top) - Math.max(from, bottom) > (top - bottom) / 3);
    return { bottom, top, columns: within.map(({ upright }) => upright) };
  });
  const storeys = all.filter(({ columns }) => columns.length > 0);

  const say = (heights: number[]) =>
    `${formatList(heights.map((z) => formatNumber(fromSI(z, DIMENSIONS.length, model.units))))} ${model.units.length}`;
  const warnings: Warning[] = [];
  if (storeys.length < all.length || all.length === 0) {
    const empty = all.filter(({ columns }) => columns.length === 0).map(({ top }) => top);
    const where = empty.length ? `under z = ${say(empty)}` : "in the frame";
    warnings.push({
      code: "no-storeys",
      message: `No column stands ${where}, so there is no storey there whose drift and P-Δ could be checked.`,
    });
  }
  if (passedOver.length)
    warnings.push({
      code: "light-levels",
      message: `Little mass lies at z = ${say(passedOver)}, which is not taken as a floor. If it is one, give the levels.`,
    });
  return { storeys, warnings };
}
