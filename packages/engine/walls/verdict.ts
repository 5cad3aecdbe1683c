import { DIMENSIONS, WALL_METHOD_NAMES } from "@fixity/model";
import type { Units, WallAnalysis, WallMethod } from "@fixity/model";
import type { DesignFinding } from "@fixity/walls";
import type { Verdict } from "../verdict";
import type { WallCheck } from "../wall-result";
import { sayFactor, sayQuantity } from "../words";

export const worstOf = (checks: WallCheck[]): WallCheck | undefined =>
  checks.toSorted((a, b) => (b.utilisation ?? -1) - (a.utilisation ?? -1))[0];

export function wallVerdict(
  { shear, design, action }: WallAnalysis,
  method: WallMethod,
  { strength, designStrength, warnings }: DesignFinding,
  checks: WallCheck[],
  units: Units,
): Verdict {
  const say = (force: number) => sayQuantity(force, DIMENSIONS.force, units);
  const isIndicative = warnings.some(({ code }) => code === "indicative");
  const head = `${WALL_METHOD_NAMES[method]}${isIndicative ? ", indicative only" : ""}: strength ${say(strength)}`;
  if (designStrength === undefined) return { level: "caution", text: `${head}, for comparison only.` };
  const figures = `${head}, design strength ${say(designStrength)} (${design}, ${action})`;
  const worst = worstOf(checks);
  const utilisation = worst?.utilisation ?? 0;
  const used = `utilisation ${sayFactor(utilisation)}, ${worst?.name.toLowerCase()}`;
  if (shear === undefined)
    return utilisation > 1
      ? { level: "caution", text: `${figures}. The wall's boundary cannot carry that: ${used}.` }
      : { level: isIndicative ? "caution" : "neutral", text: `${figures}.` };
  if (utilisation > 1) return { level: "danger", text: `Fails under ${say(shear)}: ${used}. ${figures}.` };
  const isWhole = checks.every(({ utilisation: own, note }) => own !== null && !note?.includes("Not checked"));
  return isWhole
    ? { level: isIndicative ? "caution" : "good", text: `Carries ${say(shear)}: ${used}. ${figures}.` }
    : { level: "caution", text: `Carries ${say(shear)} as far as it is checked: ${used}. ${figures}.` };
}
