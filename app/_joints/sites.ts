import { jointSites, type JointSite } from "@fixity/engine";
import { rolledOf, type Member, type Model, type Rolled } from "@fixity/model";
import { placeName } from "@/packages/views/wording";

export type Site = JointSite & { name: string; frame: Model };

/** The places where a frame uses a joint. */
export const sitesOf = (frame: Model | undefined, id: string): Site[] =>
  frame?.joints.has(id) ? jointSites(frame, id).map((site) => ({ ...site, name: placeName(site.place), frame })) : [];

/** The one that an analysis takes, given its `member`. */
export const siteOn = (sites: Site[], member: unknown) =>
  sites.find(({ own }) => own !== undefined && own.member.id === member) ?? sites.at(0);

export interface Members {
  beam?: Member;
  column?: Member;
}

/** What the frame lends to a joint of this kind. A splice in a column calls that column its beam. */
export const membersAt = (site: JointSite | undefined, kind: unknown): Members =>
  kind === "base" ? { column: site?.column } : { beam: site?.own?.member, column: site?.beam && site.column };

function drawable(member: Member | undefined): Rolled | undefined {
  const rolled = member && rolledOf(member);
  return typeof rolled === "string" ? undefined : rolled;
}

export function piecesOf(site: Site | undefined, kind: string) {
  const { beam, column } = membersAt(site, kind);
  return { beam: drawable(beam), column: drawable(column) };
}
