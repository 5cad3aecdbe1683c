/** Flexural and lateral-torsional buckling and their interaction, by EN 1993-1-1:2005 6.3 and annex B. */
import { bucklingCurve } from "@fixity/frame";
import type { Sheet } from "@fixity/joints";
import { lookUp } from "@fixity/model";
import { canTwist, findCriticalMoment } from "../critical-moment";
import type { Subject } from "../subject";

const EN = "EN 1993-1-1";
/** Table 6.1, for curves a0 to d. */
const CURVES = [
  ["a0", 0.13],
  ["a", 0.21],
  ["b", 0.34],
  ["c", 0.49],
  ["d", 0.76],
] as const;

export interface Restraint {
  length: number;
  sways?: boolean;
}

type Lengths = Record<"y" | "z" | "LT", Restraint>;

function reduction(sheet: Sheet, curve: number): void {
  sheet.state("ratio", "alpha", CURVES[curve][1], `curve ${CURVES[curve][0]}`);
  sheet.find("ratio", "Phi = 0.5*(1 + alpha*(lambda - 0.2) + lambda^2)");
  sheet.find("ratio", "chi = min(1, 1/(Phi + sqrt(Phi^2 - lambda^2)))");
}

function flexural(parent: Sheet, { member }: Subject, axis: "y" | "z", Lcr: number) {
  const sheet = parent.section(`Buckling about ${axis}`, `${EN} 6.3.1`);
  sheet.given("inertia", { I: member.section[`I${axis}`] ?? NaN }).given("length", { Lcr });
  const lambda = sheet.find("ratio", "lambda = Lcr/pi*sqrt(A*fy/(E*I))");
  reduction(sheet, bucklingCurve(member, axis));
  const resistance = sheet.find("force", "Nb_Rd = chi*A*fy/gammaM1");
  return { lambda, resistance, n: sheet.find("ratio", `n${axis} = N/Nb_Rd`) };
}

/** The general case, with the curves of table 6.4. */
function lateralTorsional(parent: Sheet, subject: Subject, L: number, C1?: number) {
  const { shape } = subject.member.section;
  const sheet = parent.section("Lateral-torsional buckling", `${EN} 6.3.2.2`);
  findCriticalMoment(sheet, subject, L, C1);
  reduction(sheet, shape?.shape === "I" ? (shape.r > 0 ? 1 : 3) + Number(shape.h / shape.b > 2 + 1e-9) : 4);
  const resistance = sheet.find("moment", "Mb_Rd = chi*Wy*fy/gammaM1");
  return { resistance, m: sheet.find("ratio", "my = My/Mb_Rd") };
}

/** For one member: quick, and never below what `checkStability` finds, since no Cm of annex B is over 1. */
export function stabilityBound(sheetOf: (subject: Subject) => Sheet, lengths: Lengths, strength: number) {
  let Nb: number[] | undefined;
  const Mb = new Map<number, number>();
  const resistsTwist = (subject: Subject) => {
    const tenths = Math.floor(10 * subject.demand.C1);
    const key = tenths + 100 * subject.sectionClass;
    if (!Mb.has(key))
      Mb.set(key, lateralTorsional(sheetOf(subject), subject, lengths.LT.length, tenths / 10).resistance);
    return lookUp(Mb, key);
  };
  return (subject: Subject): number => {
    const { compression, My, Mz } = subject.demand;
    const my = My / (canTwist(subject, lengths.LT.length) ? resistsTwist(subject) : subject.Wy * strength);
    const mz = Mz / (subject.Wz * strength);
    if (!compression || subject.member.tensionOnly) return my + mz;
    Nb ??= (["y", "z"] as const).map(
      (axis) => flexural(sheetOf(subject), subject, axis, lengths[axis].length).resistance,
    );
    const [ny, nz] = [compression / Nb[0], compression / Nb[1]];
    const kyy = 1 + 0.8 * ny;
    return Math.max(ny + kyy * my, nz + Math.max(1, 0.8 * kyy) * my) + (1 + 1.4 * nz) * mz;
  };
}

export function checkStability(top: Sheet, subject: Subject, lengths: Lengths) {
  const { member, demand, sectionClass } = subject;
  const twists = canTwist(subject, lengths.LT.length);
  const sideways = twists ? lateralTorsional(top, subject, lengths.LT.length).m : undefined;
  const found = sideways === undefined ? {} : { "lateral-torsional": sideways };
  if (!demand.compression || member.tensionOnly) {
    if (sideways === undefined || !demand.Mz) return found;
    const sheet = top.section("Bending about both axes", `${EN} 6.3.3`).given("ratio", { my: sideways });
    return { ...found, interaction: sheet.find("ratio", "u = my + Mz/(Wz*fy/gammaM1)") };
  }
  const [y, z] = (["y", "z"] as const).map((axis) => flexural(top, subject, axis, lengths[axis].length));
  const buckling = Math.max(y.n, z.n);
  if (!demand.My && !demand.Mz) return { buckling };

  const sheet = top.section("Compression with bending", `${EN} 6.3.3, annex B`);
  sheet.given("ratio", { ny: y.n, nz: z.n, lambday: y.lambda, lambdaz: z.lambda });
  if (sideways === undefined) sheet.find("ratio", "my = My/(Wy*fy/gammaM1)");
  else sheet.given("ratio", { my: sideways });
  sheet.find("ratio", "mz = Mz/(Wz*fy/gammaM1)");
  for (const axis of ["y", "z"] as const) {
    const [own, { sways }] = [demand.Cm(axis), lengths[axis]];
    sheet.state("ratio", `Cm${axis}`, sways ? 0.9 : own, sways ? "it buckles in a sway mode" : "table B.3");
  }
  const isPlastic = sectionClass < 3;
  const weak = member.section.shape?.shape === "I" ? "min(2*lambdaz - 0.6, 1.4)" : "min(lambdaz - 0.2, 0.8)";
  sheet.find("ratio", `kyy = Cmy*(1 + ${isPlastic ? "min(lambday - 0.2, 0.8)" : "0.6*min(lambday, 1)"}*min(1, ny))`);
  sheet.find("ratio", `kzz = Cmz*(1 + ${isPlastic ? weak : "0.6*min(lambdaz, 1)"}*min(1, nz))`);
  sheet.find("ratio", isPlastic ? "kyz = 0.6*kzz" : "kyz = kzz");
  if (twists) {
    sheet.state("ratio", "CmLT", demand.Cm("y"), "table B.3");
    const free = `1 - ${isPlastic ? 0.1 : 0.05}*min(lambdaz, 1)*min(1, nz)/(CmLT - 0.25)`;
    sheet.find("ratio", isPlastic && z.lambda < 0.4 ? `kzy = min(0.6 + lambdaz, ${free})` : `kzy = ${free}`);
  } else sheet.find("ratio", `kzy = ${isPlastic ? 0.6 : 0.8}*kyy`);
  const both = [
    sheet.find("ratio", "uy = ny + kyy*my + kyz*mz", `${EN} (6.61)`),
    sheet.find("ratio", "uz = nz + kzy*my + kzz*mz", `${EN} (6.62)`),
  ];
  return { ...found, buckling, interaction: Math.max(...both) };
}
