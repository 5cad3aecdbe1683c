import { AnalysisFailure } from "@fixity/frame";
import type { Progress } from "@fixity/frame";
import { DIMENSIONS, formatList, lookUp, WALL_METHOD_NAMES } from "@fixity/model";
import type { WallAnalysis, WallMethod } from "@fixity/model";
import { designWall, preferredOf, withBorrowedFactor } from "@fixity/walls";
import type { DesignFinding, Findings } from "@fixity/walls";
import type { Context } from "../context";
import type { WallResult } from "../wall-result";
import { checkWall } from "../walls/checks";
import { figuresOf, inUnits, methodRows } from "../walls/methods";
import { WALL_SOLVERS } from "../walls/solvers";
import { wallVerdict, worstOf } from "../walls/verdict";

function noneApplies(findings: Findings): AnalysisFailure {
  const methodsBy = new Map<string, string[]>();
  for (const [method, found] of findings)
    if (found instanceof AnalysisFailure && found.code !== "not-applicable")
      methodsBy.set(found.message, [...(methodsBy.get(found.message) ?? []), WALL_METHOD_NAMES[method]]);
  const reasons = Array.from(methodsBy, ([reason, methods]) => `${formatList(methods)}: ${reason}`);
  const message = ["No design method covers this wall.", ...reasons, 'Try the method "finite-element".'].join(" ");
  return new AnalysisFailure("outside-range", message);
}

export function runWall(context: Context, analysis: WallAnalysis, progress: Progress): WallResult {
  const { units, walls } = context.model;
  const wall = lookUp(walls, analysis.wall);
  const designed = designWall(wall, analysis);
  const method = analysis.method ?? preferredOf(designed)?.[0];
  if (!method) throw noneApplies(designed);

  const findings = new Map<WallMethod, DesignFinding | AnalysisFailure>(designed);
  const solved = WALL_SOLVERS[method]?.(context, wall, analysis, progress);
  if (solved) findings.set(method, withBorrowedFactor(solved.finding, analysis));
  const found = lookUp(findings, method);
  if (found instanceof AnalysisFailure)
    throw new AnalysisFailure(found.code, `${WALL_METHOD_NAMES[method]} does not cover this wall. ${found.message}`);

  const hasFourTerms = (["aisi-table", "effective-strip"] as const).some(
    (fitted) => method !== "strap" && !(designed.get(fitted) instanceof AnalysisFailure),
  );
  const { warnings, ...checked } = checkWall(wall, analysis, found, hasFourTerms, units);
  return {
    type: "wall",
    status: "ok",
    verdict: wallVerdict(analysis, method, found, checked.checks, units),
    warnings: [...found.warnings, ...warnings],
    wall: analysis.wall,
    method,
    action: analysis.action,
    design: analysis.design,
    ...figuresOf(found, units),
    shear: inUnits(units, DIMENSIONS.force)(analysis.shear),
    utilisation: analysis.shear === undefined ? null : (worstOf(checked.checks)?.utilisation ?? null),
    methods: methodRows(findings, units),
    ...checked,
    ...solved?.solution,
  };
}
