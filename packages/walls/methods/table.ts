import { AnalysisFailure, attempt } from "@fixity/frame";
import { WALL_METHODS } from "@fixity/model";
import type { Wall, WallDesignBasis, WallMethod } from "@fixity/model";
import { warnIf } from "../basis";
import type { DesignFinding, DesignMethod } from "../basis";
import { aisiTable } from "./aisi-table";
import { chen } from "./chen";
import { eccs } from "./eccs";
import { effectiveStrip } from "./effective-strip";
import { martinezXu } from "./martinez-xu";
import { multiStrip } from "./multi-strip";
import { perforated, segmented, sugiyama } from "./openings";
import { strap } from "./strap";

export type DesignMethodId = Exclude<WallMethod, "finite-element">;

const METHODS: Record<DesignMethodId, DesignMethod> = {
  "aisi-table": aisiTable,
  "effective-strip": effectiveStrip,
  "martinez-xu": martinezXu,
  chen,
  eccs,
  strap,
  segmented,
  perforated,
  sugiyama,
  "multi-strip": multiStrip,
};

export const isDesignMethod = (method: WallMethod): method is DesignMethodId => method in METHODS;

/** Throws `AnalysisFailure` with the reason where the method does not apply. */
export function designBy(method: DesignMethodId, wall: Wall, basis: WallDesignBasis): DesignFinding {
  const found = METHODS[method](wall, basis);
  const alone = warnIf(
    wall.straps !== undefined && wall.sheathing !== undefined,
    "not-added",
    "Straps and sheathing reach their strengths at different drifts, so they are not added. Together they load the chords more than either.",
  );
  return { ...found, warnings: [...found.warnings, ...alone] };
}

export type Findings = Map<DesignMethodId, DesignFinding | AnalysisFailure>;

export const designWall = (wall: Wall, basis: WallDesignBasis): Findings =>
  new Map(WALL_METHODS.filter(isDesignMethod).map((method) => [method, attempt(() => designBy(method, wall, basis))]));

/** The first method that applies and is fit for design. Those of the codes come first. */
export function preferredOf(findings: Findings): [DesignMethodId, DesignFinding] | undefined {
  for (const [method, found] of findings)
    if (!(found instanceof AnalysisFailure) && found.designStrength !== undefined) return [method, found];
  return undefined;
}
