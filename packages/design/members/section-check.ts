/** A cross-section's resistance, by EN 1993-1-1:2005 6.2, at its worst place along the member. */
import type { Sheet } from "@fixity/joints";
import type { Shape } from "@fixity/model";
import { bisect } from "@fixity/numerics";
import type { Station } from "../demand";
import type { Subject } from "../subject";
import { greatestOf } from "./greatest";

const EN = "EN 1993-1-1";

/** Clause 6.2.9.1: what axial force leaves of each plastic moment, and the exponents of (6.41). */
function interactionOf(
  shape: Shape | undefined,
  A: number,
  n: number,
): { y: string; z: string; p: number; q: number } | undefined {
  const flanged = (area: string) => `min(1, (1 - n)/(1 - 0.5*min(0.5, (A - ${area})/A)))`;
  if (shape?.shape === "CHS") return { y: "(1 - n^1.7)", z: "(1 - n^1.7)", p: 2, q: 2 };
  if (shape?.shape === "RHS") {
    const power = n > 0.8 ? 6 : Math.min(6, 1.66 / (1 - 1.13 * n * n));
    return { y: flanged("2*b*t"), z: flanged("2*h*t"), p: power, q: power };
  }
  if (shape?.shape !== "I") return undefined;
  const isSlight = n <= 0.25 && n * A <= 0.5 * (shape.h - 2 * shape.tf) * shape.tw;
  const z = "(1 - max(0, (n - min(0.5, (A - 2*b*t)/A))/(1 - min(0.5, (A - 2*b*t)/A)))^2)";
  return { y: isSlight ? "1" : flanged("2*b*t"), z, p: 2, q: Math.max(1, 5 * n) };
}

function checkAt(parent: Sheet, subject: Subject, station: Station, strength: number): number {
  const { member, sectionClass } = subject;
  const { A = NaN, shape } = member.section;
  const sheet = parent
    .section("Section", `${EN} 6.2`)
    .given("force", { N: station.N })
    .given("moment", { My: station.My, Mz: station.Mz });
  const n = sheet.find("ratio", "n = N/(A*fy/gammaM0)", `${EN} 6.2.3, 6.2.4`);
  const axes = (["y", "z"] as const).filter((axis) => subject.demand[`M${axis}`] > 0 && station[`M${axis}`] > 0);
  if (!shape || axes.length === 0) return n;
  const kV = sheet.state(
    "ratio",
    "kV",
    subject.shearLeaves(station, strength),
    "what the shear there leaves",
    `${EN} 6.2.8`,
  );
  // With high shear as well, the axial force and the moments are added linearly, which is safe.
  const plastic = sectionClass < 3 && n < 1 && (kV === 1 || n < 1e-9) ? interactionOf(shape, A, n) : undefined;
  if (shape.shape !== "CHS") sheet.given("length", { b: shape.b, h: shape.h, t: "tf" in shape ? shape.tf : shape.t });
  const parts = axes.map((axis) => {
    const left = plastic && plastic[axis] !== "1" ? `*${plastic[axis]}` : "";
    sheet.find("moment", `M${axis}_Rd = kV*W${axis}*fy/gammaM0${left}`, plastic ? `${EN} 6.2.9.1` : `${EN} 6.2.5`);
    return sheet.find("ratio", `m${axis} = M${axis}/M${axis}_Rd`);
  });
  if (!plastic) return sheet.find("ratio", `u = n + ${axes.map((axis) => `m${axis}`).join(" + ")}`, `${EN} 6.2.1(7)`);
  if (parts.length === 1) return sheet.find("ratio", `u = max(n, m${axes[0]})`);
  const { p, q } = plastic;
  sheet.given("ratio", { p, q }).find("ratio", "sum = my^p + mz^q", `${EN} (6.41)`);
  // The sum itself would flatter a section that passes, so the utilisation is the factor on both moments that makes it 1.
  const factor = bisect(
    (u) => (parts[0] / u) ** p + (parts[1] / u) ** q > 1,
    Math.max(...parts),
    parts[0] + parts[1],
    30,
  );
  return sheet.state("ratio", "u", Math.max(n, factor), "n, or what my and mz are divided by for a sum of 1");
}

/** No rule of 6.2 gives more than this for these forces, or for smaller ones. */
function boundAt(subject: Subject, station: Station, strength: number): number {
  const n = station.N / (subject.member.section.A ?? NaN) / strength;
  const m = (station.My / subject.Wy + station.Mz / subject.Wz) / subject.shearLeaves(station, strength) / strength;
  return Math.max(n + m, n < 1 ? m / (1 - n) : 0);
}

/** Quick, and never below what `checkSection` finds. */
export function sectionBound(subject: Subject, strength: number): number {
  const { own } = subject.demand;
  const peaks = { N: own.peak("N"), Vy: own.peak("Vy"), Vz: own.peak("Vz"), My: own.peak("My"), Mz: own.peak("Mz") };
  const { Avy = Infinity, Avz = Infinity, A = NaN } = subject.member.section;
  // Just short of the squash load the moments count without limit, and some place may be there.
  if (peaks.N >= A * strength) return Infinity;
  return Math.max(
    boundAt(subject, peaks, strength),
    (Math.sqrt(3) * Math.max(peaks.Vy / Avy, peaks.Vz / Avz)) / strength,
  );
}

export function checkSection(top: Sheet, subject: Subject, strength: number): { section: number; shear?: number } {
  const { item: station } = greatestOf(
    subject.demand.stations,
    (own) => boundAt(subject, own, strength),
    (own) => ({ value: checkAt(top.scratch(), subject, own, strength) }),
  );
  const section = checkAt(top, subject, station, strength);
  const shear = subject.greatestShear;
  if (!shear) return { section };
  const sheet = top.section("Shear", `${EN} 6.2.6`).given("force", { V: shear.V }).given("area", { Av: shear.Av });
  sheet.find("force", "Vpl_Rd = Av*fy/(sqrt(3)*gammaM0)");
  return { section, shear: sheet.find("ratio", "u = V/Vpl_Rd") };
}
