import { COMPONENTS, IN_PLANE, lookUp } from "@fixity/model";
import type { Component, Model } from "@fixity/model";
import { SparsePattern } from "@fixity/numerics";
import type { SparseFactorisation } from "@fixity/numerics";
import { constraintsOf } from "./constraints";
import type { Constraints } from "./constraints";

/** Numbers the nodes' freedoms, six to a node, and the equations among them. */
export class Layout {
  readonly nodeIds: string[];
  /** For each freedom its equation, or -1 where it is held or follows others. */
  readonly equationOf: Int32Array;
  readonly freedomOf: number[] = [];
  /** Freedoms that nothing resists and nothing depends on. They may carry no load. A loose node's are held. */
  readonly idle: Set<number>;
  readonly followers: Constraints["followers"];
  readonly redundant: Constraints["redundant"];
  readonly pattern: SparsePattern;
  private readonly nodeIndex: Map<string, number>;

  constructor(model: Model, idle: Iterable<number> = []) {
    this.nodeIds = [...model.nodes.keys()];
    this.nodeIndex = new Map(this.nodeIds.map((id, index) => [id, index]));
    this.idle = new Set(idle);
    this.equationOf = new Int32Array(6 * this.nodeIds.length).fill(-1);
    const { followers, hubs, redundant } = constraintsOf(model, (id) => this.freedomsOf(id));
    [this.followers, this.redundant] = [followers, redundant];
    const links = [...model.members.values()].map(
      ({ from, to }) => [lookUp(this.nodeIndex, from), lookUp(this.nodeIndex, to)] as const,
    );
    const connected = new Set(links.flat());
    for (const { nodes } of model.wallPanels.values()) {
      const corners = nodes.map((id) => lookUp(this.nodeIndex, id));
      corners.forEach((node, index) => links.push(...corners.slice(0, index).map((other) => [node, other] as const)));
      for (const node of corners) connected.add(node);
    }
    const hubOf = new Map(hubs.flatMap((own, index) => own.map((freedom) => [freedom, this.nodeIds.length + index])));
    const leading = new Set([...followers.values()].flatMap(({ leaders }) => leaders.map(([freedom]) => freedom)));
    const number = (freedoms: number[]) => {
      for (const freedom of freedoms) this.equationOf[freedom] = this.freedomOf.push(freedom) - 1;
      return freedoms.length;
    };

    const sizes = this.nodeIds.map((id, node) => {
      const own: number[] = [];
      const isSkew = model.supportAxes.has(id);
      for (let component = 0; component < 6; component++) {
        const freedom = 6 * node + component;
        if (followers.has(freedom) || hubOf.has(freedom) || (model.plane && !IN_PLANE[component])) continue;
        const kind = model.supports.get(id)?.[component].kind ?? "free";
        if (kind === "rigid" && !isSkew) continue;
        if (kind === "free" && !connected.has(node) && !leading.has(freedom)) this.idle.add(freedom);
        else own.push(freedom);
      }
      return number(own);
    });
    this.pattern = new SparsePattern(
      [...sizes, ...hubs.map(number)],
      followers.size ? this.linksThroughLeaders(links, hubOf) : links,
      sizes.length,
    );
  }

  /** Whether the freedom can move while the supports stand still. */
  moves(freedom: number): boolean {
    return this.equationOf[freedom] >= 0 || Boolean(this.followers.get(freedom)?.leaders.length);
  }

  /** In place: each follower's force goes to its leaders, and what the supports take is dropped. */
  condense(forces: Float64Array): Float64Array {
    for (const [freedom, { leaders }] of this.followers)
      for (const [leader, weight] of leaders) forces[leader] += weight * forces[freedom];
    const { equationOf } = this;
    for (let freedom = 0; freedom < equationOf.length; freedom++) if (equationOf[freedom] < 0) forces[freedom] = 0;
    return forces;
  }

  /** In place: sets every freedom that has no equation. `imposed` has each support's movement, in its own axes. */
  complete(x: Float64Array, imposed?: Float64Array): Float64Array {
    const { equationOf } = this;
    for (let freedom = 0; freedom < equationOf.length; freedom++)
      if (equationOf[freedom] < 0) x[freedom] = imposed ? imposed[freedom] : 0;
    for (const [freedom, { leaders, supports }] of this.followers) {
      x[freedom] = 0;
      for (const [leader, weight] of leaders) x[freedom] += weight * x[leader];
      if (imposed) for (const [slot, weight] of supports) x[freedom] += weight * imposed[slot];
    }
    return x;
  }

  /** Condenses nodal forces in place, and gives them by equation. */
  onEquations(forces: Float64Array): Float64Array {
    this.condense(forces);
    const { freedomOf } = this;
    const condensed = new Float64Array(freedomOf.length);
    for (let equation = 0; equation < freedomOf.length; equation++) condensed[equation] = forces[freedomOf[equation]];
    return condensed;
  }

  /** The displacements, in place of each vector's nodal forces, by a factorisation of the nodal matrix. */
  solve(nodal: SparseFactorisation, all: Float64Array[]): Float64Array[] {
    const { freedomOf } = this;
    return nodal.solveMany(all.map((x) => this.onEquations(x))).map((displacements, index) => {
      const x = all[index];
      for (let equation = 0; equation < freedomOf.length; equation++) x[freedomOf[equation]] = displacements[equation];
      return this.complete(x);
    });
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

  /** A member, or a support's spring, couples all the blocks of equations that its nodes move with. */
  private linksThroughLeaders(links: (readonly [number, number])[], hubOf: ReadonlyMap<number, number>) {
    const blocks = this.nodeIds.map((_, node) => new Set([node]));
    for (const [freedom, hub] of hubOf) blocks[Math.floor(freedom / 6)].add(hub);
    for (const [freedom, { leaders }] of this.followers)
      for (const [leader] of leaders) blocks[Math.floor(freedom / 6)].add(hubOf.get(leader) ?? Math.floor(leader / 6));
    const coupled = [...blocks.map((own) => [...own]), ...links.map(([a, b]) => [...blocks[a], ...blocks[b]])];
    return coupled.flatMap((all) => all.flatMap((a, index) => all.slice(0, index).map((b) => [a, b] as const)));
  }
}
