import { AnalysisFailure } from "@fixity/frame";
import { printStep } from "@fixity/joints";
import { DIMENSIONS, fromSI, WALL_METHOD_NAMES, WALL_METHODS } from "@fixity/model";
import type { Dimension, Units, Wall, WallDesignBasis, WallMethod } from "@fixity/model";
import { designWall } from "@fixity/walls";
import type { DesignFinding } from "@fixity/walls";
import type { WallFigures, WallMethodRow } from "../wall-result";

export const inUnits = (units: Units, dimension: Dimension) => (value: number | undefined) =>
  value === undefined ? null : fromSI(value, dimension, units);

export const figuresOf = (found: DesignFinding, units: Units): WallFigures => ({
  strength: fromSI(found.strength, DIMENSIONS.force, units),
  designStrength: inUnits(units, DIMENSIONS.force)(found.designStrength),
  stiffness: inUnits(units, DIMENSIONS.stiffness)(found.stiffness),
  displacement: inUnits(units, DIMENSIONS.length)(found.displacement),
  governs: found.governs,
});

export const methodRows = (findings: ReadonlyMap<WallMethod, DesignFinding | AnalysisFailure>, units: Units) =>
  WALL_METHODS.map((method): WallMethodRow => {
    const [found, name] = [findings.get(method), WALL_METHOD_NAMES[method]];
    if (!found) return { method, name, status: "not-run", reason: "It takes seconds, so it runs only when chosen." };
    if (found instanceof AnalysisFailure)
      return {
        method,
        name,
        status: found.code === "not-applicable" ? found.code : "outside-range",
        reason: found.message,
      };
    const { warnings, working } = found;
    return { method, name, status: "ok", ...figuresOf(found, units), warnings, working: working.map(printStep) };
  });

/** Every design method's answer, or its reason for having none. It takes milliseconds. */
export const compareWallMethods = (wall: Wall, basis: WallDesignBasis, units: Units) =>
  methodRows(designWall(wall, basis), units);
