import { AnalysisFailure } from "@fixity/frame";
import type { Progress } from "@fixity/frame";
import { DIMENSIONS, formatNumber, lookUp } from "@fixity/model";
import type { WallCyclesAnalysis, Warning } from "@fixity/model";
import { largestSize } from "@fixity/numerics";
import {
  CUREE_REFERENCE,
  cureeAmplitudes,
  cutAt,
  dampingOf,
  DEFAULT_PIVOT,
  DRIFT_LIMIT,
  eeep,
  elasticStart,
  envelopesOf,
  fitPivot,
  fourPoint,
  fulopDubinaI,
  fulopDubinaII,
  lastPoint,
  loopsOf,
  misfit,
  peakPoint,
  pivotLoops,
  pushoverWarnings,
  resampled,
  thinned,
  tipsOf,
} from "@fixity/walls";
import type { Bilinear, Curve, CurvePoint, Loop } from "@fixity/walls";
import type { Context } from "../context";
import type { Cycle, IdealisedCurves, WallCyclesResult } from "../wall-pushover-result";
import { pushoverOf } from "../walls/known-pushovers";
import { curveIn } from "../walls/pushover";
import { sayDisplacement, sayQuantity } from "../words";

/** Points that are kept of a curve, and of a record for fitting and for drawing. */
const [OF_CURVE, OF_RECORD] = [200, 4000];
const DOUBTFUL = ["indicative", "unequal-areas", "never-falls", "past-envelope", "poor-fit"];

function refuse(message: string): never {
  throw new AnalysisFailure("not-applicable", message);
}

function recordedEnvelopes({ model }: Context, record: CurvePoint[], height: number | undefined): Curve[] {
  const reach = largestSize(record.map(([at]) => at));
  if (reach > (height ? height / 4 : 1))
    refuse(
      `The record reaches ${sayDisplacement(reach, model.units)}, which is too far for a wall. Is the displacement its first column, and in the model's units? A heading such as "Displacement (mm)" settles both.`,
    );
  const envelopes = envelopesOf(record);
  if (envelopes.some(({ length }) => length < 3)) refuse("The record needs at least two points that move the wall on.");
  if (envelopes.some((curve) => !(peakPoint(curve)[1] > largestSize(curve.map(([, force]) => force)) / 2)))
    refuse("The record's force must have the sign of its displacement. Change the sign of one of the two columns.");
  return envelopes;
}

function idealised(curve: Curve, height: number | undefined, { ratios }: WallCyclesAnalysis) {
  const [displacement, force] = peakPoint(curve);
  return {
    ...{ curve, peak: { force, displacement }, eeep: eeep(curve), fourPoint: fourPoint(force, displacement, ratios) },
    ...{ first: fulopDubinaI(curve), second: height ? fulopDubinaII(curve, height) : undefined },
  };
}
type Idealised = ReturnType<typeof idealised>;

function envelopeFor({ curve, eeep: bilinear, fourPoint: points }: Idealised, { envelope }: WallCyclesAnalysis): Curve {
  if (envelope === "curve") return elasticStart(thinned(curve, OF_CURVE));
  return envelope === "eeep"
    ? bilinear.points
    : (points ?? refuse("These ratios give no four-point backbone to cycle on."));
}

/** The protocol goes as far as the envelopes do, unless it is asked to go further. */
function underCuree(own: Idealised, envelope: Curve, analysis: WallCyclesAnalysis) {
  const reference = CUREE_REFERENCE * own.eeep.ultimateDisplacement;
  const amplitudes = cureeAmplitudes(
    reference,
    analysis.lastAmplitude ?? Math.min(10, lastPoint(envelope)[0] / reference),
  );
  const parameters = { alpha: analysis.alpha ?? DEFAULT_PIVOT.alpha, beta: analysis.beta ?? DEFAULT_PIVOT.beta };
  const history = amplitudes.map((amplitude) => [amplitude, -amplitude, 0]);
  return { protocol: { reference, amplitudes }, parameters, history, misfit: null };
}

function underTest(measured: Loop[], envelopes: [Curve, Curve], analysis: WallCyclesAnalysis) {
  const record = resampled(
    measured.flatMap(({ points }) => points),
    OF_RECORD,
  );
  const parameters = fitPivot(envelopes, record, analysis);
  const error = misfit(envelopes, parameters, record) / largestSize(record.map(([, force]) => force));
  const history = measured.map(({ points }) => thinned(points, 4).map(([at]) => at));
  return { protocol: null, parameters, history, misfit: error };
}

function cyclesIn(context: Context, loops: Loop[]): { cycles: Cycle[]; energy: number } {
  const [toCurve, toEnergy] = [curveIn(context), context.converter(DIMENSIONS.moment)];
  let total = 0;
  const cycles = loops.map((loop) => ({
    tips: toCurve(tipsOf(loop.points)),
    ...{ energy: toEnergy(loop.energy), cumulativeEnergy: toEnergy((total += loop.energy)), damping: dampingOf(loop) },
    points: toCurve(thinned(loop.points, Math.max(60, OF_RECORD / loops.length))),
  }));
  return { cycles, energy: toEnergy(total) };
}

