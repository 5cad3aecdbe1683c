import { decode } from "next-auth/jwt";
import { cookies } from "next/headers";
import { environment } from "../environment";
import type { Caller } from "./caller";
import { signInCookie } from "./cookie";
import { signedInCaller } from "./sign-ins";

/** Who is signed in, for server components and route handlers. */
export async function currentUser(): Promise<Caller | null> {
  const jar = await cookies();
  const token = jar.get(signInCookie().name)?.value;
  const claims = await decode({ token, secret: environment("NEXTAUTH_SECRET") }).catch(() => null);
  return claims?.sub ? signedInCaller(claims.sub) : null;
}
