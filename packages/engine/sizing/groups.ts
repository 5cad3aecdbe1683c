/** What sizing may change: groups of members, and groups of the joints between beams and columns. */
import { AnalysisFailure, attempt, isColumn, onJoint, settingOf, Sites } from "@fixity/frame";
import type { JointSite } from "@fixity/frame";
import { designJoint } from "@fixity/joints";
import { catalogueSection, dot, familyOf, isRecord, rolledOf, SECTION_NAMES, warnAbout } from "@fixity/model";
import type { JointParts, Member, Model, Section, SizingAnalysis, Warning } from "@fixity/model";

export interface Candidate {
  name: string;
  section: Section;
}

export interface Group {
  name: string;
  members: Member[];
  /** The lightest first. A group that is kept has one. */
  candidates: Candidate[];
}

/** A beam's end on a column's flange, with the places of their groups in the list. */
export interface BeamEnd extends JointSite {
  beam: Member;
  column: Member;
  beamGroup: number;
  columnGroup: number;
}

/** Ends of one group of beams that have one joint. They take one layout, fitted to each kind of column. */
export interface JointGroup {
  name: string;
  ends: BeamEnd[];
  parts: JointParts | undefined;
  /** What the frame needs here in every design. */
  always?: "pinned" | "moment";
}

const RY = 4;
/** Within 15°. */
const UPRIGHT = Math.cos(Math.PI / 12);

export const withSection = (member: Member, { name, section }: Candidate) => ({
  ...member,
  sectionName: name,
  section,
});

export function partsOf({ joints }: Model, { joint }: JointSite): JointParts | undefined {
  const described = joint === null ? undefined : joints.get(joint);
  return described && "parts" in described ? described.parts : undefined;
}

export const isPin = (parts: JointParts | undefined) => parts?.type === "fin-plate" || parts?.type === "web-angles";

/** Every end of a beam that meets a column, whatever joins them. */
export function endsOnColumns(model: Model): JointSite[] {
  const sites = new Sites(model);
  return [...model.members.values()]
    .filter(
      (member) =>
        !member.tensionOnly && !member.compressionOnly && Math.abs(member.axes[0][2]) < Math.sqrt(1 - UPRIGHT ** 2),
    )
    .flatMap(({ id }) => (["start", "end"] as const).map((end) => sites.at({ member: id, end })))
    .filter(({ column }) => column);
}

function familiesOf({ document }: Model, members: Member[]): Candidate[] {
  const isOwn = (name: string) => isRecord(document.sections) && Object.hasOwn(document.sections, name);
  if (members.some(({ sectionName }) => isOwn(sectionName))) return [];
  const used = new Set(members.map(({ section }) => section));
  const all = SECTION_NAMES.filter((name) => !isOwn(name)).map((name) => ({
    name,
    section: catalogueSection(name) ?? {},
  }));
  const families = new Set(all.filter(({ section }) => used.has(section)).map(({ name }) => familyOf(name)));
  return all.filter(({ name }) => families.has(familyOf(name)));
}

function memberGroups(model: Model, analysis: SizingAnalysis) {
  const named = new Map<string, Member[]>();
  const add = (to: typeof named, name: string, member: Member) => to.set(name, [...(to.get(name) ?? []), member]);
  for (const member of model.members.values()) {
    const isSloping = Math.abs(member.axes[0][2]) > 0.4;
    const role = isColumn(member) ? "columns" : member.tensionOnly ? "ties" : isSloping ? "diagonals" : "beams";
    add(named, member.group ?? `${member.sectionName} ${role}`, member);
  }
  const unlisted: string[] = [];
  const groups = [...named].flatMap(([name, members]): Group[] => {
    const given = analysis.sections.get(name);
    const isKept = analysis.keep.includes(name);
    const candidates = given
      ? Array.from(given, ([id, section]) => ({ name: id, section }))
      : familiesOf(model, isKept ? [] : members);
    if (candidates.length)
      return [{ name, members, candidates: candidates.sort((a, b) => (a.section.A ?? 0) - (b.section.A ?? 0)) }];
    if (!isKept) unlisted.push(name);
    const bySection = new Map<string, Member[]>();
    for (const member of members) add(bySection, member.sectionName, member);
    return Array.from(bySection, ([id, own]) => ({
      name: bySection.size > 1 ? `${name} (${id})` : name,
      members: own,
      candidates: [{ name: id, section: own[0].section }],
    }));
  });
  const warnings = warnAbout(
    unlisted,
    "not-sized",
    (list) => `Not sized, since their sections are not the catalogue's: ${list}. List what they may be in "sections".`,
  );
  return { groups, warnings };
}

