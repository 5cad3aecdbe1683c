/** Which section to try next. A guess holds the forces still, and decides nothing: only the checks pass a design. */
import { DIMENSIONS, toSI } from "@fixity/model";
import type { Member, Section, Units } from "@fixity/model";
import type { ChecksResult, MemberCheck } from "../checks-result";
import type { Group } from "./groups";

/** Rough resistances: yield and elastic buckling in series. */
function capacities(member: Member, section: Section, check: MemberCheck, units: Units) {
  const { E = 210e9, G = 81e9, fy = 235e6 } = member.material;
  const { A = 1, Iy = 1, Iz = 1, It = 1, Avz = A, Wely = A, shape } = section;
  const [y, z, LT] = (["y", "z", "LT"] as const).map((axis) =>
    toSI(check.lengths[axis].length, DIMENSIONS.length, units),
  );
  const euler = (I: number, length: number) => (Math.PI ** 2 * E * I) / length ** 2;
  const inSeries = (yields: number, buckles: number) => 1 / Math.hypot(1 / yields, 1.3 / buckles);
  const warping = shape?.shape === "I" ? shape.h ** 2 / 4 : 0;
  const critical = LT ? 1.3 * euler(Iz, LT) * Math.sqrt(warping + (G * It) / euler(Iz, LT)) : Infinity;
  return {
    tension: A,
    shear: Avz,
    bending: Wely,
    compression: inSeries(A * fy, Math.min(euler(Iy, y), euler(Iz, z))),
    twisting: inSeries(1.13 * Wely * fy, critical),
    stiffness: Iy,
  };
}

/** The group's greatest utilisation with each of its candidates, from a result in which it had the one at `now`. */
export function guessesFor({ members, candidates }: Group, now: number, result: ChecksResult, units: Units): number[] {
  const deflections = new Map<string, number>();
  for (const limit of result.limits)
    if (limit.kind === "deflection")
      deflections.set(limit.member, Math.max(limit.utilisation, deflections.get(limit.member) ?? 0));
  const guesses = candidates.map(() => 0);
  for (const member of members) {
    const check = result.members[member.id];
    const { section = 0, shear = 0, buckling = 0, interaction = 0, "lateral-torsional": twisting = 0 } = check.checks;
    const before = capacities(member, candidates[now].section, check, units);
    candidates.forEach((candidate, place) => {
      const after = capacities(member, candidate.section, check, units);
      const by = (name: keyof typeof before) => before[name] / after[name];
      guesses[place] = Math.max(
        guesses[place],
        // A member with next to no shear is a tie or a strut.
        section * by(shear < 0.03 * section ? "tension" : "bending"),
        shear * by("shear"),
        twisting * by("twisting"),
        buckling * by("compression") + Math.max(0, interaction - buckling) * by("twisting"),
        (deflections.get(member.id) ?? 0) * by("stiffness"),
      );
    });
  }
  return guesses;
}
