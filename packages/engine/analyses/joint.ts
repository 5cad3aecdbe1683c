import {
  AnalysisFailure,
  attempt,
  curvesOf,
  onJoint,
  plasticMoment,
  settingOf,
  siteWarnings,
  yardstickFor,
} from "@fixity/frame";
import type { JointSite } from "@fixity/frame";
import { backboneOf, beamLine, designJoint, printStep, sectionClass } from "@fixity/joints";
import type { JointDesign } from "@fixity/joints";
import { DIMENSIONS, formatNumber, fromSI, lookUp, rolledOf } from "@fixity/model";
import type { Joint, JointAnalysis, Model, Rolled, Units } from "@fixity/model";
import type { Context } from "../context";
import type { BeamLineResult, JointClass, JointDesignResult } from "../joint-result";
import { bendingResult, componentResult, lawResult } from "../joints/bending-result";
import { classOf, toForce, toLength, toMoment } from "../joints/convert";
import { chosenSite } from "../joints/sites";
import { lawWarnings } from "../joints/warnings";
import type { Verdict } from "../result";
import { sayQuantity } from "../words";

function beamOf(site: JointSite | undefined): Rolled | undefined {
  const rolled = site?.beam && rolledOf(site.beam);
  return typeof rolled === "string" ? undefined : rolled;
}

function beamLineOf(
  model: Model,
  given: { span?: number; q: number; beam?: Rolled; site?: JointSite },
  curves?: Joint,
  design?: JointDesign,
) {
  const { span, q, beam, site } = given;
  const [E, I] = beam ? [beam.steel.E, beam.Iy] : [site?.beam?.material.E, site?.beam?.section.Iy];
  if (span === undefined || E === undefined || I === undefined)
    throw new AnalysisFailure(
      "not-applicable",
      'The beam line needs a beam and a span: give "beam" and "span", or use the joint on a beam.',
    );
  const backbone = curves && backboneOf(curves.hogging);
  const Mj_Rd = backbone ? backbone.resistance : 0;
  const plastic =
    beam && Mj_Rd !== null && sectionClass(beam) <= 2
      ? { Mpl_Rd: plasticMoment(beam, model.partialFactors.gammaM0), Mj_Rd }
      : undefined;
  const line = beamLine({ span, q, E, I }, backbone, plastic);
  if (line.rotation > (backbone?.range ?? Infinity))
    throw new AnalysisFailure(
      "outside-range",
      `The beam line meets the curve past the law's range of ${formatNumber(backbone?.range ?? 0, 3)} rad.`,
    );

  const { units } = model;
  const perLength = (value: number) => fromSI(value, DIMENSIONS.lineLoad, units);
  // EN 1993-1-8 6.4.1(3): a joint this strong need not turn, since the hinge forms in the beam.
  const ductile =
    !curves ||
    design?.hogging?.rotationCapacity.ductile === true ||
    (plastic !== undefined && plastic.Mj_Rd >= 1.2 * plastic.Mpl_Rd);
  const result: BeamLineResult = {
    span: toLength(span, units),
    q: perLength(q),
    fixedEndMoment: toMoment(line.fixedEndMoment, units),
    freeRotation: line.freeRotation,
    rotation: line.rotation,
    supportMoment: curves ? toMoment(line.supportMoment, units) : 0,
    spanMoment: toMoment(line.spanMoment, units),
    deflection: toLength(line.deflection, units),
    balancingStiffness: toMoment(line.balancingStiffness, units),
    plastic: line.plasticLoad ? { q: perLength(line.plasticLoad), utilisation: q / line.plasticLoad, ductile } : null,
  };
  return { result, working: line.working };
}

function classText(found: JointClass | null): string {
  if (!found) return "";
  const { braced, unbraced, frame, strength } = found;
  const byStiffness = frame
    ? found[frame].stiffness
    : braced.stiffness === unbraced.stiffness
      ? braced.stiffness
      : `${braced.stiffness} if braced, else ${unbraced.stiffness}`;
  return ` It is ${byStiffness}${strength ? `, and ${strength === "pinned" ? "a pin by strength" : `of ${strength} strength`}` : ""}.`;
}

function verdictOf(
  curves: Joint | undefined,
  design: JointDesign | undefined,
  found: JointClass | null,
  units: Units,
): Verdict {
  if (!curves) {
    const { resistance = 0, components = [] } = design?.shear ?? {};
    const weakest = components.find((component) => component.resistance === resistance)?.name;
    return {
      level: "neutral",
      text: `A pin with VRd = ${sayQuantity(resistance, DIMENSIONS.force, units)}, set by ${weakest}.`,
    };
  }
  const { initialStiffness, resistance } = backboneOf(curves.hogging);
  const stiffness = `Sj,ini = ${sayQuantity(initialStiffness, DIMENSIONS.rotationalStiffness, units)}`;
  const moment =
    resistance === null
      ? ""
      : `${design ? "Mj,Rd" : "Resistance"} = ${sayQuantity(resistance, DIMENSIONS.moment, units)} and `;
  const { governing, rotationCapacity } = design?.hogging ?? {};
  const weakest = governing ? ` Weakest: ${governing.name}${governing.mode ? ` (mode ${governing.mode})` : ""}.` : "";
  const level = !rotationCapacity
    ? "neutral"
    : rotationCapacity.ductile
      ? "good"
      : governing?.mode === 3
        ? "caution"
        : "neutral";
  return { level, text: `${moment}${stiffness}.${weakest}${classText(found)}` };
}

export function runJoint(context: Context, analysis: JointAnalysis): JointDesignResult {
  const { model, joinery } = context;
  const { units, partialFactors } = model;
  const described = lookUp(model.joints, analysis.joint);
  const { id } = described;
  const site = chosenSite(joinery.sites, analysis);
  const parts = "parts" in described ? described.parts : undefined;
  const setting = parts && onJoint(id, site, () => settingOf(model, parts, site));
  const design = parts && setting && onJoint(id, site, () => designJoint(parts, setting));
  const curves = "parts" in described ? design && curvesOf(id, design) : described;

  const beam = parts?.type === "base" ? undefined : (setting?.beam ?? analysis.beam ?? beamOf(site));
  const span = analysis.span ?? site?.span ?? undefined;
  const inFrame =
    site &&
    analysis.span === undefined &&
    analysis.beam === undefined &&
    attempt(() => context.yardsticks(joinery.resolve().model));
  const columnEnds = parts && "beta" in parts && parts.columnTop !== undefined;
  const yardstick =
    (inFrame instanceof Map && site && inFrame.get(site)) ||
    (span !== undefined &&
      yardstickFor(span, partialFactors.gammaM0, beam, setting?.column, columnEnds || site?.columnEnds));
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
  ];
  if (parts?.type === "base" && parts.axialForce === "auto")
    warnings.push({
      code: "assumed-forces",
      message: "This is for no axial force. In a frame the base takes its column's.",
    });
  if (
    parts &&
    "beta" in parts &&
    parts.beta === "auto" &&
    joinery.sites.some((other) => other.joint === id && other.opposite)
  )
    warnings.push({
      code: "assumed-forces",
      message: "This is for β = 1. Where the joint is two-sided, the frame finds its own β.",
    });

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
