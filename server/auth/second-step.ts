import { randomBytes } from "node:crypto";
import { Secret, TOTP } from "otpauth";
import { db } from "../db/client";
import { hashToken } from "./tokens";

const RECOVERY_CODES = 10;

export const newSecret = () => new Secret({ size: 20 }).base32;

export const authenticator = (secret: string, label = "") => new TOTP({ issuer: "Fixity", label, secret });

const plain = (code: string) => code.replace(/[\s-]/g, "").toUpperCase();

/** Each has 80 random bits, in four groups of four. */
export function newRecoveryCodes() {
  return Array.from({ length: RECOVERY_CODES }, () => {
    const letters = Secret.fromHex(randomBytes(10).toString("hex")).base32;
    return { code: letters.replace(/(.{4})(?!$)/g, "$1-"), codeHash: hashToken(letters) };
  });
}

/** Takes a code from the app, or a recovery code. Either works once, even in a race. */
export async function spendCode({ userId, secret }: { userId: string; secret: string }, given: string) {
  const code = plain(given);
  if (!/^\d{6}$/.test(code)) {
    return (await db().recoveryCode.deleteMany({ where: { userId, codeHash: hashToken(code) } })).count > 0;
  }
  const [totp, timestamp] = [authenticator(secret), Date.now()];
  const drift = totp.validate({ token: code, timestamp, window: 1 });
  if (drift === null) return false;
  const period = totp.counter({ timestamp }) + drift;
  const { count } = await db().twoStep.updateMany({
    where: { userId, secret, lastPeriod: { lt: period } },
    data: { lastPeriod: period },
  });
  return count > 0;
}
