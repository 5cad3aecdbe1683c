/** The buckling lengths that the code's checks need, with each member at its own temperature. */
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
import type { Buckled } from "./greatest";
import { KAbout } from "./lengths";

export interface MemberLength {
  length: number;
  source: "rule" | "sub-frame" | "frame" | "system length";
  sways: boolean;
}

/** For each member with a temperature, about each axis that the frame bends it about; its joints are as hot as it is.
 * "modes" is "frame" without the sub-frame to fall back on. `under` is the load, or the mode if that is known. */
export function memberBucklingLengths(
  { model }: Structure,
  under: { loads: readonly Load[] } | Buckled | AnalysisFailure,
  temperatures: ReadonlyMap<string, number>,
  method: FireCheckAnalysis["bucklingLength"] | "modes" | "system",
  tick: () => void,
): Map<string, Partial<Record<Axis, MemberLength>>> {
  const cold = atInitialStiffness(model);
  const [linear, hot] = [withoutOneWayParts(cold), heatedModel(cold, temperatures, true)];
  const hotLinear = withoutOneWayParts(hot);
  const members = [...temperatures.keys()].map((id) => lookUp(linear.members, id)).filter((own) => !own.tensionOnly);
  const columns = members.filter(isColumn);
  const isBraced = columns.length ? bracingTest(linear, columns) : () => false;
  const [sites, subFrames] = [new Sites(model), new SubFrames(hotLinear)];
  const heated = new Set(temperatures.keys());
  let buckling: Buckled | AnalysisFailure | undefined;

  /** Only a member that can sway is lost without the frame's mode, which slack ties may leave undefined. */
  function inFrame({ id }: Member, axis: Axis, sways: boolean) {
    buckling ??= "loads" in under ? attempt(() => solveBuckling(prepareStructure(hot), under.loads, 1, tick)) : under;
    if (!(buckling instanceof AnalysisFailure)) {
      const own = lookUp(buckling.lengths, id);
      return { K: KAbout(own, axis), governs: own.governs && own.axis === axis };
    }
    if (sways && buckling.code !== "no-compression") throw buckling;
    return { K: null, governs: false };
  }

  function lengthOf(member: Member, axis: Axis): MemberLength {
    const piece = sites.pieceOf(member);
    const isWhole = piece.parts.length === 1;
    const sways = isColumn(member) && !isBraced(member, axis);
    const holds = isColumn(member) && isWhole && !sways;
    const sized = (K: number, source: MemberLength["source"]) => ({ length: K * member.length, source, sways });
    const length = piece.overall * (piece.nodes.some((node) => sites.isFree(node)) ? 2 : 1);
    const system: MemberLength = { length, source: "system length", sways };
    if (method === "system") return system;
    const rule = holds && method === "rule" && bucklingLengthRule(true, ...subFrames.ends(member, axis, heated)).K;
    if (rule) return sized(rule, "rule");
    // The frame's K overstates a member that does not govern its first mode, so another length speaks for that one.
    const isLocal = holds && (method === "rule" || method === "sub-frame");
    const { K, governs } = isLocal ? { K: null, governs: false } : inFrame(member, axis, sways);
    if (K !== null && governs) return sized(K, "frame");
    if (holds && method !== "modes") return sized(subFrames.K(lookUp(hotLinear.members, member.id), axis), "sub-frame");
    return K !== null && (sways || K * member.length < length) ? sized(K, "frame") : system;
  }

  return new Map(
    members.map((member) => [
      member.id,
      Object.fromEntries(bendingAxes(member, model.plane).map((axis) => [axis, lengthOf(member, axis)])),
    ]),
  );
}
