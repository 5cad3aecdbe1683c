import { ints, Ints } from "./graph";

/** A binary heap of vertices, the greatest gain first, whose gains can be raised in place. */
export class VertexHeap {
  size: i32 = 0;
  private readonly vertices: Ints;
  private readonly gains: Ints;
  private readonly placeOf: Ints;

  constructor(vertexCount: i32) {
    this.vertices = ints(vertexCount);
    this.gains = ints(vertexCount);
    this.placeOf = ints(vertexCount);
  }

  clear(): void {
    this.size = 0;
  }

  push(vertex: i32, gain: i32): void {
    this.lift(this.size++, vertex, gain);
  }

  raise(vertex: i32, by: i32): void {
    this.lift(this.placeOf[vertex], vertex, this.gains[this.placeOf[vertex]] + by);
  }

  pop(): i32 {
    const vertices = this.vertices;
    const gains = this.gains;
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
  private lift(at: i32, vertex: i32, gain: i32): void {
    const vertices = this.vertices;
    const gains = this.gains;
    for (let parent = (at - 1) >> 1; at > 0 && gains[parent] <= gain; at = parent, parent = (at - 1) >> 1)
      this.put(at, vertices[parent], gains[parent]);
    this.put(at, vertex, gain);
  }

  private put(at: i32, vertex: i32, gain: i32): void {
    this.vertices[at] = vertex;
    this.gains[at] = gain;
    this.placeOf[vertex] = at;
  }
}
