import type { TeamAccess } from "../access/policy";
import { callerFields } from "../auth/caller";
import { db } from "../db/client";

export async function listMembers({ teamId }: TeamAccess) {
  const memberships = await db().membership.findMany({
    where: { teamId },
    orderBy: { createdAt: "asc" },
    select: { role: true, user: { select: callerFields } },
  });
  return memberships.map(({ user, role }) => ({ ...user, role }));
}
