/** Orders a small piece greedily by approximate minimum fill (Rothberg and Eisenstat, 1998), on sets of bits. */
import { Graph, ints, Ints } from "./graph";

/** For each vertex of the piece, the set of itself and its neighbours, those in the separators around it included. */
function neighbourSets(graph: Graph, piece: Ints, numberOf: Ints): Ints {
  const start = graph.start;
  const neighbours = graph.neighbours;
  let count = piece.length;
  for (let own = 0; own < piece.length; own++) numberOf[piece[own]] = own;
  for (let own = 0; own < piece.length; own++)
    for (let edge = start[piece[own]]; edge < start[piece[own] + 1]; edge++)
      if (numberOf[neighbours[edge]] < 0) numberOf[neighbours[edge]] = count++;
  const words = (count + 31) >> 5;
  const sets = ints(piece.length * words);
  for (let own = 0; own < piece.length; own++) {
    sets[own * words + (own >> 5)] |= 1 << own;
    for (let edge = start[piece[own]]; edge < start[piece[own] + 1]; edge++)
      sets[own * words + (numberOf[neighbours[edge]] >> 5)] |= 1 << numberOf[neighbours[edge]];
  }
  for (let own = 0; own < piece.length; own++) {
    numberOf[piece[own]] = -1;
    for (let edge = start[piece[own]]; edge < start[piece[own] + 1]; edge++) numberOf[neighbours[edge]] = -1;
  }
  return sets;
}

function pairsOf(count: i32): f64 {
  return f64(count) * f64(count - 1);
}

/** Gives places in `piece`. `numberOf` is scratch, all -1 before and after. */
export function leastFillOrder(graph: Graph, piece: Ints, numberOf: Ints): Ints {
  const size = piece.length;
  const sets = neighbourSets(graph, piece, numberOf);
  const words = sets.length / max(1, size);
  const order = ints(size);
  const fill = new StaticArray<f64>(size);
  for (let own = 0; own < size; own++) fill[own] = pairsOf(graph.degree(piece[own]));
  for (let step = 0; step < size; step++) {
    let chosen = 0;
    for (let own = 1; own < size; own++) if (fill[own] < fill[chosen]) chosen = own;
    order[step] = chosen;
    fill[chosen] = Infinity;
    const clique = chosen * words;
    let joined = -2;
    for (let word = 0; word < words; word++) joined += popcnt(sets[clique + word]);

    for (let own = 0; own < size; own++) {
      if (own === chosen || !(sets[clique + (own >> 5)] & (1 << own))) continue;
      let degree = -2;
      for (let word = 0; word < words; word++) degree += popcnt((sets[own * words + word] |= sets[clique + word]));
      sets[own * words + (chosen >> 5)] &= ~(1 << chosen);
      // The pairs of its neighbours, less those that have just been joined.
      fill[own] = pairsOf(degree) - pairsOf(joined);
    }
  }
  return order;
}
