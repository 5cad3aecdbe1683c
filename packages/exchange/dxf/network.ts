/** Loose lines into nodes and the bars between them. All in metres. */
import { Cells, distance, idMaker, Places } from "@fixity/editing";
import { add, dot, formatNumber, lookUp, scale, subtract, type Model, type Vector } from "@fixity/model";
import type { NoteList } from "../note-list";
import { UnreadableFile } from "../unreadable";
import type { Line } from "./lines";

export interface Bar {
  from: string;
  to: string;
  layer: string;
}

/** A free end this many times the merging distance from another node was probably meant to meet it. */
const NEAR_MISS = 10;

/** Comparisons of a node with a line. A real frame needs about a hundred for each line. */
const MOST_WORK = 15_000_000;

export const pairKey = ({ from, to }: { from: string; to: string }) => JSON.stringify([from, to].sort());

function footOn(nodes: Map<string, Vector>, { from, to }: Bar, id: string): Vector {
  const [start, span] = [lookUp(nodes, from), subtract(lookUp(nodes, to), lookUp(nodes, from))];
  return add(start, scale(span, dot(subtract(lookUp(nodes, id), start), span) / dot(span, span)));
}

/** Finds the nodes that lie on a bar, in their order along it. */
function nodeFinder(nodes: Map<string, Vector>, bars: Bar[], reach: number) {
  const lengths = bars.map(({ from, to }) => distance(lookUp(nodes, from), lookUp(nodes, to))).sort((a, b) => a - b);
  const step = Math.max((lengths[lengths.length >> 1] ?? 1) / 2, 2 * NEAR_MISS * reach);
  let work = 0;
  const cells = new Cells<string>(step);
  for (const [id, point] of nodes) cells.add(id, point);
  return ({ from, to }: Bar, within: number): string[] => {
    const [start, end] = [lookUp(nodes, from), lookUp(nodes, to)];
    const length = distance(start, end);
    const along = scale(subtract(end, start), 1 / length);
    const pointAt = (at: number) => add(start, scale(along, Math.max(0, Math.min(at, length))));
    const steps = Math.ceil(length / step);
    const near = (index: number) => cells.near(pointAt(index * step), pointAt((index + 1) * step), within);
    const groups =
      steps > nodes.size / 10 ? [new Set(nodes.keys())] : Array.from({ length: steps }, (_, index) => near(index));
    const found = new Map<string, number>();
    for (const group of groups) {
      if ((work += group.size + 10) > MOST_WORK)
        throw new UnreadableFile(
          "too many of the drawing's lines lie over each other: save only the centre lines of the frame",
        );
      for (const id of group) {
        const point = lookUp(nodes, id);
        const foot = dot(subtract(point, start), along);
        if (id !== from && id !== to && distance(point, pointAt(foot)) <= within) found.set(id, foot);
      }
    }
    work += 20 * found.size;
    return [...found].sort((a, b) => a[1] - b[1]).map(([id]) => id);
  };
}

/**
 * Ends within `reach` are one node, and a line is cut at each node on it. The nodes of `existing` keep their ids, and
 * a line that is one of its members stays whole.
 */
export function networkOf(lines: Line[], reach: number, existing: Model, notes: NoteList) {
  const nodes = new Map(existing.nodes);
  const places = new Places(nodes, reach);
  const freshId = idMaker(Object.fromEntries(nodes));
  const mm = (metres: number) => `${formatNumber(metres * 1000)} mm`;
  function nodeAt(point: Vector): string {
    const id = places.at(point) ?? freshId("N");
    if (!nodes.has(id)) {
      nodes.set(id, point);
      places.add(id, point);
    } else if (distance(lookUp(nodes, id), point) > 1e-7)
      notes.converted(`Ends within ${mm(reach)} of each other became one node`, id);
    return id;
  }
  const drawn = lines
    .filter(({ ends }) => distance(...ends) > reach)
    .map(({ ends, layer }): Bar => ({ from: nodeAt(ends[0]), to: nodeAt(ends[1]), layer }))
    .filter(({ from, to }) => from !== to);

  if (drawn.length < lines.length) notes.leftOut(`Lines too short to keep their ends ${mm(reach)} apart`);

  const nodesOn = nodeFinder(nodes, drawn, reach);
  const whole = new Set(Array.from(existing.members.values(), pairKey));
  const bars = new Map<string, Bar>();
  const settled = new Set(existing.nodes.keys());
  const routes = drawn.map((bar) => ({
    bar,
    stops: [bar.from, ...(whole.has(pairKey(bar)) ? [] : nodesOn(bar, reach)), bar.to],
  }));
  for (const { bar, stops } of routes) {
    // A beam that stops just short of a column must not put a kink in it.
    for (const id of stops.slice(1, -1)) {
      if (!settled.has(id)) nodes.set(id, footOn(nodes, bar, id));
      settled.add(id);
      notes.converted("Lines were cut, and joined, at the nodes that lie on them", id);
    }
    for (const [index, to] of stops.slice(1).entries()) {
      const piece = { from: stops[index], to, layer: bar.layer };
      if (bars.has(pairKey(piece))) notes.leftOut("Lines that lie on another, from the nodes", piece.from);
      else bars.set(pairKey(piece), piece);
    }
  }

  const neighbours = new Map<string, Set<string>>();
  for (const { from, to } of bars.values())
    for (const [a, b] of [
      [from, to],
      [to, from],
    ])
      neighbours.set(a, (neighbours.get(a) ?? new Set<string>()).add(b));
  const isApart = (id: string, { from, to }: Bar) =>
    neighbours.get(id)?.has(from) === false && !neighbours.get(id)?.has(to);
  const missed = `Ends that come within ${mm(NEAR_MISS * reach)} of a line are not joined to it. Correct the drawing, or merge over a greater distance`;
  for (const bar of bars.values())
    for (const id of nodesOn(bar, NEAR_MISS * reach))
      if (isApart(id, bar) && !existing.nodes.has(id)) notes.lost(missed, id);
  return { nodes: new Map([...nodes].filter(([id]) => neighbours.has(id))), bars: [...bars.values()] };
}
