import { createHash, randomBytes } from "node:crypto";

/** A token has 256 random bits, so a fast hash keeps it as safe as a slow one would. */
export const hashToken = (token: string) => createHash("sha256").update(token).digest("hex");

/** The token goes to its holder once; only the hash is stored. */
export function newToken(prefix = ""): { token: string; tokenHash: string } {
  const token = prefix + randomBytes(32).toString("base64url");
  return { token, tokenHash: hashToken(token) };
}

export const daysFromNow = (days: number) => new Date(Date.now() + days * 86_400_000);
