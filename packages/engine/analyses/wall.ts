import { AnalysisFailure } from "@fixity/frame";
import type { Progress } from "@fixity/frame";
import { DIMENSIONS, lookUp } from "@fixity/model";
import type { WallAnalysis } from "@fixity/model";
import type { Context } from "../context";
import type { WallResult } from "../wall-result";
import { WALL_SOLVERS } from "../walls/solvers";
import { sayQuantity } from "../words";

export function runWall(context: Context, analysis: WallAnalysis, progress: Progress): WallResult {
  const { model } = context;
  const { method } = analysis;
  const solver = method && WALL_SOLVERS[method];
  if (!solver) throw new AnalysisFailure("not-applicable", "This method does not apply to the wall.");
  const { finding, solution } = solver(context, lookUp(model.walls, analysis.wall), analysis, progress);
  const { strength, stiffness, displacement, governs, warnings } = finding;
  return {
    type: "wall",
    status: "ok",
    verdict: { level: "neutral", text: `Strength ${sayQuantity(strength, DIMENSIONS.force, model.units)}` },
    warnings,
    wall: analysis.wall,
    method,
    strength: context.converter(DIMENSIONS.force)(strength),
    stiffness: stiffness === undefined ? null : context.converter(DIMENSIONS.stiffness)(stiffness),
    displacement: displacement === undefined ? null : context.converter(DIMENSIONS.length)(displacement),
    governs,
    ...solution,
  };
}
