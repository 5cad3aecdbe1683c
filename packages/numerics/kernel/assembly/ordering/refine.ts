/** Thins a separator by the moves of Fiduccia and Mattheyses (1982), towards one side at a time. */
import { costOf, Cut, SEPARATOR } from "./cut";
import { Graph, ints, Ints } from "./graph";
import { VertexHeap } from "./heap";

const MOST_IDLE_MOVES = 300;
const MOST_SWEEPS = 10;

/** Moving a vertex out to one side draws its neighbours on the other side into the separator. */
class Sweeper {
  cost: f64 = Infinity;
  private readonly sums: Ints = ints(3);
  private readonly heap: VertexHeap;
  /** Each change of side, for taking back. */
  private readonly changed: Ints;

  constructor(
    private readonly graph: Graph,
    private readonly sides: Ints,
  ) {
    this.heap = new VertexHeap(graph.size);
    this.changed = ints(2 * graph.size);
    for (let vertex = 0; vertex < graph.size; vertex++) this.sums[sides[vertex]] += graph.weights[vertex];
    this.cost = costOf(this.sums[0], this.sums[1], this.sums[SEPARATOR]);
  }

  /** Makes the moves that gain most, losing ones too, and keeps them as far as the best cut that was passed. */
  sweep(to: i32): bool {
    const sides = this.sides;
    const heap = this.heap;
    const changed = this.changed;
    const start = this.graph.start;
    const neighbours = this.graph.neighbours;
    const from = 1 - to;
    heap.clear();
    for (let vertex = 0; vertex < sides.length; vertex++) if (sides[vertex] === SEPARATOR) this.offer(vertex, from);
    const patience = min(MOST_IDLE_MOVES, 3 * heap.size);
    let count = 0;
    let kept = 0;
    for (let idle = 0; heap.size > 0 && idle < patience; idle++) {
      const vertex = heap.pop();
      this.move(vertex, to);
      changed[count++] = vertex;
      for (let edge = start[vertex]; edge < start[vertex + 1]; edge++) {
        const drawn = neighbours[edge];
        if (sides[drawn] !== from) continue;
        for (let own = start[drawn]; own < start[drawn + 1]; own++)
          if (sides[neighbours[own]] === SEPARATOR) heap.raise(neighbours[own], this.graph.weights[drawn]);
        this.move(drawn, SEPARATOR);
        changed[count++] = drawn;
        this.offer(drawn, from);
      }
      const cost = costOf(this.sums[0], this.sums[1], this.sums[SEPARATOR]);
      if (cost >= this.cost) continue;
      this.cost = cost;
      kept = count;
      idle = 0;
    }
    while (count > kept) this.move(changed[--count], sides[changed[count]] === to ? SEPARATOR : from);
    return kept > 0;
  }

  private move(vertex: i32, to: i32): void {
    this.sums[this.sides[vertex]] -= this.graph.weights[vertex];
    this.sums[to] += this.graph.weights[vertex];
    this.sides[vertex] = to;
  }

  private offer(vertex: i32, from: i32): void {
    const start = this.graph.start;
    const neighbours = this.graph.neighbours;
    const weights = this.graph.weights;
    let gain = weights[vertex];
    for (let edge = start[vertex]; edge < start[vertex + 1]; edge++)
      if (this.sides[neighbours[edge]] === from) gain -= weights[neighbours[edge]];
    this.heap.push(vertex, gain);
  }
}

/** In place. */
export function refine(graph: Graph, sides: Ints): Cut {
  const sweeper = new Sweeper(graph, sides);
  for (let pass = 0, failures = 0; failures < 2 && pass < MOST_SWEEPS; pass++)
    failures = sweeper.sweep(pass % 2) ? 0 : failures + 1;
  return new Cut(sides, sweeper.cost);
}
