/** Puts back on the file's members and supports what SAF has no place for. */
import { asEntry, endComponents, shortestEnd, shortestSupport, supportComponents } from "@fixity/editing";
import { valueAt, writtenLength, type Entry } from "@fixity/editing";
import { initialStiffness } from "@fixity/frame";
import { centreLine, COMPONENTS, dot, IN_PLANE, toGlobal, toLocal } from "@fixity/model";
import type { Member, Restraint } from "@fixity/model";
import { isAlike } from "./alike";
import type { Merging } from "./merging";
import type { End, Successors } from "./successors";

const ENDS = ["start", "end"] as const;

/** A multilinear law that the file has under the same name came from there, or went there unchanged. */
export const isFilesJoint = ({ ours, theirs }: Merging, id: string) =>
  theirs.joints.has(id) && valueAt(ours.document, ["joints", id, "law"]) === "multilinear";

const isOurs = (merging: Merging, restraint: Restraint) =>
  restraint.kind === "fixity" || ("joint" in restraint && !isFilesJoint(merging, restraint.joint.id));

/** Whether the file has what an export of our joint or fixity would have left there. */
function isAsExported(our: Restraint, their: Restraint, index: number, member: Member): boolean {
  if (their.kind === "joint") return "joint" in our && their.joint.id.startsWith(our.joint.id.trim());
  return (
    their.kind === "spring" && our.kind !== "parts" && isAlike(their.stiffness, initialStiffness(our, index, member))
  );
}

function keepEnd(merging: Merging, old: Member, end: End, { pieces, ends }: Successors): void {
  const { ours, merged, notes } = merging;
  const { member, end: newEnd } = ends[end];
  const entry = asEntry(merged.members?.[member.id]);
  const written = valueAt(ours.document, ["members", old.id, end]);
  const components = { ...endComponents(entry[newEnd]) };
  const place = `${member.id} ${newEnd}`;
  // Sagging goes by the face that is stretched, so a joint fits only a member that stands as it did.
  const standsAsBefore = dot(old.axes[2], member.axes[2]) > 0.7;
  old[end].forEach((restraint, index) => {
    const their = member[newEnd][index];
    if (!isOurs(merging, restraint)) {
      if (restraint.kind === "spring" && !isAlike(restraint, their))
        notes.converted("Springs give way to the file's", place);
      return;
    }
    if (!standsAsBefore) return notes.lost("Joints of members that the file has turned about their axis", place);
    const isShared = restraint.kind === "fixity" && pieces.length > 1;
    if (isShared) return notes.converted("Fixities of members that are now split give way to the file's ends", place);
    components[COMPONENTS[index]] = endComponents(written)[COMPONENTS[index]];
    if (isAsExported(restraint, their, index, old)) notes.taken("Joints kept", place);
    else notes.taken("Joints kept, where the file has another hinge or none", place);
  });
  const isSame = isAlike(components, endComponents(written));
  entry[newEnd] = isSame ? written : Object.keys(components).length ? shortestEnd(components) : undefined;
}

function keepRigidLength({ ours, theirs, merged, notes }: Merging, old: Member, end: End, { ends }: Successors): void {
  const at = ENDS.indexOf(end);
  const rigid = old.offsets && toLocal(centreLine(ours.model, old).axes, toGlobal(old.axes, old.offsets[at]))[0];
  if (!rigid || Math.abs(rigid) < 1e-9) return;
  const { member, end: newEnd } = ends[end];
  const [before, now] = [centreLine(ours.model, old).length, centreLine(theirs, member).length];
  if (Math.abs(rigid) >= now / 2 && !isAlike(before, now))
    return notes.lost("Rigid lengths that no longer fit their members", member.id);
  const entry = asEntry(merged.members?.[member.id]);
  const [, y = 0, z = 0] = [valueAt(entry, ["offsets", newEnd]) ?? []].flat();
  const x = writtenLength(newEnd === end ? rigid : -rigid, merged.units);
  entry.offsets = { ...asEntry(entry.offsets), [newEnd]: [x, y, z] };
  notes.taken("Rigid lengths kept", member.id);
}

