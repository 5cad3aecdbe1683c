/** One member at one temperature, by EN 1993-1-2:2005 4.2.3, with γM,fi = 1. */
import { reductionAt } from "@fixity/fire";
import { Sheet } from "@fixity/joints";
import type { Step } from "@fixity/joints";
import { canTwist, findCriticalMoment } from "../critical-moment";
import type { Station } from "../demand";
import type { Subject } from "../subject";

const EN = "EN 1993-1-2";

export type FireCheckName = "section" | "shear" | "buckling" | "lateral-torsional";

export interface HotSubject {
  subject: Subject;
  /** κ1 of 4.2.3.3(7). κ2 is always 1, which is safe. */
  kappa: number;
  gammaM0: number;
}

/** For buckling about y and z, and between restraints against twisting; 0 where it is held all along. */
export type Lengths = Record<"y" | "z" | "LT", number>;

export interface MemberCheck {
  utilisations: Partial<Record<FireCheckName, number>>;
  /** The force over the buckling resistance about each axis, and the moment over the lateral-torsional one. */
  parts: Record<"y" | "z" | "LT", number>;
  working: Step[];
}

/** Below this part of the buckling resistance, compression is left to the section's check, so that a beam stays a beam. */
const SLIGHT = 0.05;

function checkSection(parent: Sheet, { subject, kappa, gammaM0 }: HotSubject, strength: number) {
  const { member, demand, Wy, Wz, greatestShear } = subject;
  const rank = (station: Station) =>
    station.N / (member.section.A ?? NaN) +
    (kappa * (station.My / Wy + station.Mz / Wz)) / subject.shearLeaves(station, strength);
  const worst = demand.stations.reduce((a, b) => (rank(b) > rank(a) ? b : a));
  const sheet = parent
    .section("Section", `${EN} 4.2.3.3`)
    .given("force", { N: worst.N })
    .given("moment", { My: worst.My, Mz: worst.Mz });
  sheet.find("force", "Nfi_Rd = ky*A*fy", `${EN} 4.2.3.1`);
  const terms = ["N/Nfi_Rd"];
  if (demand.My || demand.Mz) {
    sheet
      .given("ratio", { gammaM0 })
      .state("ratio", "kappa1", kappa, kappa < 1 ? "three sides, under a slab" : "an even temperature");
    sheet.state(
      "ratio",
      "kV",
      subject.shearLeaves(worst, strength),
      "what the shear there leaves",
      "EN 1993-1-1 6.2.8",
    );
    for (const axis of ["y", "z"] as const) {
      if (!demand[`M${axis}`]) continue;
      sheet.find("moment", `M${axis}_fi_Rd = kV*W${axis}*fy*min(ky/kappa1, 1/gammaM0)`);
      terms.push(`M${axis}/M${axis}_fi_Rd`);
    }
  }
  const section = sheet.find("ratio", `u = ${terms.join(" + ")}`, "EN 1993-1-1 6.2.1(7)");
  if (!greatestShear) return { section };
  const { V, Av } = greatestShear;
  const sheared = parent.section("Shear", `${EN} 4.2.3.3(6)`).given("force", { V }).given("area", { Av });
  sheared.find("force", "Vfi_Rd = ky*Av*fy/sqrt(3)");
  return { section, shear: sheared.find("ratio", "u = V/Vfi_Rd") };
}

/** The one buckling curve, from the cold slenderness `lambda` on the sheet. */
function reduction(sheet: Sheet): { hot: number; chi: number } {
  const hot = sheet.find("ratio", "lambda_T = lambda*sqrt(ky/kE)");
  sheet.find("ratio", "Phi = 0.5*(1 + alpha*lambda_T + lambda_T^2)");
  return { hot, chi: sheet.find("ratio", "chi_fi = 1/(Phi + sqrt(Phi^2 - lambda_T^2))") };
}

function flexural(parent: Sheet, axis: "y" | "z", I: number, Lfi: number) {
  const sheet = parent
    .section(`Buckling about ${axis}`, `${EN} 4.2.3.2`)
    .given("inertia", { I })
    .given("length", { Lfi });
  const cold = sheet.find("ratio", "lambda = Lfi/pi*sqrt(A*fy/(E*I))");
  const { hot } = reduction(sheet);
  sheet.find("force", "Nb_fi_Rd = chi_fi*A*ky*fy");
  return { cold, hot, n: sheet.find("ratio", `n${axis} = N/Nb_fi_Rd`) };
}

