/** All that follows from a wall's strength: its checks, its deflection and its screws. */
import { printStep, Sheet } from "@fixity/joints";
import { DIMENSIONS, fromSI } from "@fixity/model";
import type { Units, Wall, WallAnalysis, Warning } from "@fixity/model";
import { checkBoundary, fourTerms, rateConnections } from "@fixity/walls";
import type { DesignFinding, ScrewRating } from "@fixity/walls";
import type { ScrewStrengths, WallResult } from "../wall-result";
import { inUnits } from "./methods";

type Checked = Pick<WallResult, "checks" | "shearAnchors" | "trackAnchorage" | "deflection" | "screws" | "working">;

export function checkWall(
  wall: Wall,
  analysis: WallAnalysis,
  found: DesignFinding,
  /** Whether the wall is one that the four-term formula was fitted to. */
  hasFourTerms: boolean,
  units: Units,
): Checked & { warnings: Warning[] } {
  const force = (value: number) => fromSI(value, DIMENSIONS.force, units);
  const length = (value: number) => fromSI(value, DIMENSIONS.length, units);
  const forceOrNull = inUnits(units, DIMENSIONS.force);
  const shear = analysis.shear ?? found.designStrength;
  const isForDesign = shear !== undefined && found.designStrength !== undefined;
  const boundary = isForDesign ? checkBoundary(wall, analysis, found, shear) : undefined;
  const racking = isForDesign && analysis.shear !== undefined && found.designStrength;
  const checks = [
    ...(racking ? [{ name: "Wall in shear", demand: shear, capacity: racking, utilisation: shear / racking }] : []),
    ...(boundary?.checks ?? []),
  ];

  const sheet = new Sheet();
  const { sheathing } = wall;
  const deflects = hasFourTerms && isForDesign && shear <= found.strength;
  const terms =
    deflects && sheathing && sheathing.type !== "corrugated-steel"
      ? fourTerms(wall, sheathing, analysis, sheet)(shear, "under the racking force")
      : undefined;

  const { connections, warnings, working } = rateConnections(wall);
  const strengths = (rating: ScrewRating): ScrewStrengths =>
    "reason" in rating
      ? rating
      : { shear: force(rating.shear), pullOut: forceOrNull(rating.pullOut), pullOver: forceOrNull(rating.pullOver) };
  return {
    checks: checks.map((check) => ({
      name: check.name,
      demand: force(check.demand),
      capacity: forceOrNull(check.capacity),
      utilisation: check.utilisation ?? null,
      note: ("note" in check && check.note) || null,
    })),
    shearAnchors: boundary?.shearAnchors ?? null,
    trackAnchorage: inUnits(units, DIMENSIONS.lineLoad)(boundary?.trackAnchorage),
    deflection:
      terms && shear
        ? {
            force: force(shear),
            ...{ chords: length(terms.chords), sheathing: length(terms.sheathing), screws: length(terms.screws) },
            ...{ anchorage: length(terms.anchorage), total: length(terms.total) },
          }
        : null,
    screws: connections.map(({ name, tested, AISI, EN }) => ({
      name,
      tested: forceOrNull(tested),
      AISI: strengths(AISI),
      EN: strengths(EN),
    })),
    working: [...(boundary?.working ?? []), ...sheet.steps, ...working].map(printStep),
    warnings: [...(boundary?.warnings ?? []), ...warnings],
  };
}
