import { db } from "../db/client";
import { invalidField, Refusal } from "../refusal";
import type { Caller } from "./caller";
import { passwordMatches } from "./passwords";
import { countAttempt, forgiveAttempt } from "./rate-limits";

const FRESH_MINUTES = 10;

/** A borrowed browser or a leaked token is not enough to take an account over, or to destroy it. */
export async function confirmIdentity({ id, proof }: Caller, password: string | undefined): Promise<void> {
  const { passwordHash } = await db().user.findUniqueOrThrow({ where: { id } });
  if (passwordHash === null) {
    if (proof.kind === "sign-in" && Date.now() - proof.createdAt.getTime() < FRESH_MINUTES * 60_000) return;
    throw new Refusal(
      "forbidden",
      `This account has no password, so this needs a sign-in of the last ${FRESH_MINUTES} minutes.`,
    );
  }
  await countAttempt({ guessesByAccount: id });
  if (!(await passwordMatches(passwordHash, password ?? ""))) throw invalidField("password", "The password is wrong.");
  await forgiveAttempt({ guessesByAccount: id });
}
