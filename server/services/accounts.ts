import { grantableBy, TEAM_ACTIONS, type Permission, type TeamAction } from "../access/roles";
import type { Caller, Visitor } from "../auth/caller";
import { hashPassword } from "../auth/passwords";
import { countAttempt, forgiveAttempt } from "../auth/rate-limits";
import { ssoProvider } from "../auth/sso-provider";
import { db, type Transaction } from "../db/client";
import { environment } from "../environment";
import { canMail } from "../mail/send";
import { Refusal } from "../refusal";
import { mailAddressLink } from "./addresses";
import { acceptInvitation, describeInvitation } from "./invitations";
import { nameOnly } from "./rows";
import { foundTeam } from "./teams";

export const isInvitationOnly = () => environment("FIXITY_SIGN_UP") === "invitation";

export const describeSite = () => ({
  invitationOnly: isInvitationOnly(),
  mail: canMail(),
  sso: ssoProvider()?.name ?? null,
});

export async function createAccount(
  transaction: Transaction,
  data: { name: string; email: string; passwordHash?: string; verifiedAt?: Date },
) {
  const [user] = await transaction.user.createManyAndReturn({ data, skipDuplicates: true });
  if (!user) throw new Refusal("conflict", `There is already an account for ${data.email}.`);
  await foundTeam(transaction, user.id, `${data.name}'s team`);
  return user;
}

export async function signUp(
  { client }: Visitor,
  { name, email, password, invitation }: { name: string; email: string; password: string; invitation?: string },
) {
  if (invitation === undefined && isInvitationOnly()) {
    throw new Refusal("forbidden", "Sign-up here is by invitation only. Ask a team's owner for a link.");
  }
  await countAttempt({ signUpsByClient: client, failedSignUpsByClient: client });
  const passwordHash = await hashPassword(password);
  const user = await db().$transaction(async (transaction) => {
    // First, so that a made-up invitation cannot ask whether an address has an account.
    if (invitation !== undefined) await describeInvitation(invitation, transaction);
    const made = await createAccount(transaction, { name, email, passwordHash });
    if (invitation !== undefined) await acceptInvitation(transaction, made.id, invitation);
    return made;
  });
  await forgiveAttempt({ failedSignUpsByClient: client });
  await mailAddressLink(user.id, email);
  return user;
}

const teamActions = Object.entries<Permission>(TEAM_ACTIONS) as [TeamAction, Permission][];

/** The caller and their teams, their own first. */
export async function describeAccount({ id }: Caller) {
  const user = await db().user.findUniqueOrThrow({
    where: { id },
    include: {
      memberships: { orderBy: [{ role: "asc" }, { createdAt: "asc" }], include: { team: nameOnly } },
      twoStep: { include: { _count: true } },
      addressLinks: { where: { expiresAt: { gt: new Date() } } },
    },
  });
  return {
    id,
    name: user.name,
    email: user.email,
    verified: user.verifiedAt !== null,
    pendingEmail: user.addressLinks.find(({ email }) => email !== user.email)?.email ?? null,
    isOperator: user.isOperator,
    hasPassword: user.passwordHash !== null,
    twoStep: user.twoStep?.confirmedAt ? { recoveryCodesLeft: user.twoStep._count.recoveryCodes } : null,
    teams: user.memberships.map(({ team, role }) => ({
      ...team,
      role,
      grantable: grantableBy(role),
      can: teamActions.filter(([, { roles }]) => roles.includes(role)).map(([action]) => action),
    })),
  };
}

export async function renameAccount({ id }: Caller, { name }: { name: string }): Promise<void> {
  await db().user.update({ where: { id }, data: { name } });
}
