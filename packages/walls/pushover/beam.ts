/** A stud, a track or a noggin: a chain of beams that bend in the wall's plane, on the fibre sections of frames. */
import { SteelLaw } from "@fixity/fire";
import { FibreSection } from "@fixity/frame";
import type { Fibres } from "@fixity/frame";
import type { SymmetricMatrix } from "@fixity/numerics";
import { addEntry } from "./unknowns";
import type { Part, Tap, Unknowns } from "./unknowns";

const HARDENING = 0.01;

class HardeningSteel extends SteelLaw {
  override respond(strain: number, set: number): number {
    const elastic = this.modulus * (strain - set);
    const limit = this.strength + HARDENING * this.modulus * Math.max(0, strain - this.proportionalStrain);
    const yields = elastic > limit;
    this.tangent = yields ? HARDENING * this.modulus : this.modulus;
    this.set = yields ? strain - limit / this.modulus : set;
    return yields ? limit : elastic;
  }
}

export interface BeamPlan {
  /** Its start, and whether it runs up from there or along the wall. */
  x: number;
  y: number;
  isUpright: boolean;
  length: number;
  divisions: number;
  fibres: Fibres;
  E: number;
  fy: number;
  /** The axial strain gains this times the square of an element's slope from the line between the member's ends. */
  bowing: number;
  /** A known unknown that a level member follows along the wall. */
  heldAlong?: number;
}

const ROOT3 = Math.sqrt(3);
/** The curvature at each Gauss point, times the length, for a unit turn of each end from the chord. */
const BEND = [
  [-1 - ROOT3, 1 - ROOT3],
  [ROOT3 - 1, ROOT3 + 1],
];
// Work space: the derivatives of an element's strain and curvature by its six unknowns.
const [stretching, bending] = [new Float64Array(6), new Float64Array(6)];
const block = new Float64Array(36);

export class Beam implements Part {
  /** For each element and each of its ends: the shift along it, the shift across it, and its slope. */
  readonly groups: Int32Array[];
  private readonly sections: FibreSection[];
  private readonly slopes: Float64Array;
  private readonly step: number;

  constructor(
    unknowns: Unknowns,
    readonly plan: BeamPlan,
  ) {
    const { length, divisions, fibres, E, fy, heldAlong } = plan;
    this.step = length / divisions;
    const nodes = Array.from({ length: divisions + 1 }, () => {
      const first = heldAlong === undefined ? unknowns.add(1, this.step, 1) : unknowns.add(1, this.step);
      return [heldAlong ?? first + 2, first, first + 1];
    });
    this.groups = nodes.slice(1).map((end, k) => Int32Array.from([...nodes[k], ...end]));
    const steel = { fibres, law: new HardeningSteel(E, fy, 20), coldYieldStrain: fy / E, tensionOnly: false };
    this.sections = Array.from({ length: 2 * divisions }, () => new FibreSection(steel, 0));
    this.slopes = new Float64Array(divisions);
  }

  /** Linear between nodes, at the point of the member's line that is nearest. */
  tapAt(x: number, y: number): Tap {
    const { isUpright, divisions } = this.plan;
    const place = (isUpright ? y - this.plan.y : x - this.plan.x) / this.step;
    const element = Math.min(divisions - 1, Math.max(0, Math.floor(place)));
    const own = this.groups[element];
    return [element + 1 - place, place - element].flatMap((weight, end) => [
      [own[3 * end + (isUpright ? 1 : 0)], weight, 0] as const,
      [own[3 * end + (isUpright ? 0 : 1)], 0, weight] as const,
    ]);
  }

  /** The greatest part of any section that has yielded, and the least axial force. */
  state(): { yielded: number; least: number } {
    const forces = this.groups.map((_, element) => this.axialForce(element));
    const yielded = this.sections.reduce((most, section) => Math.max(most, section.yielding().yielded), 0);
    return { yielded, least: Math.min(...forces) };
  }

  respond(x: Float64Array, forces: Float64Array): void {
    const { groups, step, plan } = this;
    const [start, end] = [groups[0][1], groups[groups.length - 1][4]];
    const lean = (x[end] - x[start]) / plan.length;
    for (let element = 0; element < groups.length; element++) {
      const own = groups[element];
      const chord = (x[own[4]] - x[own[1]]) / step;
      const slope = (this.slopes[element] = chord - lean);
      for (let point = 0; point < 2; point++) {
        const section = this.sections[2 * element + point];
        section.strains[0] = (x[own[3]] - x[own[0]]) / step + plan.bowing * slope * slope;
        section.strains[1] = (BEND[point][0] * (x[own[2]] - chord) + BEND[point][1] * (x[own[5]] - chord)) / step;
        section.respond(0);
        this.differentiate(element, point);
        for (let k = 0; k < 6; k++)
          forces[own[k]] += (step / 2) * (section.forces[0] * stretching[k] + section.forces[1] * bending[k]);
      }
      const onEnds = (2 * plan.bowing * slope * this.axialForce(element) * step) / plan.length;
      forces[start] += onEnds;
      forces[end] -= onEnds;
    }
  }

  /** It leaves out how the member's ends enter the bowing, and the geometric stiffness of compression. */
  stiffen(matrix: SymmetricMatrix): void {
    const { groups, step, plan } = this;
    for (let element = 0; element < groups.length; element++) {
      block.fill(0);
      for (let point = 0; point < 2; point++) {
        const D = this.sections[2 * element + point].tangent;
        this.differentiate(element, point);
        for (let i = 0; i < 6; i++) {
          const N = (step / 2) * (D[0] * stretching[i] + D[1] * bending[i]);
          const M = (step / 2) * (D[1] * stretching[i] + D[2] * bending[i]);
          for (let j = 0; j <= i; j++) block[6 * i + j] += N * stretching[j] + M * bending[j];
        }
      }
      const taut = (2 * plan.bowing * Math.max(0, this.axialForce(element))) / step;
      block[6 * 1 + 1] += taut;
      block[6 * 4 + 4] += taut;
      block[6 * 4 + 1] -= taut;
      const own = groups[element];
      for (let i = 0; i < 6; i++) for (let j = 0; j <= i; j++) addEntry(matrix, own[i], own[j], block[6 * i + j]);
    }
  }

  commit(): void {
    for (const section of this.sections) section.commit();
  }

  private axialForce(element: number): number {
    return (this.sections[2 * element].forces[0] + this.sections[2 * element + 1].forces[0]) / 2;
  }

  private differentiate(element: number, point: number): void {
    const { step } = this;
    stretching[0] = -(stretching[3] = 1 / step);
    stretching[1] = -(stretching[4] = (2 * this.plan.bowing * this.slopes[element]) / step);
    bending[2] = BEND[point][0] / step;
    bending[5] = BEND[point][1] / step;
    bending[4] = -(bending[1] = (bending[2] + bending[5]) / step);
  }
}
