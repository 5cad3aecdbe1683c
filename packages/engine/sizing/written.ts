/** Writes a design into the model's document. */
import { Sites } from "@fixity/frame";
import type { StandardJoint } from "@fixity/joints";
import { asRecord, checkModel, isRecord } from "@fixity/model";
import type { Model } from "@fixity/model";
import { partsOf } from "./groups";
import type { BeamEnd, Candidate, Group } from "./groups";

export type Entry = Record<string, unknown>;

export interface PlacedJoint {
  name: string;
  ends: BeamEnd[];
  parts: StandardJoint;
}

export const entryOf = asRecord;

const mm = (metres: number) => `${Number((1000 * metres).toFixed(3))} mm`;
const inMm = <Key extends string>(from: Record<NoInfer<Key>, number>, ...keys: Key[]) =>
  Object.fromEntries(keys.map((key) => [key, mm(from[key])]));

function jointEntry(joint: StandardJoint): Entry {
  if (joint.type === "fin-plate") {
    const { type, plate, bolts, weld } = joint;
    return {
      type,
      plate: { ...inMm(plate, "thickness", "length", "width", "gap"), material: plate.steel.name },
      bolts: { size: bolts.size, grade: bolts.grade, count: bolts.count, ...inMm(bolts, "pitch", "eccentricity") },
      weld: mm(weld),
    };
  }
  const { type, welds, stiffeners, columnTop, columnStress } = joint;
  return {
    type,
    ...(type === "end-plate" && {
      plate: { ...inMm(joint.plate, "thickness", "width", "above", "below"), material: joint.plate.steel.name },
      bolts: {
        ...{ size: joint.bolts.size, grade: joint.bolts.grade, gauge: mm(joint.bolts.gauge) },
        ...{ tensionRows: joint.bolts.tensionRows.map(mm), shearRows: joint.bolts.shearRows.map(mm) },
      },
    }),
    welds: inMm(welds, "flange", "web"),
    ...(stiffeners && {
      stiffeners: {
        ...inMm(stiffeners, "thickness", "width", "weld"),
        material: stiffeners.steel.name,
        ...(stiffeners.diagonal && { diagonal: true }),
      },
    }),
    ...(columnTop !== undefined && { columnTop: mm(columnTop) }),
    ...(columnStress !== undefined && { columnStress: `${Math.floor(columnStress / 1e6)} MPa` }),
  };
}

/** Only the turning about the strong axis changes. */
function endWith(before: unknown, joint: string, plane: boolean): unknown {
  if (isRecord(before)) return Object.keys(before).join() === "ry" ? joint : { ...before, ry: { joint } };
  return before === "pinned" && !plane ? { ry: { joint }, rz: "free" } : joint;
}

/** A joint that names its own beam or column would go on being worked out for them, whatever the frame then had. */
export function followingFrame(model: Model): Entry {
  const joints = { ...entryOf(model.document.joints) };
  const sites = new Sites(model).all().filter((site) => partsOf(model, site));
  for (const id of new Set(sites.map(({ joint }) => joint ?? ""))) {
    const own = sites.filter(({ joint }) => joint === id);
    const isInFrame = (key: string) => (key === "beam" || key === "column") && own.every((site) => site[key]);
    joints[id] = Object.fromEntries(Object.entries(entryOf(joints[id])).filter(([key]) => !isInFrame(key)));
  }
  return sites.length ? { ...model.document, joints } : model.document;
}

/** The ids of the joints at members' ends and supports, but for those at `ends`. */
function usedElsewhere({ members, supports }: Model, ends: BeamEnd[]): Set<string> {
  const taken = new Set(ends.map(({ beam, own }) => `${own?.end} ${beam.id}`));
  const restraints = [...members.values()].flatMap((member) =>
    (["start", "end"] as const).flatMap((end) =>
      member[end].filter((_, k) => k !== 4 || !taken.has(`${end} ${member.id}`)),
    ),
  );
  return new Set(
    [...restraints, ...[...supports.values()].flat()].flatMap((own) => ("joint" in own ? own.joint.id : [])),
  );
}

/** A new joint takes the id of the one that it replaces, with a number if that is taken. */
export function writeDesign(model: Model, groups: Group[], chosen: Candidate[], placed: PlacedJoint[]): Entry {
  const members = { ...entryOf(model.document.members) };
  const amend = (id: string, values: Entry) => (members[id] = { ...entryOf(members[id]), ...values });
  groups.forEach(({ members: own }, place) => {
    const { name, section } = chosen[place];
    for (const member of own) if (member.section !== section) amend(member.id, { section: name });
  });
  if (placed.length === 0) return { ...model.document, members };

  const joints = { ...entryOf(model.document.joints) };
  const ends = placed.flatMap((joint) => joint.ends);
  const elsewhere = usedElsewhere(model, ends);
  const free = new Set(ends.flatMap(({ joint }) => (joint === null || elsewhere.has(joint) ? [] : joint)));
  const ids = new Map<string, string>();
  for (const { name, ends: own, parts } of placed) {
    const entry = jointEntry(parts);
    const key = JSON.stringify([name, entry]);
    let id = ids.get(key) ?? name;
    for (let count = 2; !ids.has(key) && Object.hasOwn(joints, id) && !free.delete(id); count++)
      id = `${name}-${count}`;
    ids.set(key, id);
    joints[id] = entry;
    for (const { beam, own: at } of own)
      if (at) amend(beam.id, { [at.end]: endWith(entryOf(members[beam.id])[at.end], id, model.plane) });
  }
  return { ...model.document, joints, members };
}

export const withAnalyses = (document: Entry, keeps: (id: string, entry: Entry) => boolean): Entry => ({
  ...document,
  analyses: Object.fromEntries(
    Object.entries(entryOf(document.analyses)).filter(([id, own]) => keeps(id, entryOf(own))),
  ),
});

/** Without the analyses that no longer apply, such as a study of a stiffness that the new joint does not have. */
export function withValidAnalyses(document: Entry): { document: Entry; dropped: string[] } {
  const checked = checkModel(document);
  const dropped = checked.ok
    ? []
    : checked.faults.flatMap(({ path }) => (path[0] === "analyses" ? String(path[1]) : []));
  return { document: dropped.length ? withAnalyses(document, (id) => !dropped.includes(id)) : document, dropped };
}