function keepMember(merging: Merging, old: Member, successors: Successors): void {
  const { ours, theirs, merged, notes } = merging;
  const { pieces } = successors;
  const written = asEntry(ours.document.members?.[old.id]);
  for (const end of ENDS) {
    keepEnd(merging, old, end, successors);
    keepRigidLength(merging, old, end, successors);
  }
  const length = pieces.reduce((sum, piece) => sum + centreLine(theirs, piece).length, 0);
  const isAsLong = Math.abs(length - centreLine(ours.model, old).length) < 1e-3;
  if (old.bucklingLengths && !isAsLong) notes.leftOut("Buckling lengths of members whose length has changed", old.id);
  for (const piece of pieces) {
    const entry = asEntry(merged.members?.[piece.id]);
    entry.group = old.group ?? entry.group;
    if (isAsLong) entry.bucklingLengths = written.bucklingLengths;
    // The author's spelling of a catalogue name is no change.
    for (const [key, table] of [
      ["section", "sections"],
      ["material", "materials"],
    ] as const) {
      const isListed = [ours.document, merged].every(
        (document, which) => valueAt(document, [table, String((which ? entry : written)[key])]) === undefined,
      );
      if (isListed && isAlike(old[key], piece[key])) entry[key] = written[key];
    }
  }
}

export function keepMembers(merging: Merging): void {
  for (const old of merging.ours.model.members.values()) {
    const successors = merging.members.get(old.id);
    if (successors) keepMember(merging, old, successors);
    else {
      const hasJoint = [...old.start, ...old.end].some((restraint) => isOurs(merging, restraint));
      if (hasJoint) merging.notes.lost("Members with joints that the file no longer has in the same place", old.id);
      else merging.notes.leftOut("Members that the file no longer has in the same place", old.id);
    }
  }
}

/** What an export leaves of a contact. */
function closed(restraint: Restraint): Restraint {
  if (restraint.kind !== "contact") return restraint;
  if (restraint.acts !== "both") return { ...restraint, gap: 0 };
  return restraint.stiffness === Infinity ? { kind: "rigid" } : { kind: "spring", stiffness: restraint.stiffness };
}

export function keepSupports(merging: Merging): void {
  const { ours, theirs, merged, nodes, notes } = merging;
  for (const [old, restraints] of ours.model.supports) {
    const node = nodes.get(old);
    const their = node === undefined ? undefined : theirs.supports.get(node);
    const written = ours.document.supports?.[old] ?? {};
    const hasMore = ours.model.supportAxes.has(old) || restraints.some((own) => !isAlike(own, closed(own)));
    const hasJoint = restraints.some((own) => isOurs(merging, own));
    if (node === undefined || !their || !merged.supports) {
      if (hasJoint) notes.lost("Joints at supports that the file no longer has", old);
      continue;
    }
    const isUnchanged =
      ours.model.plane === theirs.plane &&
      !theirs.supportAxes.has(node) &&
      restraints.every(
        (own, index) =>
          (theirs.plane && !IN_PLANE[index]) || isOurs(merging, own) || isAlike(closed(own), their[index]),
      );
    if (hasJoint) notes.taken("Joints kept at supports", node);
    if (hasMore && isUnchanged) notes.taken("Skews and gaps of supports kept", node);
    else if (hasMore && !theirs.supportAxes.has(node))
      notes.lost("Skews and gaps of supports that the file has changed", node);
    const joints = COMPONENTS.flatMap((name, index): [string, unknown][] =>
      isOurs(merging, restraints[index]) ? [[name, supportComponents(written)[name]]] : [],
    );
    merged.supports[node] = isUnchanged
      ? written
      : (shortestSupport({ ...supportComponents(merged.supports[node]), ...Object.fromEntries(joints) }) as Entry);
  }
}
