import { combine, degreeOf, derivative, evaluate, integral, multiply, signChanges, zeros } from "./polynomial";
import type { Polynomial } from "./polynomial";

/** A function with one polynomial between each two `breaks`; it may jump at a break. */
export class Piecewise {
  constructor(
    readonly breaks: readonly number[],
    readonly pieces: readonly Polynomial[],
  ) {}

  static constant(breaks: readonly number[], value: number): Piecewise {
    const piece = zeros(1);
    piece[0] = value;
    return new Piecewise(breaks, new Array<Polynomial>(breaks.length - 1).fill(piece));
  }

  /** Each term times its factor. They all have the same breaks. */
  static sum(terms: readonly Piecewise[], factors: readonly number[]): Piecewise {
    const { breaks } = terms[0];
    const pieces = new Array<Polynomial>(breaks.length - 1);
    for (let index = 0; index < pieces.length; index++) {
      let length = 1;
      for (let term = 0; term < terms.length; term++)
        if (factors[term] !== 0) length = Math.max(length, terms[term].pieces[index].length);
      const sum = zeros(length);
      for (let term = 0; term < terms.length; term++) {
        const by = factors[term];
        if (by === 0) continue;
        const piece = terms[term].pieces[index];
        for (let power = 0; power < piece.length; power++) sum[power] += by * piece[power];
      }
      pieces[index] = sum;
    }
    return new Piecewise(breaks, pieces);
  }

  get first(): number {
    return evaluate(this.pieces[0], -1);
  }

  get last(): number {
    return evaluate(this.pieces[this.pieces.length - 1], 1);
  }

  /** No value is greater in size than this. */
  get bound(): number {
    let most = 0;
    for (const piece of this.pieces) {
      let sum = 0;
      for (const value of piece) sum += Math.abs(value);
      most = Math.max(most, sum);
    }
    return most;
  }

  /** At a break, the value just after it, or with `before` the one just before. */
  at(x: number, before = false): number {
    const piece = this.pieceAt(x, before);
    return evaluate(this.pieces[piece], this.local(piece, x));
  }

  /** this + by · other, which has the same breaks. */
  plus(by: number, other: Piecewise): Piecewise {
    return this.map((piece, index) => combine(piece, by, other.pieces[index]));
  }

  /** by · this + shift */
  scaled(by: number, shift = 0): Piecewise {
    return this.map((piece) => combine([shift], by, piece));
  }

  times(other: Piecewise): Piecewise {
    return this.map((piece, index) => multiply(piece, other.pieces[index]));
  }

  /** `start` plus `by` times the integral from the first break, stepping by `jumps[i]` at break i. */
  integral(by = 1, start = 0, jumps?: readonly number[]): Piecewise {
    let value = start;
    return this.map((piece, index) => {
      const halfWidth = (this.breaks[index + 1] - this.breaks[index]) / 2;
      const result = integral(piece, by * halfWidth, value + (jumps?.[index] ?? 0));
      value = evaluate(result, 1);
      return result;
    });
  }

  /** The same function on breaks that include its own. */
  on(breaks: readonly number[]): Piecewise {
    if (breaks.length === 2 && this.breaks.length === 2) return this;
    const pieces = breaks.slice(1).map((end, index) => {
      const piece = this.pieceAt((breaks[index] + end) / 2, false);
      const [from, to] = [this.local(piece, breaks[index]), this.local(piece, end)];
      const inner = [(from + to) / 2, (to - from) / 2];
      return this.pieces[piece].reduceRight<number[]>((sum, next) => combine([next], 1, multiply(sum, inner)), []);
    });
    return new Piecewise(breaks, pieces);
  }

  /** One piece as a function of its own. */
  piece(index: number): Piecewise {
    return new Piecewise(this.breaks.slice(index, index + 2), [this.pieces[index]]);
  }

  signChanges(): number[] {
    return this.pieces.flatMap((piece, index) => signChanges(piece).map((t) => this.global(index, t)));
  }

  /** The least and greatest values and where they are, found exactly. */
  extremes(): { min: number; max: number; minAt: number; maxAt: number } {
    const found = { min: Infinity, max: -Infinity, minAt: 0, maxAt: 0 };
    for (let index = 0; index < this.pieces.length; index++) {
      this.widen(found, index, -1);
      this.widen(found, index, 1);
      const piece = this.pieces[index];
      const degree = degreeOf(piece);
      if (degree === 2) {
        const vertex = -piece[1] / (2 * piece[2]);
        if (Math.abs(vertex) < 1) this.widen(found, index, vertex);
      } else if (degree > 2) for (const t of signChanges(derivative(piece))) this.widen(found, index, t);
    }
    return found;
  }

  private widen(found: ReturnType<Piecewise["extremes"]>, piece: number, t: number): void {
    const value = evaluate(this.pieces[piece], t);
    // Negated so that NaN is passed on.
    if (!(value >= found.min)) {
      found.min = value;
      found.minAt = this.global(piece, t);
    }
    if (!(value <= found.max)) {
      found.max = value;
      found.maxAt = this.global(piece, t);
    }
  }

  private map(change: (piece: Polynomial, index: number) => Polynomial): Piecewise {
    const pieces = new Array<Polynomial>(this.pieces.length);
    for (let index = 0; index < pieces.length; index++) pieces[index] = change(this.pieces[index], index);
    return new Piecewise(this.breaks, pieces);
  }

  private pieceAt(x: number, before: boolean): number {
    let piece = 0;
    while (piece < this.pieces.length - 1 && (before ? x > this.breaks[piece + 1] : x >= this.breaks[piece + 1]))
      piece++;
    return piece;
  }

  private local(piece: number, x: number): number {
    return (2 * (x - this.breaks[piece])) / (this.breaks[piece + 1] - this.breaks[piece]) - 1;
  }

  private global(piece: number, t: number): number {
    return (this.breaks[piece] * (1 - t) + this.breaks[piece + 1] * (1 + t)) / 2;
  }
}
