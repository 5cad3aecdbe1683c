/** Solves (K + Kg(held) + factor·Kg(scaled))·v = 0, on members divided finely enough for the last factor. */
import { bendingAxes, isPlainTie, lookUp } from "@fixity/model";
import type { Member, Model } from "@fixity/model";
import { EigenFailure, lowestEigenpairs, plusScaled } from "@fixity/numerics";
import type { LowestEigenpairs, Pencil, Piecewise } from "@fixity/numerics";
import { AnalysisFailure } from "../failure";
import { armStiffnesses, forcesIn } from "../member/arms";
import { mergeBreaks } from "../member/loads";
import { meshFor, phasesOf, PLAIN_MESH } from "../member/mesh";
import { bendingRigidity, eulerLoad, isHinged, shearRigidity } from "../member/rigidity";
import type { Structure } from "../structure";
import { addProduct, bendingMatrices } from "../system/matrices";
import { Stiffness } from "../system/stiffness";
import { System } from "../system/system";
import type { Mesher } from "../system/system";

export interface Preload {
  /** Each member's axial force under the load that the factor multiplies. */
  scaled: ReadonlyMap<string, Piecewise>;
  /** The end actions of each member on rigid arms, under the same load. */
  arms?: ReadonlyMap<string, readonly number[]>;
  /** Each member's axial force that does not grow with the load. */
  held?: ReadonlyMap<string, number>;
  /** A force below this is round-off. */
  noise: number;
}

export interface Modes extends LowestEigenpairs {
  system: System;
  /** The whole axial force at each Gauss point, at a factor. */
  axialAt(factor: number): Float64Array;
}

const MOST_REFINEMENTS = 12;

/** The stretches of a member between jumps and changes of sign of its axial force, with that force's range in each. */
function stretchesOf(force: Piecewise, noise: number) {
  const breaks = mergeBreaks([...force.breaks, ...force.signChanges()], 1e-7);
  const split = force.on(breaks);
  const ranges = split.pieces.map((_, piece) => {
    const { min, max } = split.piece(piece).extremes();
    return { min: min < -noise ? min : 0, max: max > noise ? max : 0, width: breaks[piece + 1] - breaks[piece] };
  });
  return { breaks, ranges };
}

type Stretches = Map<Member, ReturnType<typeof stretchesOf>>;

/** Were every stretch clamped at both ends and evenly compressed, the wanted factor would lie below this. */
function firstGuess(model: Model, stretches: Stretches, wanted: number): number | undefined {
  const lowest: number[] = [];
  for (const [member, { ranges }] of stretches)
    for (const axis of bendingAxes(member, model.plane))
      for (const { min, width } of ranges)
        for (let mode = 1; min < 0 && mode <= wanted; mode++) {
          const clamped = eulerLoad(member, axis) * ((mode + 1) / width) ** 2;
          lowest.push(1 / (1 / clamped + 1 / shearRigidity(member, axis, model.shearDeformation)) / -min);
        }
  return lowest.length ? Float64Array.from(lowest).sort()[wanted - 1] : undefined;
}

function mesherFor(model: Model, stretches: Stretches, { held }: Preload, factor: number): Mesher {
  return (member, axis) => {
    const own = stretches.get(member);
    if (!own) return PLAIN_MESH;
    const base = held?.get(member.id) ?? 0;
    const isEvenlyTaut = base >= 0 && own.ranges.length === 1 && own.ranges[0].min === 0;
    const [bending, shear] = [bendingRigidity(member, axis), shearRigidity(member, axis, model.shearDeformation)];
    const phases = (from: number) => {
      const { min, max } = own.ranges[own.breaks.indexOf(from)];
      const found = phasesOf(base + factor * min, base + factor * max, member.length, bending, shear);
      // A taut member with hinged ends stays all but straight: it has no layer of bending at its ends to follow.
      return isHinged(member, axis) && isEvenlyTaut ? { ...found, tension: Math.min(found.tension, 8) } : found;
    };
    return meshFor({ breaks: own.breaks, hasSpreadLoad: false, phases });
  };
}

