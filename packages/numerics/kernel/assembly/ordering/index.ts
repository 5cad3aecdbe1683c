/**
 * Nested dissection (George, 1973): a separator is eliminated after the two sides that it parts. It runs once for a
 * frame, so as JavaScript it would spend more time being compiled than working.
 */
import { better, Cut, SEPARATOR } from "./cut";
import { Graph, ints, Ints } from "./graph";
import { leastFillOrder } from "./least-fill";
import { levelCuts, search } from "./levels";
import { multilevelCut } from "./multilevel";
import { refine } from "./refine";

const LARGEST_LEAF = 48;
/** A level that refining makes this much cheaper was ragged, so a better cut may lie elsewhere. */
const RAGGED = 0.95;
/** Each of these sizes that a ragged piece exceeds earns it one multilevel search. */
const WORTH_A_SEARCH: Ints = [300, 1500, 3000];

function bestCut(graph: Graph): Cut {
  const cuts = levelCuts(graph);
  let level = cuts[0];
  for (let root = 1; root < cuts.length; root++) level = better(level, cuts[root]);
  let best = refine(graph, level.sides);
  if (best.cost > RAGGED * level.cost) return best;
  for (let seed = 0; seed < WORTH_A_SEARCH.length && graph.size > WORTH_A_SEARCH[seed]; seed++)
    best = better(best, multilevelCut(graph, seed, ints(graph.neighbours.length, 1)));
  return best;
}

/** The stretches of the order that are still to be arranged. */
class Pending {
  count: i32 = 0;

  constructor(readonly bounds: Ints) {}

  push(from: i32, to: i32): void {
    this.bounds[this.count++] = from;
    this.bounds[this.count++] = to;
  }
}

/** Arranges a graph's vertices as parts that do not touch, then their separator. The parts go to `pending`. */
function split(graph: Graph, from: i32, pending: Pending): Ints | null {
  const depth = ints(graph.size, -1);
  const arranged = ints(graph.size);
  let end = search(graph, 0, depth, arranged, 0);
  if (end < graph.size) {
    pending.push(from, from + end);
    for (let root = 1; end < graph.size; root++)
      if (depth[root] < 0) pending.push(from + end, from + (end = search(graph, root, depth, arranged, end)));
    return arranged;
  }

  const cut = bestCut(graph);
  if (cut.cost === Infinity) return null;
  end = 0;
  for (let side = 0; side <= SEPARATOR; side++) {
    const start = end;
    for (let vertex = 0; vertex < graph.size; vertex++) if (cut.sides[vertex] === side) arranged[end++] = vertex;
    if (side < SEPARATOR) pending.push(from + start, from + end);
  }
  return arranged;
}

/** Memory is handed out in turn and never freed, but all at once. Where it runs out the module traps. */
export function freeAll(): void {
  heap.reset();
}

export function newList(length: i32): Ints {
  return ints(length);
}

/** Arranges the first `count` vertices of `order`, in place. */
export function dissect(start: Ints, neighbours: Ints, weights: Ints, order: Ints, count: i32): void {
  const graph = new Graph(start, neighbours, weights);
  const numberOf = ints(graph.size, -1);
  const pending = new Pending(ints(2 * count + 2));
  const lasting = heap.alloc(0) - __heap_base;
  for (pending.push(0, count); pending.count > 0;) {
    // Frees what the last piece took.
    heap.reset();
    heap.alloc(lasting);
    const to = pending.bounds[--pending.count];
    const from = pending.bounds[--pending.count];
    const piece = order.slice<Ints>(from, to);
    const parted = piece.length > LARGEST_LEAF ? split(graph.among(piece, numberOf), from, pending) : null;
    const arranged = parted ? parted : leastFillOrder(graph, piece, numberOf);
    for (let at = 0; at < piece.length; at++) order[from + at] = piece[arranged[at]];
  }
}