function jointGroups(model: Model, analysis: SizingAnalysis, groups: Group[]): JointGroup[] {
  const sites = new Sites(model);
  const places = new Map(groups.flatMap(({ members }, place) => members.map((member) => [member, place] as const)));
  const isRolled = (member: Member) =>
    groups[places.get(member) ?? 0].candidates.every((own) => typeof rolledOf(withSection(member, own)) !== "string");
  const ends = endsOnColumns(model).flatMap((site): BeamEnd[] => {
    const { beam, column, node, joint } = site;
    const parts = partsOf(model, site);
    if (!beam || !column || analysis.keepJoints.includes(joint ?? "") || (parts && "slab" in parts && parts.slab))
      return [];
    const isOnFlange = beam.axes[2][2] > UPRIGHT && Math.abs(dot(beam.axes[1], column.axes[1])) >= 0.99;
    // A beam that runs on over a column's hinged head is not joined to its flange.
    const isHeld = column[column.from === node ? "start" : "end"][RY].kind === "rigid";
    if (!isOnFlange || !isHeld || !isRolled(beam) || !isRolled(column)) return [];
    return [{ ...site, beam, column, beamGroup: places.get(beam) ?? 0, columnGroup: places.get(column) ?? 0 }];
  });

  const isHinge = (end: BeamEnd) => end.beam[end.own?.end ?? "start"][RY].kind === "free" || isPin(partsOf(model, end));
  const hasMoments = !ends.every(isHinge);
  const found = new Map<string, JointGroup>();
  for (const end of ends) {
    const isCantilever = sites.spanOf(end.beam).nodes.some((node) => sites.isFree(node));
    const always = isCantilever ? "moment" : hasMoments && isHinge(end) ? "pinned" : undefined;
    const key = JSON.stringify([end.joint, end.beamGroup, always]);
    const name = end.joint ?? `${groups[end.beamGroup].name} ${always === "pinned" ? "pin" : "joint"}`;
    const group = found.get(key) ?? { name, ends: [], parts: partsOf(model, end), always };
    group.ends.push(end);
    found.set(key, group);
  }
  return [...found.values()];
}

/** Leaves out the sections that a joint which keeps its parts, such as a base, would not fit. */
function fitting(model: Model, group: Group, kept: JointSite[]): { group: Group; limits: string[] } {
  const mine = new Set<Member | undefined>(group.members);
  const sites = kept.filter(({ own, column }) => mine.has(own?.member) || mine.has(column));
  const limits = new Set<string>();
  const fits = (candidate: Candidate) =>
    sites.every((site) => {
      const [parts, id] = [partsOf(model, site), site.joint ?? ""];
      const swap = (member: Member) => (mine.has(member) ? withSection(member, candidate) : member);
      const own = site.own && { ...site.own, member: swap(site.own.member) };
      const there = { ...site, own, column: site.column && swap(site.column) };
      const design =
        parts && attempt(() => onJoint(id, site, () => designJoint(parts, settingOf(model, parts, there))));
      return !(design instanceof AnalysisFailure && limits.add(id));
    });
  const candidates = group.candidates.length > 1 ? group.candidates.filter(fits) : [];
  return candidates.length ? { group: { ...group, candidates }, limits: [...limits] } : { group, limits: [] };
}

export function groupsOf(model: Model, analysis: SizingAnalysis) {
  const { groups: all, warnings } = memberGroups(model, analysis);
  const joints = jointGroups(model, analysis, all);
  const designed = new Set(joints.flatMap(({ ends }) => ends.map(({ place }) => JSON.stringify(place))));
  const kept = new Sites(model)
    .all()
    .filter((site) => partsOf(model, site) && !designed.has(JSON.stringify(site.place)));
  const fitted = all.map((group) => fitting(model, group, kept));
  const limited: Warning[] = warnAbout(
    fitted.flatMap(({ limits }) => limits),
    "kept-joints",
    (list) => `The parts of ${list} are kept, so only sections that they fit were tried.`,
  );
  const offset = warnAbout(
    [...model.members.values()].flatMap(({ id, offsets }) => (offsets ? id : [])),
    "kept-offsets",
    (list) => `The offsets of ${list} do not follow the sections. Suit them to the new design, and check it again.`,
  );
  return { groups: fitted.map(({ group }) => group), joints, warnings: [...warnings, ...limited, ...offset] };
}
