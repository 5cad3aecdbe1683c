/** Elastic buckling of a frame with some members hot. */
import { bucklingLengthRule, reductionAt, thermalStrain } from "@fixity/fire";
import { formatNumber, lookUp } from "@fixity/model";
import type { FireBucklingAnalysis, JointCurve, Member, Model, Warning } from "@fixity/model";
import { isColumn, SubFrames } from "../column/sub-frame";
import { bracingTest } from "../column/sway";
import { AnalysisFailure, attempt } from "../failure";
import type { Progress } from "../failure";
import type { FrameLoad } from "../member/loads";
import type { Axis } from "../member/rigidity";
import { refuseFeatures } from "../scope";
import type { StaticSolution } from "../static/solve";
import { prepareStructure } from "../structure";
import type { Structure } from "../structure";
import { atInitialStiffness, mapMembers, mapRestraints, spring, withoutOneWayParts } from "../variants";
import { bucklingLengths, KAbout } from "./lengths";
import type { BucklingLength } from "./lengths";
import { findModes } from "./modes";
import type { Preload } from "./modes";
import { axialFields, firstOrder, frameInState, noiseOf } from "./reference";

export interface HeatedColumn {
  axis: Axis;
  K: number | null;
  Ncr: number | null;
  governs: boolean;
  subFrameK: number | null;
  rule: number | null;
  ruleNote: string;
  ruleUnsafe: boolean;
}

export interface HotState {
  /** 0 where heat alone buckles the frame. */
  factor: number;
  lengths: Map<string, BucklingLength>;
  thermalForces: ReadonlyMap<string, number>;
  columns: Map<string, HeatedColumn>;
  residual: number;
  warnings: Warning[];
}

export interface HotStep {
  temperature: number;
  restrained: HotState | AnalysisFailure;
  unrestrained: HotState | AnalysisFailure;
}

/** K is read to two decimals, so a rule that it passes by less is not called unsafe. */
const RULE_MARGIN = 0.005;

/** `cold` has its joints at initial stiffness, so that a fixity keeps the stiffness that it had at 20 °C. */
export function heatedModel(cold: Model, temperatures: ReadonlyMap<string, number>, heatedJoints: boolean): Model {
  const softening = ({ id }: Member) => reductionAt(temperatures.get(id) ?? 20).kE;
  const hot = mapMembers(cold, (member) => {
    const { E = NaN, G = NaN } = member.material;
    const kE = softening(member);
    return kE === 1 ? member : { ...member, material: { ...member.material, E: kE * E, G: kE * G } };
  });
  return mapRestraints(hot, (restraint, _component, _place, member) => {
    if (!heatedJoints || !member) return restraint;
    const kE = softening(member);
    const weakened = (curve: JointCurve) =>
      curve.law === "linear" ? { ...curve, stiffness: kE * curve.stiffness } : curve;
    if (restraint.kind === "spring") return spring(kE * restraint.stiffness);
    if (restraint.kind !== "joint") return restraint;
    const { id, hogging, sagging } = restraint.joint;
    return { kind: "joint", joint: { id, hogging: weakened(hogging), sagging: weakened(sagging) } };
  });
}

/** Splits the axial forces under load and heat together into the part that grows with the load and the rest. */
function splitForces(loaded: StaticSolution, expanded: StaticSolution): Preload {
  const [scaled, total] = [axialFields(loaded), axialFields(expanded)];
  const noise = noiseOf(loaded);
  const held = new Map<string, number>();
  for (const { member } of expanded.members) {
    const thermal = lookUp(total, member.id).first - lookUp(scaled, member.id).first;
    // Heat can ease a tie's tension, but never compresses it.
    if (member.tensionOnly && thermal < 0) scaled.set(member.id, lookUp(total, member.id));
    else if (Math.abs(thermal) > noiseOf(expanded)) held.set(member.id, thermal);
  }
  return { scaled, held, noise };
}

export function solveFireBuckling(
  given: Structure,
  loads: readonly FrameLoad[],
  { heated: heatedIds, temperatures, heatedJoints }: FireBucklingAnalysis,
  progress: Progress,
): HotStep[] {
  refuseFeatures(given.model, "Buckling in fire", ["offsets", "struts", "contacts"]);
  const cold = atInitialStiffness(given.model);
  const heated = new Set(heatedIds);
  const linear = withoutOneWayParts(cold);
  const columns = heatedIds.map((id) => lookUp(linear.members, id)).filter(isColumn);
  const isBraced = columns.length ? bracingTest(linear, columns) : () => false;

  function compareWithRule(hot: Model, lengths: Map<string, BucklingLength>, factor: number) {
    const subFrames = new SubFrames(hot);
    return columns.map((coldColumn): [string, HeatedColumn] => {
      const column = lookUp(hot.members, coldColumn.id);
      const length = lookUp(lengths, column.id);
      const { axis, Ncr, governs } = length;
      const braced = isBraced(coldColumn, axis);
      const rule = bucklingLengthRule(braced, ...subFrames.ends(column, axis, heated));
      const [K, subFrameK] = [KAbout(length), braced ? subFrames.K(column, axis) : null];
      // The frame's K overstates a column that does not govern, so the sub-frame speaks for that one.
      const best = governs && factor > 0 ? K : subFrameK;
      const ruleUnsafe = rule.K !== null && best !== null && best > rule.K + RULE_MARGIN;
      return [column.id, { axis, K, Ncr, governs, subFrameK, rule: rule.K, ruleNote: rule.note, ruleUnsafe }];
    });
  }

  return temperatures.map((temperature, index) => {
    const tick = () => progress(index / temperatures.length);
    const structure = prepareStructure(
      heatedModel(cold, new Map(heatedIds.map((id) => [id, temperature])), heatedJoints),
    );
    const loaded = firstOrder(structure, loads, tick);

    const buckle = (state: StaticSolution, preload: Preload): HotState => {
      const standing = frameInState(structure, state);
      const modes = findModes(standing.structure, preload, 1, tick);
      const factor = modes?.pairs[0].value ?? 0;
      const lengths = bucklingLengths(structure.model, preload, modes);
      return {
        factor,
        lengths,
        thermalForces: preload.held ?? new Map(),
        columns: new Map(compareWithRule(standing.structure.model, lengths, factor)),
        residual: state.residual,
        warnings: [...state.warnings, ...standing.warnings],
      };
    };
    const explained = (work: () => HotState) => {
      const outcome = attempt(work);
      return outcome instanceof AnalysisFailure ? outcome.reworded(`At ${formatNumber(temperature)} °C, `) : outcome;
    };
    const strain = thermalStrain(temperature);
    const expansion = heatedIds.map((member): FrameLoad => ({ kind: "strain", member, strain }));
    return {
      temperature,
      unrestrained: explained(() => buckle(loaded, { scaled: axialFields(loaded), noise: noiseOf(loaded) })),
      restrained: explained(() => {
        const expanded = firstOrder(structure, [...loads, ...expansion], tick);
        return buckle(expanded, splitForces(loaded, expanded));
      }),
    };
  });
}
