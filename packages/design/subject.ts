/** A member made ready for checking, hot or cold. */
import type { Sites } from "@fixity/frame";
import { Sheet } from "@fixity/joints";
import { fullLength, plasticModuli } from "@fixity/model";
import type { Member, Shape } from "@fixity/model";
import { classOf } from "./classify";
import type { SectionClass } from "./classify";
import { Demand } from "./demand";
import type { Station } from "./demand";
import type { Loaded } from "./diagrams";

const moduli = new WeakMap<Shape, ReturnType<typeof plasticModuli>>();

export class Subject {
  readonly sectionClass: SectionClass;
  /** Plastic for classes 1 and 2, else elastic. */
  readonly Wy: number;
  readonly Wz: number;

  /** `system` is the length between nodes that hold the member, or twice that to a free end. */
  constructor(
    readonly member: Member,
    readonly demand: Demand,
    readonly system: number,
    isInFire: boolean,
  ) {
    const { shape, A = NaN, Wely = 1, Welz = 1 } = member.section;
    this.sectionClass = shape ? classOf(shape, A, member.material.fy ?? NaN, demand, isInFire) : 1;
    if (shape && !moduli.has(shape)) moduli.set(shape, plasticModuli(shape));
    const plastic = shape && this.sectionClass < 3 ? moduli.get(shape) : undefined;
    [this.Wy, this.Wz] = [plastic?.Wply ?? Wely, plastic?.Wplz ?? Welz];
  }

  get greatestShear(): { V: number; Av: number } | undefined {
    const { Avy = Infinity, Avz = Infinity } = this.member.section;
    const [Vy, Vz] = [this.demand.own.peak("Vy"), this.demand.own.peak("Vz")];
    // A shear stress of a kilopascal is round-off.
    if (Math.max(Vy / Avy, Vz / Avz) < 1e3) return undefined;
    return Vz / Avz >= Vy / Avy ? { V: Vz, Av: Avz } : { V: Vy, Av: Avy };
  }

  /** EN 1993-1-1 6.2.8: the part of the bending resistance that the shear at a station leaves. */
  shearLeaves(station: Pick<Station, "Vy" | "Vz">, strength: number): number {
    const { shape } = this.member.section;
    // An I section's flanges carry on when shear along the web has used that up.
    const web = shape?.shape === "I" && !this.demand.Mz ? ((shape.h - 2 * shape.tf) ** 2 * shape.tw) / 4 / this.Wy : 1;
    const rho = Math.min(1, Math.max(0, (2 * Math.sqrt(3) * this.shearStress(station)) / strength - 1)) ** 2;
    return Math.max(0.01, 1 - Math.min(1, web) * rho);
  }

  /** A new sheet that knows the section, the steel and the greatest forces. */
  sheet(): Sheet {
    const { member, demand, Wy, Wz } = this;
    const { E = NaN, fy = NaN } = member.material;
    const sheet = new Sheet()
      .given("area", { A: member.section.A ?? NaN })
      .given("stress", { E, fy })
      .given("modulus", { Wy, Wz });
    return sheet.given("force", { N: demand.compression }).given("moment", { My: demand.My, Mz: demand.Mz });
  }

  private shearStress({ Vy, Vz }: Pick<Station, "Vy" | "Vz">): number {
    const { Avy = Infinity, Avz = Infinity } = this.member.section;
    return Math.max(Vy / Avy, Vz / Avz);
  }
}

/** `restraints` is the distance between lateral ones, where the model says; 0 if the member is held all along. */
export function subjectsOf(sites: Sites, member: Member, restraints: number | undefined, isInFire: boolean) {
  const { parts, nodes, length, overall } = sites.pieceOf(member);
  const system = overall * (nodes.some((node) => sites.isFree(node)) ? 2 : 1);
  const isWhole = system === fullLength(member) && (!restraints || Math.abs(restraints / system - 1) < 1e-3);
  const bends = member.section.shape !== undefined;
  return (loaded: Loaded): Subject => {
    const own = loaded.diagrams(member.id);
    const along = parts.map((part) => (part.member.id === member.id ? own : loaded.diagrams(part.member.id)));
    const demand = new Demand(own, { along, length, isWhole, bends, noise: loaded.noise });
    return new Subject(member, demand, system, isInFire);
  };
}
