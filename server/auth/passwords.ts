import { hash, verify } from "@node-rs/argon2";

// The minimum of OWASP ASVS 5.0. The library's algorithm is Argon2id.
const COST = { memoryCost: 19 * 1024, timeCost: 2, parallelism: 1 };

export const hashPassword = (password: string) => hash(password, COST);

export async function passwordMatches(passwordHash: string | null | undefined, password: string): Promise<boolean> {
  if (passwordHash) return verify(passwordHash, password);
  // Takes as long as a real check, so that the delay does not tell who has an account.
  await hashPassword(password);
  return false;
}
