/** The frame's first mode under the loads of the checks: the buckling lengths, and what αcr asks of the analysis. */
import {
  AnalysisFailure,
  attempt,
  bucklingUnder,
  displacementOf,
  isColumn,
  memberBucklingLengths,
  Sites,
  solveBuckling,
} from "@fixity/frame";
import type { Buckled } from "@fixity/frame";
import type { ChecksAnalysis, Model } from "@fixity/model";
import type { Stability } from "../checks-result";
import type { Context } from "../context";
import type { Responses } from "../situations/responses";
import { loadsOf } from "../situations/whole";
import { sayFactor } from "../words";

/** A mode sways if a floor moves by this part of its greatest displacement. */
const SWAYING = 0.3;

function buckle(context: Context, { all, only }: Responses, tick: () => void) {
  const { structure } = context.frame(only?.load, tick);
  if (only) return { structure, mode: attempt(() => solveBuckling(structure, loadsOf(context.model, only), 1, tick)) };
  const mostCompressed = (id: string) => {
    const own = all.map((response) => response.diagrams(id)).reduce((a, b) => (b.least("N") < a.least("N") ? b : a));
    return own.force("N").scaled(1, -(own.spread?.("N").extremes().max ?? 0));
  };
  const scaled = new Map([...context.model.members.keys()].map((id) => [id, mostCompressed(id)]));
  const noise = all.reduce((most, own) => Math.max(most, own.noise), 0);
  const reactions = all.map((own) => own.reactions);
  return { structure, mode: attempt(() => bucklingUnder(structure, { scaled, noise }, reactions, tick)) };
}

function isSwayMode(model: Model, { modes: { system, pairs } }: Buckled): boolean {
  const sites = new Sites(model);
  let [anywhere, atFloors] = [0, 0];
  for (const parts of system.members) {
    const { member } = parts;
    const [, v, w] = displacementOf(parts, pairs[0].vector);
    const [start, middle, end] = [0, 0.5, 1].map((at) => Math.hypot(v.at(at), w.at(at)));
    anywhere = Math.max(anywhere, start, middle, end);
    const held = isColumn(member) ? sites.pieceOf(member).nodes : [];
    for (const node of held) atFloors = Math.max(atFloors, node === member.from ? start : node === member.to ? end : 0);
  }
  return atFloors > SWAYING * anywhere;
}

/** EN 1993-1-1:2005 5.2.1(3) and 5.2.2. */
function consequence(
  factor: number | null,
  sways: boolean,
  { order, bucklingLength }: ChecksAnalysis,
): Pick<Stability, "outcome" | "consequence"> {
  const say = (outcome: Stability["outcome"], text: string) => ({ outcome, consequence: text });
  if (order === 2) return say("passes", "second-order effects are in the forces");
  if (factor === null || factor >= 10) return say("passes", "first order is enough");
  if (!sways) return say("passes", "the mode does not sway, so the members' own checks cover it");
  if (factor < 3 || bucklingLength === "system") return say("not checked", "the frame sways, and needs second order");
  const more = Math.round(100 / (factor - 1));
  return say(
    "passes",
    `the columns' lengths allow for sway, but sway forces in beams, joints and bracing may be ${more} % greater: second order finds them`,
  );
}

export function stabilityOf(context: Context, analysis: ChecksAnalysis, responses: Responses, tick: () => void) {
  const { structure, mode } = buckle(context, responses, tick);
  const { model } = structure;
  const cold = new Map([...model.members.keys()].map((id) => [id, 20]));
  const lengths = memberBucklingLengths(
    structure,
    mode,
    cold,
    analysis.bucklingLength === "frame" ? "modes" : "system",
    tick,
  );
  const hasSwayColumns = [...lengths.values()].some(({ y, z }) => y?.sways || z?.sways);
  const isLost = mode instanceof AnalysisFailure && mode.code !== "no-compression";
  const factor = mode instanceof AnalysisFailure ? null : mode.modes.pairs[0].value;
  const sways = hasSwayColumns || (!(mode instanceof AnalysisFailure) && isSwayMode(model, mode));
  const lack = responses.warnings.some(({ code }) => code.startsWith("p-delta"))
    ? "the earthquake's forces leave out P-Δ, and its θ is too great for that"
    : isLost && analysis.order === 1 && `no mode was found. ${mode.message}`;
  const judged = lack ? { outcome: "not checked" as const, consequence: lack } : consequence(factor, sways, analysis);
  const stability: Stability = { factor, lowerBound: !responses.only, sways, ...judged };
  return { model, lengths, stability };
}

export const stabilityText = ({ factor, lowerBound, consequence: text }: Stability) =>
  factor === null ? `αcr: ${text}` : `αcr ${lowerBound ? "≥" : "="} ${sayFactor(factor)}: ${text}`;
