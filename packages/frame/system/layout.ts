import { COMPONENTS, IN_PLANE, lookUp } from "@fixity/model";
import type { Component, Model } from "@fixity/model";
import { SparsePattern } from "@fixity/numerics";

/** Numbers the nodes' freedoms, six to a node, and the equations among them. */
export class Layout {
  readonly nodeIds: string[];
  /** For each freedom its equation, or -1 where it is held. */
  readonly equationOf: Int32Array;
  readonly freedomOf: number[] = [];
  /** Freedoms that nothing resists and nothing depends on. They may carry no load. A loose node's are held. */
  readonly idle: Set<number>;
  readonly pattern: SparsePattern;
  private readonly nodeIndex: Map<string, number>;

  constructor(model: Model, idle: Iterable<number> = []) {
    this.nodeIds = [...model.nodes.keys()];
    this.nodeIndex = new Map(this.nodeIds.map((id, index) => [id, index]));
    this.idle = new Set(idle);
    this.equationOf = new Int32Array(6 * this.nodeIds.length).fill(-1);
    const links = [...model.members.values()].map(
      ({ from, to }) => [lookUp(this.nodeIndex, from), lookUp(this.nodeIndex, to)] as const,
    );
    const connected = new Set(links.flat());

    const sizes = this.nodeIds.map((id, node) => {
      const before = this.freedomOf.length;
      for (let component = 0; component < 6; component++) {
        const freedom = 6 * node + component;
        const kind = model.supports.get(id)?.[component].kind ?? "free";
        if (kind === "rigid" || (model.plane && !IN_PLANE[component])) continue;
        if (kind === "free" && !connected.has(node)) this.idle.add(freedom);
        else this.equationOf[freedom] = this.freedomOf.push(freedom) - 1;
      }
      return this.freedomOf.length - before;
    });
    this.pattern = new SparsePattern(sizes, links);
  }

  /** The first of a node's six freedoms. */
  freedomsOf(nodeId: string): number {
    return 6 * lookUp(this.nodeIndex, nodeId);
  }

  /** Freedoms by node, in words. */
  name(freedoms: Iterable<number>): Map<string, Component[]> {
    const names = new Map<string, Component[]>();
    for (const freedom of [...freedoms].sort((a, b) => a - b)) {
      const id = this.nodeIds[Math.floor(freedom / 6)];
      names.set(id, [...(names.get(id) ?? []), COMPONENTS[freedom % 6]]);
    }
    return names;
  }
}