function lateralTorsional(parent: Sheet, subject: Subject, L: number): number {
  const sheet = parent.section("Lateral-torsional buckling", `${EN} 4.2.3.3(4)`);
  findCriticalMoment(sheet, subject, L);
  reduction(sheet);
  sheet.find("moment", "Mb_fi_Rd = chi_fi*Wy*ky*fy");
  return sheet.find("ratio", "mLT = My/Mb_fi_Rd");
}

export function checkMember(hot: HotSubject, lengths: Lengths, temperature: number): MemberCheck {
  const { subject } = hot;
  const { member, demand } = subject;
  const { Iy = NaN, Iz = NaN } = member.section;
  const { ky, kE } = reductionAt(temperature);
  const top = subject.sheet();
  const steel = top.section("Steel", `${EN} table 3.1`);
  steel.state("temperature", "theta", temperature, "of the member");
  top.given("ratio", { ky: steel.state("ratio", "ky", ky, "at θ"), kE: steel.state("ratio", "kE", kE, "at θ") });

  const result: MemberCheck = {
    utilisations: checkSection(top, hot, ky * (member.material.fy ?? NaN)),
    parts: { y: 0, z: 0, LT: 0 },
    working: top.steps,
  };
  const { utilisations, parts } = result;
  const twists = canTwist(subject, lengths.LT);
  const isPushed = demand.compression > 0 && !member.tensionOnly;
  if (!twists && !isPushed) return result;

  top.given("ratio", {
    alpha: top.section("Buckling curve", `${EN} 4.2.3.2`).find("ratio", "alpha = 0.65*sqrt(235/fy)"),
  });
  const [y, z] = isPushed ? [flexural(top, "y", Iy, lengths.y), flexural(top, "z", Iz, lengths.z)] : [];
  if (twists) utilisations["lateral-torsional"] = parts.LT = lateralTorsional(top, subject, lengths.LT);
  [parts.y, parts.z] = [y?.n ?? 0, z?.n ?? 0];
  const counts = Math.max(parts.y, parts.z) >= SLIGHT;
  if (!counts && !twists) return result;
  if (!demand.My && !demand.Mz)
    return { ...result, utilisations: { ...utilisations, buckling: Math.max(parts.y, parts.z) } };
  if (!y && !demand.Mz) return result;

  const sheet = top.section("Compression with bending", `${EN} 4.2.3.5`);
  sheet.given("ratio", {
    ny: parts.y,
    nz: parts.z,
    mLT: parts.LT,
    betaMy: demand.betaM("y"),
    betaMz: demand.betaM("z"),
  });
  sheet.given("ratio", { lambday_T: y ? y.hot * Math.min(1, 1.1 / y.cold) : 0, lambdaz_T: z?.hot ?? 0 });
  const [aboutY, aboutZ] = [demand.My ? " + Ky*my" : "", demand.Mz ? " + Kz*mz" : ""];
  // The factors are kept from going negative, which the formulas allow only once the force alone has failed.
  if (aboutY) {
    sheet.find("ratio", "my = My/(Wy*ky*fy)");
    sheet.find("ratio", "muy = min(0.8, (2*betaMy - 5)*lambday_T + 0.44*betaMy + 0.29)");
    sheet.find("ratio", "Ky = min(3, 1 - muy*min(1, ny))");
  }
  if (aboutZ) {
    sheet.find("ratio", "mz = Mz/(Wz*ky*fy)");
    sheet.find("ratio", "muz = min(0.8, (1.2*betaMz - 3)*lambdaz_T + 0.71*betaMz - 0.29)");
    sheet.find("ratio", "Kz = min(3, 1 - muz*min(1, nz))");
  }
  if (counts) utilisations.buckling = sheet.find("ratio", `u = max(ny, nz)${aboutY}${aboutZ}`);
  if (twists) {
    sheet.find("ratio", "muLT = min(0.9, 0.15*lambdaz_T*betaMy - 0.15)");
    sheet.find("ratio", "KLT = min(1, 1 - muLT*min(1, nz))");
    utilisations["lateral-torsional"] = sheet.find("ratio", `uLT = nz + KLT*mLT${aboutZ}`);
  }
  return result;
}

/** Clause 4.2.4, which holds only where buckling plays no part. */
export function criticalTemperatureByFormula(mu0: number): { temperature: number; working: Step[] } {
  const sheet = new Sheet().section("Critical temperature", `${EN} 4.2.4`);
  sheet.state("ratio", "mu0", Math.max(0.013, mu0), "the utilisation at the start of the fire");
  return {
    temperature: sheet.find("temperature", "theta_cr = 39.19*ln(1/(0.9674*mu0^3.833) - 1) + 482"),
    working: sheet.steps,
  };
}
