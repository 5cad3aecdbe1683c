/** Restraints as uniaxial materials. */
import { initialStiffness } from "@fixity/frame";
import { canonicalJson, type Joint, type Member, type Restraint } from "@fixity/model";
import type { CurvePoint } from "../curve-points";
import type { Script } from "./script";

/** What is rigid is a spring this many times as stiff as the member beside it. */
export const STIFF = 1e6;
/** What has no stiffness keeps this much of it, lest the matrix be singular. */
export const SLIGHT = 1e-7;

/** In SI, the springs that stand for rigid. */
export interface Stiff {
  sliding: number;
  turning: number;
}

/** A tie that has only an area bends as a round bar, which changes nothing between its hinges. */
export function inertiasOf({ section: { A = NaN, Iy, Iz, It } }: Member) {
  const round = A ** 2 / (4 * Math.PI);
  return { Iy: Iy ?? round, Iz: Iz ?? Iy ?? round, It: It ?? 2 * round };
}

export function stiffBeside(member: Member): Stiff {
  const { Iy, Iz } = inertiasOf(member);
  const each = (STIFF * (member.material.E ?? NaN)) / member.length;
  return { sliding: each * (member.section.A ?? NaN), turning: 4 * each * Math.max(Iy, Iz) };
}

export const stiffIn = ({ sliding, turning }: Stiff, index: number) => (index < 3 ? sliding : turning);

export const elastic = (script: Script, index: number, positive: number, negative = positive) => {
  const unit = script.newton * script.metre ** (index < 3 ? -1 : 1);
  const sides = positive === negative ? [positive * unit] : [positive * unit, 0, negative * unit];
  return script.define("uniaxialMaterial", "Elastic", sides);
};

/** Rigid on one side, and all but free on the other. */
export function oneWay(
  script: Script,
  index: number,
  bears: "tension" | "compression",
  stiffness: number,
  stiff: number,
) {
  const slack = Math.min(stiffness, stiff / STIFF) * SLIGHT;
  return bears === "tension" ? elastic(script, index, stiffness, slack) : elastic(script, index, slack, stiffness);
}

/** Through the origin and both lists of points, which run away from it; in the model's units. */
export function elasticCurve(script: Script, positive: CurvePoint[], negative: CurvePoint[]): number {
  const points = [...negative.map(([at, force]) => [-at, -force]).reverse(), [0, 0], ...positive];
  const [strains, stresses] = [0, 1].map((which) => points.map((point) => point[which]));
  return script.define("uniaxialMaterial", "ElasticMultiLinear", 0, "-strain", strains, "-stress", stresses);
}

/** With one more point, so that the curve goes on all but level. */
export function levelled(points: CurvePoint[]): CurvePoint[] {
  const [at, force] = points[points.length - 1];
  return [...points, [at + 10, force * (1 + 1e-4)]];
}

const softens = (points: CurvePoint[]) =>
  points
    .map(([at, force], index) => (force - (points[index - 1]?.[1] ?? 0)) / (at - (points[index - 1]?.[0] ?? 0)))
    .every((slope, index, slopes) => slope <= slopes[0] * (1 + 1e-9) && (index === 0 || slope > 0));

function jointMaterial(script: Script, joint: Joint, isSaggingPositive: boolean): number {
  const [positive, negative] = isSaggingPositive ? [joint.sagging, joint.hogging] : [joint.hogging, joint.sagging];
  if (positive.law === "linear" && negative.law === "linear")
    return elastic(script, 3, positive.stiffness, negative.stiffness);
  const [rising, falling] = [positive, negative].map((curve) =>
    levelled(script.pointsOf(curve)).map(([at, moment]): CurvePoint => [at, moment * script.newton * script.metre]),
  );
  if (canonicalJson(positive) === canonicalJson(negative) && softens(rising)) {
    script.notes.converted(
      "Joints are MultiLinear materials, which yield back sooner if their moment reverses",
      joint.id,
    );
    return script.define("uniaxialMaterial", "MultiLinear", rising);
  }
  script.notes.approximated(
    "Joints that stiffen, or differ in sagging, unload along their curves, so forces differ if one turns back",
    joint.id,
  );
  return elasticCurve(script, rising, falling);
}

function contact(script: Script, given: Restraint & { kind: "contact" }, index: number, stiff: number): number {
  const { acts, gap } = given;
  const stiffness = Math.min(given.stiffness, stiff);
  if (gap === 0 && acts !== "both") return oneWay(script, index, acts, stiffness, stiff);
  const slack = Math.min(stiffness, stiff / STIFF) * SLIGHT;
  const side = (bears: boolean) =>
    [
      [gap, slack * gap],
      [gap + 1, slack * gap + (bears ? stiffness : slack)],
    ].map(([at, force]): CurvePoint => [at * script.metre, force * script.newton]);
  return elasticCurve(script, side(acts !== "compression"), side(acts !== "tension"));
}

/** Of a member's end, or else of a support. Undefined where it is free. */
export function materialOf(script: Script, restraint: Restraint, index: number, stiff: Stiff, member?: Member) {
  if (restraint.kind === "free") return undefined;
  if (restraint.kind === "contact") return contact(script, restraint, index, stiff.sliding);
  // A member that turns further about y as x grows stretches its +z face, which is hogging.
  if (restraint.kind === "joint") return jointMaterial(script, restraint.joint, !member || index !== 4);
  const stiffness = initialStiffness(restraint, index, member);
  return elastic(script, index, stiffness === Infinity ? stiffIn(stiff, index) : stiffness);
}
