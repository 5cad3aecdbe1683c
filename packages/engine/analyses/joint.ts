import { AnalysisFailure, attempt, curvesOf, onJoint, settingOf, siteWarnings, yardstickFor } from "@fixity/frame";
import type { JointSite } from "@fixity/frame";
import { designJoint, printStep } from "@fixity/joints";
import { lookUp, rolledOf } from "@fixity/model";
import type { JointAnalysis, JointParts, Rolled, Warning } from "@fixity/model";
import type { Context } from "../context";
import type { JointDesignResult } from "../joint-result";
import { beamLineOf } from "../joints/beam-line";
import { bendingResult, componentResult, lawResult } from "../joints/bending-result";
import { classOf, toForce, toMoment } from "../joints/convert";
import { chosenSite } from "../joints/sites";
import { verdictOf } from "../joints/verdict";
import { lawWarnings } from "../joints/warnings";

function beamOf(site: JointSite | undefined): Rolled | undefined {
  const rolled = site?.beam && rolledOf(site.beam);
  return typeof rolled === "string" ? undefined : rolled;
}

/** In its frame, unless the analysis gives a span or a beam of its own. */
function yardstickOf(
  context: Context,
  analysis: JointAnalysis,
  site: JointSite | undefined,
  members: { beam?: Rolled; column?: Rolled; columnEnds: boolean },
) {
  if (site && analysis.span === undefined && analysis.beam === undefined) {
    const inFrame = attempt(() => context.yardsticks(context.joinery.resolve().model).get(site));
    if (inFrame && !(inFrame instanceof AnalysisFailure)) return inFrame;
  }
  const span = analysis.span ?? site?.span;
  return span
    ? yardstickFor(span, context.model.partialFactors.gammaM0, members.beam, members.column, members.columnEnds)
    : null;
}

/** This analysis has no load, so it cannot give the joint the forces that a frame would. */
function assumptions(parts: JointParts, isTwoSided: boolean): Warning[] {
  const code = "assumed-forces";
  if (parts.type === "base" && parts.axialForce === "auto")
    return [{ code, message: "This is for no axial force. In a frame the base takes its column's." }];
  const isBetaAssumed = "beta" in parts && parts.beta === "auto" && isTwoSided;
  return isBetaAssumed
    ? [{ code, message: "This is for β = 1. Where the joint is two-sided, the frame finds its own β." }]
    : [];
}

export function runJoint(context: Context, analysis: JointAnalysis): JointDesignResult {
  const { model, joinery } = context;
  const { units } = model;
  const described = lookUp(model.joints, analysis.joint);
  const { id } = described;
  const site = chosenSite(joinery.sites, analysis);
  const parts = "parts" in described ? described.parts : undefined;
  const setting =
    parts &&
    onJoint(id, site, () => settingOf(model, { ...(analysis.beam && { beam: analysis.beam }), ...parts }, site));
  const design = parts && setting && onJoint(id, site, () => designJoint(parts, setting));
  const curves = "parts" in described ? design && curvesOf(id, design) : described;

  const beam = parts?.type === "base" ? undefined : (setting?.beam ?? analysis.beam ?? beamOf(site));
  const span = analysis.span ?? site?.span ?? undefined;
  const columnEnds = (parts && "beta" in parts && parts.columnTop !== undefined) || site?.columnEnds === true;
  const yardstick = yardstickOf(context, analysis, site, { beam, column: setting?.column, columnEnds });
  const found = yardstick ? classOf(yardstick, curves?.hogging, units) : null;
  const line =
    analysis.q === undefined ? undefined : beamLineOf(model, { span, q: analysis.q, beam, site }, curves, design);

  const reach = line?.result.freeRotation ?? 0;
  const [hogging, sagging] = (["hogging", "sagging"] as const).map((way) =>
    "parts" in described ? bendingResult(design?.[way], units, reach) : lawResult(described[way], units, reach),
  );
  const warnings = [
    ...(parts && setting && site ? siteWarnings(parts, setting, site) : []),
    ...(design?.warnings ?? []),
    ...lawWarnings([{ id, curves }]),
    ...(parts
      ? assumptions(
          parts,
          joinery.sites.some((other) => other.joint === id && other.opposite),
        )
      : []),
  ];

  return {
    type: "joint",
    status: "ok",
    verdict: verdictOf(curves, design, found, units),
    warnings,
    joint: id,
    kind: "parts" in described ? described.parts.type : described.hogging.law,
    ...hogging,
    sagging,
    shear: design?.shear
      ? {
          resistance: toForce(design.shear.resistance, units),
          components: design.shear.components.map((component) =>
            componentResult(component, design.shear?.resistance ?? 0, units),
          ),
        }
      : null,
    beta: parts && "beta" in parts ? setting?.beta : undefined,
    axialForce: parts?.type === "base" && setting ? toForce(setting.axialForce, units) : undefined,
    freeRotation: design?.freeRotation,
    compressionResistance: design?.compressionResistance && toForce(design.compressionResistance, units),
    hand: design?.hand && { ...design.hand, resistance: toMoment(design.hand.resistance, units) },
    class: found,
    beamLine: line?.result ?? null,
    working: [...(design?.working ?? []), ...(line?.working ?? [])].map(printStep),
  };
}
