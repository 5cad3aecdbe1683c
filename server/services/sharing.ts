import { peopleOf, type ProjectAccess } from "../access/policy";
import { newToken } from "../auth/tokens";
import { db } from "../db/client";
import { notFound } from "../refusal";
import { record } from "./audit";
import { stillOpen } from "./invitations";
import { pageOf, type Paged } from "./page";
import { idOf, lockProject, lockTeam, nameOnly } from "./rows";

type Sharer = ProjectAccess<"share">;

export const listPeople = async (access: ProjectAccess, { page }: Paged) => pageOf(await peopleOf(access), page);

export async function describeSharing(access: Sharer) {
  const { restricted, shareLink, invitations } = await db().project.findUniqueOrThrow({
    where: { id: access.projectId },
    include: {
      shareLink: { include: { createdBy: nameOnly } },
      invitations: { where: stillOpen(), orderBy: { id: "desc" }, include: { invitedBy: nameOnly, project: nameOnly } },
    },
  });
  return { restricted, link: shareLink, invitations, people: await peopleOf(access) };
}

export const restrictProject = (access: Sharer, { restricted }: { restricted: boolean }) =>
  db().$transaction(async (transaction) => {
    if ((await lockProject(transaction, access.projectId)).restricted === restricted) return;
    await transaction.project.update({ where: { id: access.projectId }, data: { restricted } });
    const text = restricted ? "limited the project to named members" : "opened the project to the team";
    await record(transaction, access, restricted ? "sharing.restricted" : "sharing.opened", text);
  });

export const nameMember = (access: Sharer, input: { userId: string }) =>
  db().$transaction(async (transaction) => {
    const [{ teamId, projectId }, userId] = [access, idOf("member", input.userId)];
    await lockTeam(transaction, teamId);
    const member = await transaction.membership.findFirst({ where: { teamId, userId }, include: { user: nameOnly } });
    if (!member) throw notFound("member");
    const { count } = await transaction.projectMember.createMany({ data: { projectId, userId }, skipDuplicates: true });
    if (count > 0) await record(transaction, access, "sharing.named", `named ${member.user.name} on the project`);
  });

/** A named member, or a guest. */
export const removePerson = (access: Sharer, { userId }: { userId: string }) =>
  db().$transaction(async (transaction) => {
    const where = { projectId: access.projectId, userId: idOf("named member or guest", userId) };
    const person = await transaction.projectMember.findFirst({ where, include: { user: nameOnly } });
    if (!person) throw notFound("named member or guest");
    await transaction.projectMember.deleteMany({ where });
    await record(transaction, access, "sharing.removed", `took ${person.user.name} off the project`);
  });

/** It replaces the earlier link. */
export const makeShareLink = (access: Sharer) =>
  db().$transaction(async (transaction) => {
    const { projectId, userId } = access;
    const { token, tokenHash } = newToken();
    const link = { tokenHash, createdById: userId, createdAt: new Date() };
    await transaction.shareLink.upsert({ where: { projectId }, create: { projectId, ...link }, update: link });
    await record(transaction, access, "sharing.linked", "made a read-only link");
    return { path: `/share/${token}` };
  });

export const revokeShareLink = (access: Sharer) =>
  db().$transaction(async (transaction) => {
    const { count } = await transaction.shareLink.deleteMany({ where: { projectId: access.projectId } });
    if (count > 0) await record(transaction, access, "sharing.unlinked", "revoked the read-only link");
  });
