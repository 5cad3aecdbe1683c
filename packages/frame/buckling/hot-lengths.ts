/** The buckling lengths that the code's checks in fire need, with each member at its own temperature. */
import { bucklingLengthRule } from "@fixity/fire";
import { bendingAxes, lookUp } from "@fixity/model";
import type { FireCheckAnalysis, Load, Member } from "@fixity/model";
import { isColumn, SubFrames } from "../column/sub-frame";
import { bracingTest } from "../column/sway";
import { AnalysisFailure, attempt } from "../failure";
import { Sites } from "../joints/sites";
import type { Axis } from "../member/rigidity";
import { prepareStructure } from "../structure";
import type { Structure } from "../structure";
import { atInitialStiffness, withoutOneWayParts } from "../variants";
import { solveBuckling } from "./analyse";
import { heatedModel } from "./fire";
import { KAbout } from "./lengths";

export interface HotLength {
  length: number;
  source: "rule" | "sub-frame" | "frame" | "system length";
}

/** For each heated member, about each axis that the frame bends it about. Its joints are taken as heated with it. */
export function hotBucklingLengths(
  { model }: Structure,
  loads: readonly Load[],
  temperatures: ReadonlyMap<string, number>,
  method: FireCheckAnalysis["bucklingLength"],
  tick: () => void,
): Map<string, Partial<Record<Axis, HotLength>>> {
  const cold = atInitialStiffness(model);
  const [linear, hot] = [withoutOneWayParts(cold), heatedModel(cold, temperatures, true)];
  const hotLinear = withoutOneWayParts(hot);
  const members = [...temperatures.keys()].map((id) => lookUp(linear.members, id)).filter((own) => !own.tensionOnly);
  const columns = members.filter(isColumn);
  const isBraced = columns.length ? bracingTest(linear, columns) : () => false;
  const [sites, subFrames] = [new Sites(model), new SubFrames(hotLinear)];
  const heated = new Set(temperatures.keys());
  let buckling: ReturnType<typeof solveBuckling> | AnalysisFailure | undefined;

  /** Only a member that can sway is lost without the frame's mode, which slack ties may leave undefined. */
  function inFrame({ id }: Member, axis: Axis, sways: boolean) {
    buckling ??= attempt(() => solveBuckling(prepareStructure(hot), loads, 1, tick));
    if (!(buckling instanceof AnalysisFailure)) {
      const own = lookUp(buckling.lengths, id);
      return { K: KAbout(own, axis), governs: own.governs && own.axis === axis };
    }
    if (sways && buckling.code !== "no-compression") throw buckling;
    return { K: null, governs: false };
  }

  function lengthOf(member: Member, axis: Axis): HotLength {
    const piece = sites.pieceOf(member);
    const isWhole = piece.parts.length === 1;
    const sways = isColumn(member) && !isBraced(member, axis);
    const holds = isColumn(member) && isWhole && !sways;
    const sized = (K: number, source: HotLength["source"]) => ({ length: K * member.length, source });
    const rule = holds && method === "rule" && bucklingLengthRule(true, ...subFrames.ends(member, axis, heated)).K;
    if (rule) return sized(rule, "rule");
    // The frame's K overstates a member that does not govern its first mode, so the sub-frame speaks for that one.
    const { K, governs } = holds && method !== "frame" ? { K: null, governs: false } : inFrame(member, axis, sways);
    if (K !== null && governs) return sized(K, "frame");
    if (holds) return sized(subFrames.K(lookUp(hotLinear.members, member.id), axis), "sub-frame");
    const system = piece.length * (piece.nodes.some((node) => sites.isFree(node)) ? 2 : 1);
    return K !== null && (sways || K * member.length < system)
      ? sized(K, "frame")
      : { length: system, source: "system length" };
  }

  return new Map(
    members.map((member) => [
      member.id,
      Object.fromEntries(bendingAxes(member, model.plane).map((axis) => [axis, lengthOf(member, axis)])),
    ]),
  );
}
