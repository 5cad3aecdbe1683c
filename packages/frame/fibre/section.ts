/** One cross-section of a member, with the past of each of its fibres. */
import type { SteelLaw } from "@fixity/fire";
import type { Fibres } from "./fibres";

/** What all the sections of a member share. The temperature changes it. */
export interface Steel {
  fibres: Fibres;
  law: SteelLaw;
  /** fy/E at 20 °C, which turns a residual stress into a strain. */
  coldYieldStrain: number;
  tensionOnly: boolean;
}

export class FibreSection {
  /** Less what heat gives freely: the axial strain, then the curvatures about z and y. */
  readonly strains = new Float64Array(3);
  /** N, Mz and My. */
  readonly forces = new Float64Array(3);
  /** Their derivatives, as a lower triangle by rows. */
  readonly tangent = new Float64Array(6);
  readonly lastStrains = new Float64Array(3);
  private readonly lastForces = new Float64Array(3);
  /** For each fibre, its permanent strain in tension, then that in compression. Absent until there is one. */
  private sets?: Float64Array;

  /** `spread` is how much of a hinge's length this section stands for: see `SteelLaw.respond`. */
  constructor(
    private readonly steel: Steel,
    private readonly spread: number,
  ) {}

  get isSlack(): boolean {
    return this.steel.tensionOnly && this.forces[0] <= 0;
  }

  /** A trial: it changes no fibre's past. `damping` adds that part of the elastic force of the step. */
  respond(damping: number): void {
    const { strains, lastStrains, forces, tangent } = this;
    const { fibres, law } = this.steel;
    const [axial, aboutZ, aboutY] = [law.modulus * fibres.A, law.modulus * fibres.Iz, law.modulus * fibres.Iy];
    if (this.isElastic()) {
      tangent.fill(0);
      forces[0] = (tangent[0] = axial) * strains[0];
      forces[1] = (tangent[2] = aboutZ) * strains[1];
      forces[2] = (tangent[5] = aboutY) * strains[2];
    } else this.integrate(undefined);
    if (!damping) return;
    forces[0] += damping * axial * (strains[0] - lastStrains[0]);
    forces[1] += damping * aboutZ * (strains[1] - lastStrains[1]);
    forces[2] += damping * aboutY * (strains[2] - lastStrains[2]);
  }

  /** Keeps the last trial, and returns the work that it took, for each unit of length. */
  commit(): number {
    if (this.isElastic()) this.respond(0);
    else this.integrate((this.sets ??= new Float64Array(2 * this.steel.fibres.area.length)));
    let work = 0;
    for (let k = 0; k < 3; k++)
      work += ((this.forces[k] + this.lastForces[k]) / 2) * (this.strains[k] - this.lastStrains[k]);
    this.lastStrains.set(this.strains);
    this.lastForces.set(this.forces);
    return work;
  }

  /** The greatest strain in any fibre over the proof strain, and the part of the area that has passed it. */
  yielding(): { usage: number; yielded: number } {
    const { fibres, law, coldYieldStrain } = this.steel;
    const { strains } = this;
    const limit = law.proofStrain;
    let [most, area] = [0, 0];
    if (!this.isSlack)
      for (let i = 0; i < fibres.area.length; i++) {
        const strain = strains[0] - fibres.y[i] * strains[1] - fibres.z[i] * strains[2];
        const size = Math.abs(strain + fibres.residual[i] * coldYieldStrain);
        most = Math.max(most, size);
        if (size >= limit) area += fibres.area[i];
      }
    return { usage: most / limit, yielded: area / fibres.A };
  }

  private isElastic(): boolean {
    const { fibres, law, coldYieldStrain, tensionOnly } = this.steel;
    const { strains } = this;
    const bending = Math.abs(strains[1]) * fibres.reach.y + Math.abs(strains[2]) * fibres.reach.z;
    const most = Math.abs(strains[0]) + bending + fibres.reach.residual * coldYieldStrain;
    return !this.sets && !tensionOnly && most <= law.proportionalStrain;
  }

  /** Each sign of stress follows the curve from the strain that the other left, and remembers its own past. */
  private integrate(keep: Float64Array | undefined): void {
    const { fibres, law, coldYieldStrain, tensionOnly } = this.steel;
    const { area, y, z, residual } = fibres;
    const { sets, spread, strains, forces, tangent } = this;
    const axial = strains[0];
    const aboutZ = strains[1];
    const aboutY = strains[2];
    // prettier-ignore
    let N = 0, Mz = 0, My = 0, k0 = 0, ky = 0, kyy = 0, kz = 0, kyz = 0, kzz = 0;
    for (let i = 0; i < area.length; i++) {
      const pulled = sets ? sets[2 * i] : 0;
      const pushed = sets ? sets[2 * i + 1] : 0;
      const elastic = axial - y[i] * aboutZ - z[i] * aboutY + residual[i] * coldYieldStrain - pulled + pushed;
      if (elastic < 0 && tensionOnly) continue;
      const set = elastic >= 0 ? pulled : pushed;
      const size = area[i] * law.respond(Math.abs(elastic) + set, set, spread);
      if (keep) keep[elastic >= 0 ? 2 * i : 2 * i + 1] = law.set;
      const force = elastic >= 0 ? size : -size;
      const stiffness = area[i] * law.tangent;
      N += force;
      Mz -= force * y[i];
      My -= force * z[i];
      k0 += stiffness;
      ky -= stiffness * y[i];
      kz -= stiffness * z[i];
      kyy += stiffness * y[i] * y[i];
      kyz += stiffness * y[i] * z[i];
      kzz += stiffness * z[i] * z[i];
    }
    forces[0] = N;
    forces[1] = Mz;
    forces[2] = My;
    tangent[0] = k0;
    tangent[1] = ky;
    tangent[2] = kyy;
    tangent[3] = kz;
    tangent[4] = kyz;
    tangent[5] = kzz;
  }
}
