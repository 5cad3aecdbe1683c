/** The consistent mass matrix, on the same shapes as the stiffness, and the loads that a motion brings. */
import type { Load } from "@fixity/model";
import { intensity, pointActions } from "../member/loads";
import type { MemberLoads } from "../member/loads";
import { PLANES } from "../member/rigidity";
import { displacementOf } from "../static/fields";
import { addProduct, newMatrices } from "../system/matrices";
import type { Part } from "../system/part";
import type { BeamPart, System } from "../system/system";
import { lumpsOf } from "./masses";
import type { Masses } from "./masses";

/** A mass, and how far each of a part's shapes moves it. */
interface Lump {
  mass: number;
  moves: readonly number[];
}

function massMatrices(system: System, lumps: readonly [Part, Lump[]][]): Float64Array {
  const matrices = newMatrices(system);
  for (const [{ shapes, signs, firstEntry }, own] of lumps)
    for (const { mass, moves } of own)
      for (let i = 0, entry = firstEntry; i < shapes.length; i++) {
        const push = mass * signs[i] * moves[shapes[i]];
        for (let j = 0; j <= i; j++) matrices[entry++] += push * signs[j] * moves[shapes[j]];
      }
  return matrices;
}

function lumpsAcross({ beam: { basis, member } }: BeamPart, own: MemberLoads): Lump[] {
  const { length } = member;
  const { breaks } = basis.mesh;
  const spread = intensity(own, length, breaks, 0);
  // Shapes give deflections over L.
  const lumps = [
    ...basis.points.map(({ at, weight, deflections }) => ({
      mass: spread.at(at) * weight * length ** 3,
      moves: deflections,
    })),
    ...pointActions(own, length, breaks, 0).flatMap((mass, index) =>
      mass
        ? { mass: mass * length ** 2, moves: basis.shapes.map(({ deflection }) => deflection.at(breaks[index])) }
        : [],
    ),
  ];
  return lumps.filter(({ mass }) => mass > 0);
}

export class Inertia {
  private readonly onParts: Float64Array;

  constructor(
    private readonly system: System,
    private readonly masses: Masses,
  ) {
    const entries = system.members.flatMap(({ member, axial, bending }): [Part, Lump[]][] => {
      const own = masses.onMembers.get(member.id);
      if (!own) return [];
      const along = lumpsOf(own, member.length).map(({ at, mass }) => ({ mass, moves: [1 - at, at] }));
      return [[axial, along], ...bending.map((part): [Part, Lump[]] => [part, lumpsAcross(part, own)])];
    });
    this.onParts = massMatrices(system, entries);
  }

  /** M times `by`, for adding to the stiffness. */
  matrices(by: number) {
    return { by, onParts: this.onParts, atNodes: this.masses.atNodes };
  }

  /** M·v, on held freedoms too. */
  times(vector: Float64Array): Float64Array {
    const { size, layout } = this.system;
    const product = new Float64Array(size);
    for (const [node, mass] of this.masses.atNodes)
      for (let at = layout.freedomsOf(node), k = 0; k < 3; k++) product[at + k] += mass * vector[at + k];
    return addProduct(this.system, this.onParts, 1, vector, product);
  }

  /** The same forces as `times`, as loads that members' diagrams can be integrated from. */
  loadsOf(acceleration: Float64Array): { nodal: Load[]; byMember: Map<string, MemberLoads> } {
    const { layout, members } = this.system;
    const nodal = [...this.masses.atNodes].map(([node, mass]): Load => {
      const first = layout.freedomsOf(node);
      return {
        kind: "nodal",
        node,
        values: [0, 1, 2, 3, 4, 5].map((k) => (k < 3 ? mass * acceleration[first + k] : 0)),
      };
    });
    const byMember = new Map<string, MemberLoads>();
    for (const parts of members) {
      const { id, length } = parts.member;
      const own = this.masses.onMembers.get(id);
      if (!own) continue;
      const motion = displacementOf(parts, acceleration);
      const shaped = parts.bending.map(({ beam: { axis, basis } }) => {
        const [{ breaks }, across] = [basis.mesh, motion[PLANES[axis].across]];
        const spread = intensity(own, length, breaks, 0).times(across.on(breaks));
        return [
          axis,
          { spread, forces: pointActions(own, length, breaks, 0).map((mass, k) => mass * across.at(breaks[k])) },
        ];
      });
      const points = lumpsOf(own, length).map(({ at, mass }): MemberLoads["points"][number] => ({
        ...{ kind: "point", member: id, at: at * length },
        ...{ force: [mass * motion[0].at(at), 0, 0], moment: [0, 0, 0] },
      }));
      byMember.set(id, { distributed: [], points, strain: 0, curvature: 0, shaped: Object.fromEntries(shaped) });
    }
    return { nodal, byMember };
  }
}