function curvesIn(context: Context, own: Idealised, index: number): IdealisedCurves {
  const toCurve = curveIn(context);
  const [toLength, toForce] = [context.converter(DIMENSIONS.length), context.converter(DIMENSIONS.force)];
  const bilinear = ({
    stiffness,
    yieldForce,
    yieldDisplacement,
    ultimateDisplacement,
    ductility,
    points,
  }: Bilinear) => ({
    ...{ stiffness: context.converter(DIMENSIONS.stiffness)(stiffness), yieldForce: toForce(yieldForce) },
    ...{ yieldDisplacement: toLength(yieldDisplacement), ultimateDisplacement: toLength(ultimateDisplacement) },
    ...{ ductility, points: toCurve(points) },
  });
  return {
    direction: index ? "negative" : "positive",
    curve: toCurve(thinned(own.curve, OF_CURVE)),
    peak: { force: toForce(own.peak.force), displacement: toLength(own.peak.displacement) },
    eeep: { ...bilinear(own.eeep), energy: context.converter(DIMENSIONS.moment)(own.eeep.energy) },
    fourPoint: own.fourPoint ? toCurve(own.fourPoint) : null,
    fulopDubinaI: bilinear(own.first),
    fulopDubinaII: own.second ? { ...bilinear(own.second), allowable: toForce(own.second.allowable) } : null,
  };
}

function cycleWarnings(
  all: Idealised[],
  analysis: WallCyclesAnalysis,
  error: number | null,
  isPast: boolean,
): Warning[] {
  const messages = {
    "never-falls":
      all.some((own) => !own.eeep.hasFallen) &&
      !analysis.driftLimit &&
      "The curve ends before it has fallen to 80 % of its peak. Its last point stands in, so the ductility is a lower bound.",
    "unequal-areas":
      all.some((own) => !own.eeep.hasEqualAreas || own.second?.hasEqualAreas === false) &&
      "No plateau under the elastic line encloses the curve's energy, so the yield force is taken as 85 % of the peak.",
    "no-four-point":
      all.some((own) => !own.fourPoint) && "These ratios leave the four-point backbone's points out of order.",
    "past-envelope":
      isPast &&
      "The cycles go past the envelope's last point. There a falling envelope falls on, and any other stays level.",
    "poor-fit":
      error !== null &&
      error > 0.15 &&
      `The pivot rules miss the record by ${Math.round(100 * error)} % of its peak: they do not describe this wall well.`,
    "monotonic-envelope":
      error === null &&
      "The loops follow a monotonic curve, with no loss from repeated cycles, so a real wall is weaker and less ductile. " +
        (analysis.alpha && analysis.beta ? "" : "α and β are assumed, not fitted: a cyclic record would fit them."),
    "recalled-rules": "The pivot rules and the CUREE protocol have not been checked against their published sources.",
  };
  return Object.entries(messages).flatMap(([code, message]) => (message ? { code, message: message.trim() } : []));
}

export function runWallCycles(context: Context, analysis: WallCyclesAnalysis, progress: Progress): WallCyclesResult {
  const { walls, units } = context.model;
  const { record } = analysis;
  const wall = analysis.wall === undefined ? undefined : lookUp(walls, analysis.wall);
  const height = wall?.height ?? analysis.height;
  const pushover = wall && !record ? pushoverOf(wall, progress) : undefined;
  const whole = pushover ? [pushover.curve] : recordedEnvelopes(context, record ?? [], height);
  const curves = whole.map((curve) => (analysis.driftLimit && height ? cutAt(curve, DRIFT_LIMIT * height) : curve));
  const all = curves.map((curve) => idealised(curve, height, analysis));

  const [positive, negative = positive] = all.map((own) => envelopeFor(own, analysis));
  const measured = record && all.length > 1 ? loopsOf(record) : undefined;
  const cycling = measured
    ? underTest(measured, [positive, negative], analysis)
    : underCuree(all[0], positive, analysis);
  const { protocol, parameters, history } = cycling;
  const loops = pivotLoops([positive, negative], parameters, history);
  const isPast = history.flat().some((at) => at > 1.05 * lastPoint(positive)[0] || -at > 1.05 * lastPoint(negative)[0]);
  const warnings = [
    ...cycleWarnings(all, analysis, cycling.misfit, isPast),
    ...(pushover ? pushoverWarnings(pushover) : []),
  ];

  const least = (of: (own: Idealised) => number) => Math.min(...all.map(of));
  const energy = (measured ?? loops).reduce((sum, loop) => sum + loop.energy, 0);
  const has = (codes: string[]) => warnings.some(({ code }) => codes.includes(code));
  const text =
    `${has(["indicative"]) ? "Indicative: the" : "The"} wall yields at ${sayQuantity(
      least((own) => own.eeep.yieldForce),
      DIMENSIONS.force,
      units,
    )} ` +
    `with a ductility of ${has(["never-falls"]) ? "at least " : ""}${formatNumber(
      least((own) => own.eeep.ductility),
      2,
    )} (EEEP${measured ? ", the lesser of the two directions" : ""}). ` +
    `It dissipates ${sayQuantity(energy, DIMENSIONS.moment, units)} in ${measured ? `the test's ${loops.length}` : `${loops.length} CUREE`} cycle${loops.length > 1 ? "s" : ""}.`;
  const toLength = context.converter(DIMENSIONS.length);
  return {
    ...{ type: "wall-cycles", status: "ok", warnings },
    verdict: { level: has(DOUBTFUL) ? "caution" : "neutral", text },
    wall: analysis.wall ?? null,
    source: pushover ? "pushover" : measured ? "cyclic-test" : "monotonic-test",
    directions: all.map((own, index) => curvesIn(context, own, index)),
    protocol: protocol && { reference: toLength(protocol.reference), amplitudes: protocol.amplitudes.map(toLength) },
    pivot: {
      ...{ ...parameters, envelope: analysis.envelope, misfit: cycling.misfit },
      fitted: measured !== undefined && !(analysis.alpha && analysis.beta),
    },
    ...cyclesIn(context, loops),
    test: measured ? cyclesIn(context, measured) : null,
  };
}
