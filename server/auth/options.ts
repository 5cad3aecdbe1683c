import type { NextAuthOptions } from "next-auth";
import credentialsProvider from "next-auth/providers/credentials";
import { z } from "zod";
import { environment } from "../environment";
import * as inputs from "../inputs";
import { logError } from "../log";
import { signInCookie } from "./cookie";
import { SIGN_IN_DAYS, signedInCaller, signIn, signOut } from "./sign-ins";

const credentials = z.object({ email: inputs.email, password: inputs.password });

async function authorize(given: unknown): Promise<{ id: string } | null> {
  const parsed = credentials.safeParse(given);
  if (!parsed.success) return null;
  try {
    const token = await signIn(parsed.data.email, parsed.data.password);
    return token === null ? null : { id: token };
  } catch (error) {
    logError("Sign-in failed", error);
    // next-auth hands the message to the browser.
    throw new Error("Unavailable");
  }
}

/** The encrypted cookie's subject is a sign-in's token, and says nothing else: the database knows whose it is. */
export function authOptions(): NextAuthOptions {
  const cookie = signInCookie();
  return {
    secret: environment("NEXTAUTH_SECRET"),
    session: { strategy: "jwt", maxAge: SIGN_IN_DAYS * 86_400 },
    useSecureCookies: cookie.options.secure,
    cookies: { sessionToken: cookie },
    pages: { signIn: "/sign-in", error: "/sign-in" },
    providers: [credentialsProvider({ credentials: { email: {}, password: { type: "password" } }, authorize })],
    callbacks: {
      async session({ session, token }) {
        const user = token.sub && (await signedInCaller(token.sub));
        // Throwing makes next-auth drop the cookie.
        if (!user) throw new Error("Signed out");
        return { ...session, user };
      },
    },
    events: {
      async signOut({ token }) {
        if (token?.sub) await signOut(token.sub);
      },
    },
    logger: {
      error(code, cause) {
        // An outdated cookie is no fault of the service.
        if (code !== "JWT_SESSION_ERROR") logError(code, cause instanceof Error ? cause : cause.error);
      },
    },
  };
}
