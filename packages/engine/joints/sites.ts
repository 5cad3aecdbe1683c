import { AnalysisFailure, Sites } from "@fixity/frame";
import type { JointSite } from "@fixity/frame";
import type { Model } from "@fixity/model";

/** Where one joint, or any, is used, and the members that meet there. In SI. */
export const jointSites = (model: Model, jointId?: string): JointSite[] =>
  new Sites(model).all().filter(({ joint }) => jointId === undefined || joint === jointId);

export const siteAt = (model: Model, place: { member: string; end: "start" | "end" }): JointSite =>
  new Sites(model).at(place);

/** The first place where the joint is used, on `member` if that is given. */
export function chosenSite(
  sites: readonly JointSite[],
  { joint, member }: { joint: string; member?: string },
): JointSite | undefined {
  const site = sites.find((each) => each.joint === joint && (member === undefined || each.own?.member.id === member));
  if (member !== undefined && !site)
    throw new AnalysisFailure("not-applicable", `Joint ${joint} is not used on ${member}.`);
  return site;
}
