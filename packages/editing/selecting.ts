import { lookUp, type Member, type Model } from "@fixity/model";
import type { Checked, Picked } from "./document";
import { endsOf, onCentreLines, SAME_PLACE } from "./space";

/** The picked nodes, and those at the ends of the picked members. */
export function nodesOf(model: Model, { nodes, members }: Picked): string[] {
  const ends = members.map((id) => lookUp(model.members, id)).flatMap(({ from, to }) => [from, to]);
  return [...new Set([...nodes, ...ends])];
}

export const isLevel = ({ axes, length }: Member) => Math.abs(axes[0][2] * length) <= SAME_PLACE;
/** cos 15°: a member steeper than this is a column. */
export const UPRIGHT = 0.966;
export const isUpright = ({ axes }: Member) => Math.abs(axes[0][2]) > UPRIGHT;

/** A level, with its beams and all that stands between it and the level below. */
export interface Storey {
  /** The height of its top, in metres. */
  level: number;
  beams: string[];
  columns: string[];
  members: string[];
}

/** From the ground up. A level is where a beam lies. What is above the last, as a pitched roof is, joins the top. */
export function storeysOf(model: Model): Storey[] {
  const members = [...onCentreLines(model).members.values()];
  const topOf = (member: Member) => Math.max(...endsOf(model, member).map((point) => point[2]));
  const beams = members.filter((member) => isLevel(member) && !member.tensionOnly);
  const heights = (beams.length ? beams : members.filter(isUpright)).map(topOf).sort((a, b) => a - b);
  const storeys = heights
    .filter((height, index) => index === 0 || height - heights[index - 1] > SAME_PLACE)
    .map((level): Storey => ({ level, beams: [], columns: [], members: [] }));
  for (const member of members) {
    const top = topOf(member);
    const storey = storeys.find(({ level }) => top <= level + SAME_PLACE) ?? storeys.at(-1);
    storey?.members.push(member.id);
    if (isUpright(member)) storey?.columns.push(member.id);
    else if (isLevel(member) && !member.tensionOnly) storey?.beams.push(member.id);
  }
  return storeys;
}

/** The members that share each value of a key. */
export function membersBy({ document }: Checked, key: "section" | "material" | "group"): Map<string, string[]> {
  const sets = new Map<string, string[]>();
  for (const [id, { [key]: name }] of Object.entries(document.members ?? {})) {
    if (typeof name !== "string") continue;
    if (!sets.has(name)) sets.set(name, []);
    sets.get(name)?.push(id);
  }
  return sets;
}
