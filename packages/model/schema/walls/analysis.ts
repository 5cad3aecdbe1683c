import type * as z from "zod";
import { DIMENSIONS } from "../../units";
import { WALL_METHODS } from "../../walls";
import type { WallAnalysis } from "../../walls";
import type { AnalysisContext } from "../analysis-context";
import { angleIn, count, number, object, oneOf, positiveNumber, reference } from "../fields";

export function wallAnalysisSchema({ quantity, wallIds }: AnalysisContext): z.ZodType<WallAnalysis> {
  const chordLoad = quantity(DIMENSIONS.force, "nonNegative").default(0);
  return object({
    type: oneOf(["wall"]),
    wall: reference("wall", wallIds),
    method: oneOf(WALL_METHODS).optional(),
    refinement: count(2).default(1),
    action: oneOf(["wind", "earthquake"]).default("wind"),
    design: oneOf(["LRFD", "ASD"]).default("LRFD"),
    edition: oneOf(["S240", "S213"]).default("S240"),
    screwCode: oneOf(["AISI", "EN"]).default("AISI"),
    shear: quantity(DIMENSIONS.force, "positive").optional(),
    chordLoads: object({ gravity: chordLoad, dead: chordLoad, above: chordLoad }).prefault({}),
    expectedRatio: number.min(1, "must be at least 1").max(5, "must be at most 5").default(1.8),
    chenFactor: positiveNumber.max(1, "must be at most 1").default(1),
    strips: object({
      screws: count(10).optional(),
      angle: angleIn(quantity)
        .refine((angle) => angle > 0.17 && angle < 1.05, "is in degrees from the vertical, from 10 to 60")
        .optional(),
    }).default({}),
  }).refine(({ screwCode, design }) => screwCode === "AISI" || design === "LRFD", {
    path: ["screwCode"],
    error: "EN 1993-1-3 has no factors for ASD: use LRFD, or AISI",
  });
}
