import { randomUUID } from "node:crypto";
import { createTRPCClient, httpBatchLink } from "@trpc/client";
import { expect } from "vitest";
import type { AppRouter } from "@/server/trpc/router";

export const PASSWORD = "a long test password";

export const newAddress = (role: string) => `${role}-${randomUUID().slice(0, 8)}@example.com`;

/** Sends what the pages send, and keeps cookies as a browser does. */
export class BrowserClient {
  readonly trpc;
  cookies = new Map<string, string>();
  /** Sent with every request. */
  headers: Record<string, string> = {};

  constructor(
    readonly url: string,
    readonly origin = url,
  ) {
    const link = httpBatchLink({
      url: `${url}/api/trpc`,
      fetch: (to, init) => this.fetch(String(to), init as RequestInit),
    });
    this.trpc = createTRPCClient<AppRouter>({ links: [link] });
  }

  get cookie(): string {
    return [...this.cookies].map((pair) => pair.join("=")).join("; ");
  }

  async fetch(path: string, init: RequestInit = {}): Promise<Response> {
    const headers = { cookie: this.cookie, origin: this.origin, ...this.headers, ...init.headers };
    const response = await fetch(new URL(path, this.url), { ...init, headers, redirect: "manual" });
    for (const line of response.headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(line) ?? [];
      this.cookies.set(name, value);
    }
    return response;
  }

  async submit(action: string, fields: Record<string, string>): Promise<Response> {
    const { csrfToken } = await (await this.fetch("/api/auth/csrf")).json();
    return this.fetch(`/api/auth/${action}`, {
      method: "POST",
      body: new URLSearchParams({ ...fields, csrfToken, json: "true" }),
    });
  }

  signIn = (email: string, password = PASSWORD, code = "") =>
    this.submit("callback/credentials", { email, password, code, callbackUrl: "/projects" });

  signOut = () => this.submit("signout", {});
}

export async function signedUp(url: string, role: string, invitation?: string) {
  const email = newAddress(role);
  const browser = new BrowserClient(url);
  await browser.trpc.account.signUp.mutate({ name: role, email, password: PASSWORD, invitation });
  await browser.signIn(email);
  const { id, teams } = await browser.trpc.account.me.query();
  return Object.assign(browser, { id, email, teamId: teams[0].id });
}

/** Why a sign-in failed, by the name that the page gets; null if it worked. */
export const problemOf = async (answer: Promise<Response>) =>
  new URL((await (await answer).json()).url).searchParams.get("error");

export const tokenIn = (path: string) => path.slice(path.lastIndexOf("/") + 1);

/** Matches a tRPC error. */
export const refusedAs = (code: string, message?: RegExp) => ({
  data: { code },
  ...(message && { message: expect.stringMatching(message) }),
});
