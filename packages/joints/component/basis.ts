/** The symbols that every joint's sheet starts from. Suffix b is the beam, c the column and p the plate. */
import type { Bolt, PartialFactors, Rolled, Steel } from "@fixity/model";
import { Sheet } from "../working/sheet";
import type { Component } from "./design";

export const EN = "EN 1993-1-8";

/** What a joint is worked out for, once nothing about it is left to the frame. */
export interface Setting {
  factors: PartialFactors;
  beam?: Rolled;
  column?: Rolled;
  beta: number;
  /** In a base, compression positive. */
  axialForce: number;
  /** In fire: what is left of the steel's strength and modulus, and of the bolts' and welds' strength. */
  heat?: Record<"ky" | "kE" | "kb" | "kw", number>;
}

export const epsilon = ({ fy }: Steel) => Math.sqrt(235e6 / fy);

/**
 * EN 1993-1-2 annex D replaces a partial factor by γM,fi/k, with γM,fi = 1, so the cold formulas serve in fire too.
 * `gammaWeld` stands for γM2 in welds, and `softening` scales the modulus where it is set against the strength.
 */
export function newSheet({ factors, heat }: Setting): Sheet {
  const sheet = new Sheet().given("ratio", { ...factors, gammaWeld: factors.gammaM2, softening: 1 });
  if (!heat) return sheet;
  const { ky, kE, kb, kw } = heat;
  return sheet.given("ratio", {
    gammaM0: 1 / ky,
    gammaM1: 1 / ky,
    gammaM2: 1 / kb,
    gammaWeld: 1 / kw,
    softening: kE / ky,
  });
}

export function giveMember(sheet: Sheet, suffix: "b" | "c", { h, b, tw, tf, r, A, Iy, steel }: Rolled): Sheet {
  const named = (values: Record<string, number>) =>
    Object.fromEntries(Object.entries(values).map(([symbol, value]) => [symbol + suffix, value]));
  return sheet
    .given("length", named({ h, b, tw, tf, r }))
    .given("area", named({ A }))
    .given("inertia", named({ I: Iy }))
    .given("stress", { ...named({ fy: steel.fy, fu_: steel.fu }), E: steel.E });
}

/** Also finds `Ft_Rd` and `Fv_Rd`, for one bolt. */
export function giveBolt(parent: Sheet, bolt: Bolt): void {
  const { d, d0, head, nut, flats, corners, washer, washerThickness, As, fub, av } = bolt;
  parent
    .given("length", { d, d0, hhead: head, hnut: nut, dm: (flats + corners) / 2, dw: washer, twasher: washerThickness })
    .given("area", { As })
    .given("stress", { fub });
  const sheet = parent.section("One bolt", `${EN} table 3.4`).given("ratio", { alphav: av });
  parent.given("force", {
    Ft_Rd: sheet.find("force", "Ft_Rd = 0.9*fub*As/gammaM2"),
    Fv_Rd: sheet.find("force", "Fv_Rd = alphav*fub*As/gammaM2"),
  });
}

export const plasticModulus = ({ h, b, tw, tf, r }: Rolled) =>
  (tw * h * h) / 4 +
  (b - tw) * (h - tf) * tf +
  ((4 - Math.PI) / 2) * r * r * (h - 2 * tf) +
  ((3 * Math.PI - 10) / 3) * r ** 3;

/** In bending, by EN 1993-1-1 table 5.2. */
export function sectionClass({ h, b, tw, tf, r, steel }: Rolled): number {
  const classOf = (slenderness: number, limits: number[]) =>
    1 + limits.filter((limit) => slenderness > limit * epsilon(steel)).length;
  return Math.max(classOf((h - 2 * tf - 2 * r) / tw, [72, 83, 124]), classOf((b - tw - 2 * r) / (2 * tf), [9, 10, 14]));
}

/** The flange and web of member `suffix` in compression. */
export function flangeInCompression(parent: Sheet, suffix: "b" | "c", member: Rolled): number {
  const sheet = parent.section(`${suffix === "b" ? "Beam" : "Column"} flange in compression`, `${EN} 6.2.6.7`);
  const own = (text: string) => text.replaceAll("#", suffix);
  if (sectionClass(member) <= 2) sheet.state("modulus", "W", plasticModulus(member), "plastic, for class 1 or 2");
  else sheet.find("modulus", own("W = 2*I#/h#"));
  sheet.find("moment", own("Mc_Rd = W*fy#/gammaM0"));
  const deep = member.h > 0.6 ? "min(Mc_Rd/(h# - tf#), b#*tf#*fy#/(0.8*gammaM0))" : "Mc_Rd/(h# - tf#)";
  return sheet.find("force", own(`Fc_f#_Rd = ${deep}`));
}

export const beamFlange = (sheet: Sheet, beam: Rolled, level: "top" | "bottom"): Component => ({
  name: "beam flange in compression",
  mark: { part: "beam-flange", level },
  resistance: flangeInCompression(sheet, "b", beam),
});

/** The first of the weakest. */
export const weakest = <Part extends { resistance: number }>(parts: readonly Part[]) =>
  parts.reduce((a, b) => (b.resistance < a.resistance * (1 - 1e-12) ? b : a));
