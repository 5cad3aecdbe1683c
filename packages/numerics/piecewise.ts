import { combine, derivative, evaluate, integral, multiply, signChanges } from "./polynomial";
import type { Polynomial } from "./polynomial";

/** A function with one polynomial between each two `breaks`; it may jump at a break. */
export class Piecewise {
  constructor(
    readonly breaks: readonly number[],
    readonly pieces: readonly Polynomial[],
  ) {}

  static constant(breaks: readonly number[], value: number): Piecewise {
    const pieces: Polynomial[] = [];
    for (let piece = 1; piece < breaks.length; piece++) pieces.push([value]);
    return new Piecewise(breaks, pieces);
  }

  /** Each term times its factor. They all have the same breaks. */
  static sum(terms: readonly Piecewise[], factors: readonly number[]): Piecewise {
    return terms[0].map((_, index) => {
      const sum = [0];
      for (let term = 0; term < terms.length; term++) {
        const piece = terms[term].pieces[index];
        while (factors[term] && sum.length < piece.length) sum.push(0);
        for (let power = 0; factors[term] && power < piece.length; power++) sum[power] += factors[term] * piece[power];
      }
      return sum;
    });
  }

  get first(): number {
    return evaluate(this.pieces[0], -1);
  }

  get last(): number {
    return evaluate(this.pieces[this.pieces.length - 1], 1);
  }

  /** No value is greater in size than this. */
  get bound(): number {
    return Math.max(...this.pieces.map((piece) => piece.reduce((sum, value) => sum + Math.abs(value), 0)));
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
      if (this.pieces[index].length > 2)
        for (const t of signChanges(derivative(this.pieces[index]))) this.widen(found, index, t);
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
    return new Piecewise(this.breaks, this.pieces.map(change));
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
