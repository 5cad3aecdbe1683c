import { toDataURL } from "qrcode";
import type { Caller } from "../auth/caller";
import { confirmIdentity } from "../auth/confirm";
import { authenticator, newRecoveryCodes, newSecret, spendCode } from "../auth/second-step";
import { db, type Transaction } from "../db/client";
import { securityMail } from "../mail/messages";
import { sendMail } from "../mail/send";
import { invalidField, Refusal } from "../refusal";

/** Signing in is as before until a code confirms the key. */
export async function beginTwoStep(caller: Caller, { password }: { password?: string }) {
  await confirmIdentity(caller, password);
  const [userId, secret] = [caller.id, newSecret()];
  await db().twoStep.deleteMany({ where: { userId, confirmedAt: null } });
  const { count } = await db().twoStep.createMany({ data: { userId, secret }, skipDuplicates: true });
  if (count === 0) throw new Refusal("conflict", "Two-step sign-in is already on. Turn it off first.");
  const uri = authenticator(secret, caller.email).toString();
  return { secret, uri, qrCode: await toDataURL(uri) };
}

async function replaceRecoveryCodes(transaction: Transaction, userId: string) {
  const codes = newRecoveryCodes();
  await transaction.recoveryCode.deleteMany({ where: { userId } });
  await transaction.recoveryCode.createMany({ data: codes.map(({ codeHash }) => ({ userId, codeHash })) });
  return { recoveryCodes: codes.map(({ code }) => code) };
}

export async function confirmTwoStep({ id: userId, email, proof }: Caller, { code }: { code: string }) {
  const begun = await db().twoStep.findFirst({ where: { userId, confirmedAt: null } });
  if (!begun) throw new Refusal("conflict", "No set-up of two-step sign-in is under way.");
  if (!(await spendCode(begun, code))) throw invalidField("code", "The code is wrong. Check your device's clock.");
  const codes = await db().$transaction(async (transaction) => {
    await transaction.twoStep.update({ where: { userId, secret: begun.secret }, data: { confirmedAt: new Date() } });
    await transaction.signIn.deleteMany({ where: { userId, id: { not: proof.id } } });
    return replaceRecoveryCodes(transaction, userId);
  });
  sendMail(email, securityMail("Two-step sign-in was turned on, and its other devices were signed out."));
  return codes;
}

export async function renewRecoveryCodes(caller: Caller, { password }: { password?: string }) {
  await confirmIdentity(caller, password);
  return db().$transaction(async (transaction) => {
    const isOn = await transaction.twoStep.count({ where: { userId: caller.id, confirmedAt: { not: null } } });
    if (!isOn) throw new Refusal("conflict", "Two-step sign-in is off.");
    return replaceRecoveryCodes(transaction, caller.id);
  });
}

export async function endTwoStep(caller: Caller, { password }: { password?: string }): Promise<void> {
  await confirmIdentity(caller, password);
  const { count } = await db().twoStep.deleteMany({ where: { userId: caller.id } });
  if (count > 0) sendMail(caller.email, securityMail("Two-step sign-in was turned off."));
}
