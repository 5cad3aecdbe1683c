export type Ints = StaticArray<i32>;

export function ints(length: i32, value: i32 = 0): Ints {
  return new StaticArray<i32>(length).fill(value);
}

/** As in `sparse/graph.ts`. */
export class Graph {
  readonly size: i32;

  constructor(
    readonly start: Ints,
    readonly neighbours: Ints,
    readonly weights: Ints,
  ) {
    this.size = weights.length;
  }

  degree(vertex: i32): i32 {
    return this.start[vertex + 1] - this.start[vertex];
  }

  /** The graph among `piece`. `numberOf` is scratch, all -1 before and after. */
  among(piece: Ints, numberOf: Ints): Graph {
    let most = 0;
    for (let own = 0; own < piece.length; own++) {
      numberOf[piece[own]] = own;
      most += this.degree(piece[own]);
    }
    const part = new Graph(ints(piece.length + 1), ints(most), ints(piece.length));
    for (let own = 0, kept = 0; own < piece.length; own++) {
      for (let edge = this.start[piece[own]]; edge < this.start[piece[own] + 1]; edge++)
        if (numberOf[this.neighbours[edge]] >= 0) part.neighbours[kept++] = numberOf[this.neighbours[edge]];
      part.start[own + 1] = kept;
      part.weights[own] = this.weights[piece[own]];
    }
    for (let own = 0; own < piece.length; own++) numberOf[piece[own]] = -1;
    return part;
  }
}
