/** Lends zeroed arrays. Reusing memory costs far less than touching fresh pages for every front. */
export class Scratch {
  /** By the power of two that is their length. */
  private readonly free: ArrayBufferLike[][] = [];

  take(length: number): Float64Array {
    const power = Math.ceil(Math.log2(Math.max(1, length)));
    const used = this.free[power]?.pop();
    return used ? new Float64Array(used, 0, length).fill(0) : new Float64Array(2 ** power).subarray(0, length);
  }

  giveBack({ buffer }: Float64Array): void {
    (this.free[Math.log2(buffer.byteLength / Float64Array.BYTES_PER_ELEMENT)] ??= []).push(buffer);
  }
}
