/** A binary heap of vertices, the greatest gain first, whose gains can be raised in place. */
export class VertexHeap {
  size = 0;
  private readonly vertices: Int32Array;
  private readonly gains: Int32Array;
  private readonly placeOf: Int32Array;

  constructor(vertexCount: number) {
    this.vertices = new Int32Array(vertexCount);
    this.gains = new Int32Array(vertexCount);
    this.placeOf = new Int32Array(vertexCount);
  }

  clear(): void {
    this.size = 0;
  }

  push(vertex: number, gain: number): void {
    this.lift(this.size++, vertex, gain);
  }

  raise(vertex: number, by: number): void {
    this.lift(this.placeOf[vertex], vertex, this.gains[this.placeOf[vertex]] + by);
  }

  pop(): number {
    const { vertices, gains } = this;
    const top = vertices[0];
    const last = --this.size;
    let at = 0;
    for (let child = 1; child < last; at = child, child = 2 * at + 1) {
      if (child + 1 < last && gains[child + 1] > gains[child]) child++;
      if (gains[child] < gains[last]) break;
      this.put(at, vertices[child], gains[child]);
    }
    this.put(at, vertices[last], gains[last]);
    return top;
  }

  /** Among equals the latest comes first, which keeps a run of moves together. */
  private lift(at: number, vertex: number, gain: number): void {
    const { vertices, gains } = this;
    for (let parent = (at - 1) >> 1; at > 0 && gains[parent] <= gain; at = parent, parent = (at - 1) >> 1)
      this.put(at, vertices[parent], gains[parent]);
    this.put(at, vertex, gain);
  }

  private put(at: number, vertex: number, gain: number): void {
    this.vertices[at] = vertex;
    this.gains[at] = gain;
    this.placeOf[vertex] = at;
  }
}
