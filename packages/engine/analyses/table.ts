import type { Progress } from "@fixity/frame";
import type { Analysis, StudyAnalysis } from "@fixity/model";
import type { Context } from "../context";
import type { FinishedResult } from "../result";
import { runSizing } from "../sizing";
import { withPanels } from "../walls/panel-verdict";
import { runBuckling } from "./buckling";
import { runChecks } from "./checks";
import { runCollapse } from "./collapse";
import { runEnvelope } from "./envelope";
import { runFireBuckling } from "./fire-buckling";
import { runFireCheck } from "./fire-check";
import { runFireProtection } from "./fire-protection";
import { runFireResistance } from "./fire-resistance";
import { runIsolatedColumn } from "./isolated-column";
import { runJoint } from "./joint";
import { runJointComparison } from "./joint-comparison";
import { runJointFit } from "./joint-fit";
import { runJointSuggest } from "./joint-suggest";
import { runModal } from "./modal";
import { runSpectrum } from "./spectrum";
import { runStatic } from "./static";
import { runWall } from "./wall";
import { runWallCycles } from "./wall-cycles";

/** A study runs the others, so `run` starts it. */
type Solvable = Exclude<Analysis, StudyAnalysis>;
type ByType = { [Given in Solvable as Given["type"]]: Given };

const RUNNERS: {
  [Type in keyof ByType]: (context: Context, analysis: ByType[Type], progress: Progress) => FinishedResult;
} = {
  static: runStatic,
  buckling: runBuckling,
  "isolated-column": runIsolatedColumn,
  "fire-buckling": runFireBuckling,
  collapse: runCollapse,
  "fire-resistance": runFireResistance,
  "fire-check": runFireCheck,
  "fire-protection": runFireProtection,
  modal: runModal,
  spectrum: runSpectrum,
  envelope: runEnvelope,
  checks: runChecks,
  sizing: runSizing,
  joint: runJoint,
  "joint-suggest": runJointSuggest,
  "joint-fit": runJointFit,
  "joint-comparison": runJointComparison,
  wall: runWall,
  "wall-cycles": runWallCycles,
};

export const isSolvable = (analysis: Analysis): analysis is Solvable => analysis.type in RUNNERS;

export const solve = <Type extends keyof ByType>(
  context: Context,
  analysis: ByType[Type] & { type: Type },
  progress: Progress,
): FinishedResult =>
  withPanels(context.model, analysis.type, () => RUNNERS[analysis.type](context, analysis, progress));
