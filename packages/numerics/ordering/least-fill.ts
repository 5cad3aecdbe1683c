/** Orders a small piece greedily by approximate minimum fill (Rothberg and Eisenstat, 1998), on sets of bits. */
import type { Graph } from "./graph";

function bitCount(word: number): number {
  word -= (word >>> 1) & 0x55555555;
  word = (word & 0x33333333) + ((word >>> 2) & 0x33333333);
  return Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** For each vertex of the piece, the set of itself and its neighbours, those in the separators around it included. */
function neighbourSets({ start, neighbours }: Graph, piece: Int32Array, numberOf: Int32Array) {
  const all = [...piece];
  for (let own = 0; own < piece.length; own++) numberOf[piece[own]] = own;
  for (let own = 0; own < piece.length; own++)
    for (let edge = start[piece[own]]; edge < start[piece[own] + 1]; edge++)
      if (numberOf[neighbours[edge]] < 0) numberOf[neighbours[edge]] = all.push(neighbours[edge]) - 1;
  const words = (all.length + 31) >> 5;
  const sets = new Int32Array(piece.length * words);
  for (let own = 0; own < piece.length; own++) {
    sets[own * words + (own >> 5)] |= 1 << own;
    for (let edge = start[piece[own]]; edge < start[piece[own] + 1]; edge++)
      sets[own * words + (numberOf[neighbours[edge]] >> 5)] |= 1 << numberOf[neighbours[edge]];
  }
  for (let own = 0; own < all.length; own++) numberOf[all[own]] = -1;
  return { sets, words };
}

/** `numberOf` is scratch, all -1 before and after. */
export function leastFillOrder(graph: Graph, piece: Int32Array, numberOf: Int32Array): Int32Array {
  const { sets, words } = neighbourSets(graph, piece, numberOf);
  const order = new Int32Array(piece.length);
  const fill = new Float64Array(piece.length);
  for (let own = 0; own < piece.length; own++) {
    const degree = graph.start[piece[own] + 1] - graph.start[piece[own]];
    fill[own] = degree * (degree - 1);
  }
  for (let step = 0; step < piece.length; step++) {
    let chosen = 0;
    for (let own = 1; own < piece.length; own++) if (fill[own] < fill[chosen]) chosen = own;
    order[step] = piece[chosen];
    fill[chosen] = Infinity;
    const clique = chosen * words;
    let joined = -2;
    for (let word = 0; word < words; word++) joined += bitCount(sets[clique + word]);

    for (let word = 0; 32 * word < piece.length; word++)
      for (let bits = sets[clique + word]; bits !== 0; bits &= bits - 1) {
        const own = 32 * word + 31 - Math.clz32(bits & -bits);
        if (own >= piece.length || own === chosen) continue;
        let degree = -2;
        for (let k = 0; k < words; k++) degree += bitCount((sets[own * words + k] |= sets[clique + k]));
        sets[own * words + (chosen >> 5)] &= ~(1 << chosen);
        // The pairs of its neighbours, less those that have just been joined.
        fill[own] = degree * (degree - 1) - joined * (joined - 1);
      }
  }
  return order;
}
