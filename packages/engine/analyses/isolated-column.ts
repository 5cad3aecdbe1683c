import { AnalysisFailure, attempt, KAbout, solveIsolatedColumn } from "@fixity/frame";
import type { Progress } from "@fixity/frame";
import { DIMENSIONS, lookUp } from "@fixity/model";
import type { IsolatedColumnAnalysis, Warning } from "@fixity/model";
import type { Context } from "../context";
import type { BendingAxis, IsolatedColumnResult, Verdict } from "../result";

type Frame = IsolatedColumnResult["frame"];

/** Under the analysis's own load or, failing that, that of the model's first buckling analysis. */
function wholeFrame(context: Context, analysis: IsolatedColumnAnalysis, axis: BendingAxis, progress: Progress) {
  const load = analysis.load ?? [...context.model.analyses.values()].find((other) => other.type === "buckling")?.load;
  const without = (why: string): { frame: Frame; warnings: Warning[] } => ({
    frame: null,
    warnings: [
      {
        code: "no-frame-K",
        message: `The method leaves out the other members' axial forces, so it can be unsafe. ${why}`,
      },
    ],
  });
  if (load === undefined) return without('Give a "load" to see the whole-frame K beside it.');
  const solution = attempt(() => context.buckling(load, "any", progress));
  if (solution instanceof AnalysisFailure) return without(`There is no whole-frame K to compare. ${solution.message}`);
  const length = lookUp(solution.lengths, analysis.member);
  const governs = length.governs && length.axis === axis;
  return { frame: { load, factor: solution.modes.pairs[0].value, K: KAbout(length, axis), governs }, warnings: [] };
}

function verdictOf(member: string, K: number, frame: Frame): Verdict {
  const own = `K = ${K.toFixed(3)} for ${member} alone`;
  if (!frame?.K) return { level: "neutral", text: `${own}.` };
  const both = `${own}, and ${frame.K.toFixed(3)} in the whole frame`;
  if (!frame.governs) return { level: "neutral", text: `${both}, whose first mode it does not govern.` };
  return frame.K > 1.005 * K
    ? { level: "caution", text: `${both}: the isolated value is unsafe here.` }
    : { level: "good", text: `${both}.` };
}

export function runIsolatedColumn(
  context: Context,
  analysis: IsolatedColumnAnalysis,
  progress: Progress,
): IsolatedColumnResult {
  const { structure, warnings: ofJoints } = context.frame(undefined, progress);
  const { axis, R, K, Ncr, residual, warnings } = solveIsolatedColumn(structure.model, analysis.member, analysis.axis);
  const { frame, warnings: frameWarnings } = wholeFrame(context, analysis, axis, progress);
  const [Rstart, Rend] = R.map((value) => (value === Infinity ? null : value));
  return {
    type: "isolated-column",
    status: "ok",
    verdict: verdictOf(analysis.member, K, frame),
    warnings: [...warnings, ...ofJoints, ...frameWarnings],
    equilibrium: { residual },
    member: analysis.member,
    axis,
    Rstart,
    Rend,
    K,
    Ncr: context.converter(DIMENSIONS.force)(Ncr),
    frame,
  };
}
