import { z } from "zod";
import type { Caller } from "../auth/caller";
import { db } from "../db/client";
import * as inputs from "../inputs";
import { createAccount, isInvitationOnly } from "./accounts";
import { stillOpen } from "./invitations";

const claims = z.object({
  iss: z.string(),
  sub: z.string(),
  email: inputs.email.optional().catch(undefined),
  // Some providers send it as text.
  email_verified: z
    .unknown()
    .optional()
    .transform((value) => value === true || value === "true"),
  name: inputs.personName.optional().catch(undefined),
});

/** The account of whoever the OpenID Connect provider vouches for. Their first sign-in makes it, or links it. */
export function accountOfIdentity(
  profile: unknown,
  signedIn: Caller | null,
): Promise<{ userId: string } | { problem: "SsoNoAddress" | "SsoNotLinked" | "SsoNotInvited" }> {
  const { iss: issuer, sub: subject, email, email_verified: isVouchedFor, name } = claims.parse(profile);
  return db().$transaction(async (transaction) => {
    const known = await transaction.identity.findFirst({ where: { issuer, subject } });
    if (known) return known;
    if (!email) return { problem: "SsoNoAddress" };
    const link = (userId: string) => transaction.identity.create({ data: { issuer, subject, userId } });

    const user = await transaction.user.findUnique({ where: { email }, include: { twoStep: true } });
    if (user) {
      // An address that either side has not checked could be anyone's, and a link would bypass a second step.
      const isProved = isVouchedFor && user.verifiedAt && !user.twoStep?.confirmedAt && !user.deletedAt;
      return isProved || signedIn?.id === user.id ? link(user.id) : { problem: "SsoNotLinked" };
    }
    const isInvited = async () =>
      isVouchedFor && (await transaction.invitation.count({ where: { email, ...stillOpen() } })) > 0;
    if (isInvitationOnly() && !(await isInvited())) return { problem: "SsoNotInvited" };
    const person = { email, name: name ?? email.split("@")[0], verifiedAt: isVouchedFor ? new Date() : undefined };
    return link((await createAccount(transaction, person)).id);
  });
}