function atGaussPoints(system: System, force: (member: Member, at: number) => number): Float64Array {
  const axial = new Float64Array(system.pointCount);
  for (const { beam } of system.parts)
    beam?.basis.points.forEach(({ at }, point) => (axial[beam.firstPoint + point] = force(beam.member, at)));
  return axial;
}

function solvePencil(...problem: Parameters<typeof lowestEigenpairs>): LowestEigenpairs {
  try {
    return lowestEigenpairs(...problem);
  } catch (error) {
    if (!(error instanceof EigenFailure)) throw error;
    throw new AnalysisFailure("not-converged", `No buckling factor can be vouched for: ${error.message}.`);
  }
}

const nothingBuckles = () =>
  new AnalysisFailure("no-compression", "No member is in compression under this load, so nothing buckles.");

/** Gives undefined where the held forces alone buckle the frame. */
export function findModes(structure: Structure, preload: Preload, wanted: number, tick: () => void): Modes | undefined {
  const { model, layout } = structure;
  const { scaled, held, noise } = preload;
  const beams = [...model.members.values()].filter((member) => !isPlainTie(member, model.plane));
  const stretches: Stretches = new Map(beams.map((member) => [member, stretchesOf(lookUp(scaled, member.id), noise)]));
  const tipping = (member: Member) => armStiffnesses(member, forcesIn(preload.arms?.get(member.id) ?? []));
  const ofMembers = firstGuess(model, stretches, wanted);
  const mayTip = (member: Member) => tipping(member).some((own) => own < -noise * member.length);
  if (ofMembers === undefined && ![...model.members.values()].some(mayTip)) throw nothingBuckles();
  let guess = ofMembers ?? 1;
  const isPastClamped = (member: Member) =>
    bendingAxes(member, model.plane).some((axis) => -(held?.get(member.id) ?? 0) >= 4 * eulerLoad(member, axis));
  if (beams.some(isPastClamped)) return undefined;

  for (let round = 0; round < MOST_REFINEMENTS; round++) {
    const system = new System(model, layout, mesherFor(model, stretches, preload, guess));
    const growing = atGaussPoints(system, ({ id }, at) => lookUp(scaled, id).at(at));
    for (const { member, firstArmPoint } of system.members)
      if (firstArmPoint !== undefined) growing.set(tipping(member), firstArmPoint);
    const standing = atGaussPoints(system, ({ id }) => held?.get(id) ?? 0);
    const axialAt = (factor: number) => plusScaled(standing, factor, growing);
    const geometric = bendingMatrices(system, 0, growing);
    const destabilising = (vector: Float64Array) =>
      layout.condense(addProduct(system, geometric, -1, vector, new Float64Array(system.size)));
    const loaded = (factor: number) => (tick(), new Stiffness(system, { axial: axialAt(factor) }));
    const pencil: Pencil = {
      size: system.size,
      multiply: (vector) => (tick(), destabilising(vector)),
      factorise: (factor) => loaded(factor).factorise(),
      countBelow: (factor) => loaded(factor).countNegatives(),
    };
    const unshifted = held ? pencil.factorise(0) : new Stiffness(system).factorise(structure.elastic);
    if (unshifted.negatives > 0) return undefined;

    const found = solvePencil(pencil, wanted, unshifted);
    // Arms alone have only so many ways to tip over, however finely the members are divided.
    if (ofMembers === undefined && found.pairs.length === 0) throw nothingBuckles();
    const count = ofMembers === undefined ? Math.min(wanted, found.pairs.length) : wanted;
    const last = found.pairs[count - 1]?.value ?? Infinity;
    if (last <= 1.05 * guess) return { ...found, system, axialAt };
    guess = Math.min(1.2 * last, 16 * guess);
  }
  throw new AnalysisFailure("not-converged", "The buckling factors did not settle as the members were refined.");
}
