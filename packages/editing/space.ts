/** Finding what lies near a point, without comparing everything with everything. */
import { add, centreLine, dot, lookUp, norm, scale, subtract } from "@fixity/model";
import type { Member, Model, Vector } from "@fixity/model";

/** In metres: points closer than this are meant to be one. */
export const SAME_PLACE = 1e-3;

export const distance = (a: Vector, b: Vector) => norm(subtract(a, b));

/** Items filed by the boxes that they fill. */
export class Cells<Item> {
  private readonly cells = new Map<string, Item[]>();

  constructor(private readonly size: number) {}

  add(item: Item, a: Vector, b = a): void {
    for (const key of this.keys(a, b, 0)) {
      const cell = this.cells.get(key);
      if (cell) cell.push(item);
      else this.cells.set(key, [item]);
    }
  }

  /** At least all the items within `reach` of the box from `a` to `b`. */
  near(a: Vector, b: Vector, reach: number): Set<Item> {
    const found = new Set<Item>();
    for (const key of this.keys(a, b, reach)) for (const item of this.cells.get(key) ?? []) found.add(item);
    return found;
  }

  private keys(a: Vector, b: Vector, reach: number): string[] {
    // Offset, so that round coordinates do not lie on the cells' faces.
    const cell = (at: number) => Math.max(-1e9, Math.min(1e9, Math.floor(at / this.size + 0.37)));
    const low = a.map((at, axis) => cell(Math.min(at, b[axis]) - reach));
    const high = a.map((at, axis) => cell(Math.max(at, b[axis]) + reach));
    const keys: string[] = [];
    for (let x = low[0]; x <= high[0]; x++)
      for (let y = low[1]; y <= high[1]; y++) for (let z = low[2]; z <= high[2]; z++) keys.push(`${x} ${y} ${z}`);
    return keys;
  }
}

/** Nodes by place. */
export class Places {
  private readonly cells: Cells<[string, Vector]>;

  constructor(
    nodes: Iterable<[string, Vector]>,
    private readonly reach = SAME_PLACE,
  ) {
    this.cells = new Cells(20 * reach);
    for (const [id, point] of nodes) this.add(id, point);
  }

  add(id: string, point: Vector): void {
    this.cells.add([id, point], point);
  }

  /** The nearest node within reach. */
  at(point: Vector): string | undefined {
    const near = [...this.cells.near(point, point, this.reach)].map(([id, at]) => ({ id, gap: distance(at, point) }));
    return near.filter(({ gap }) => gap <= this.reach * (1 + 1e-9)).sort((a, b) => a.gap - b.gap)[0]?.id;
  }
}

export const endsOf = (model: Model, { from, to }: Member): [Vector, Vector] => [
  lookUp(model.nodes, from),
  lookUp(model.nodes, to),
];

/** For edits that go by where the nodes are, whatever the members' offsets. */
export const onCentreLines = (model: Model): Model => ({
  ...model,
  members: new Map(Array.from(model.members, ([id, member]) => [id, centreLine(model, member)])),
});

/** `member` has no offsets. */
export const pointOn = (model: Model, member: Member, at: number) =>
  add(lookUp(model.nodes, member.from), scale(member.axes[0], at));

/** How far along the line from `start` to `end` a point lies, if it is on it and clear of both ends. */
export function placeBetween(point: Vector, start: Vector, end: Vector): number | undefined {
  const length = distance(start, end);
  const along = scale(subtract(end, start), 1 / length);
  const at = dot(subtract(point, start), along);
  const isInside = at > SAME_PLACE && at < length - SAME_PLACE;
  return isInside && distance(point, add(start, scale(along, at))) <= SAME_PLACE ? at : undefined;
}

/** Where two members cross, clear of the ends of both. */
export function crossing(model: Model, a: Member, b: Member): Vector | undefined {
  const cosine = dot(a.axes[0], b.axes[0]);
  if (1 - cosine ** 2 < 1e-8) return undefined;
  const offset = subtract(lookUp(model.nodes, b.from), lookUp(model.nodes, a.from));
  const point = pointOn(model, a, (dot(offset, a.axes[0]) - cosine * dot(offset, b.axes[0])) / (1 - cosine ** 2));
  return [a, b].every((member) => placeBetween(point, ...endsOf(model, member)) !== undefined) ? point : undefined;
}
