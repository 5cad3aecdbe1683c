import { availableParallelism, homedir } from "node:os";
import { join, resolve } from "node:path";

export interface Flags {
  port?: string;
  host?: string;
  data?: string;
}

export interface Settings {
  port: number;
  host: string;
  data: string;
  databaseUrl?: string;
  redisUrl?: string;
  publicUrl?: string;
  concurrentRuns: number;
  signUp: "open" | "invitation";
  smtpUrl?: string;
  mailFrom?: string;
  oidc?: { issuer: string; clientId: string; clientSecret: string; name: string };
}

function wholeNumber(name: string, text: string, least: number, most: number): number {
  const value = /^\d+$/.test(text) ? Number(text) : NaN;
  if (value >= least && value <= most) return value;
  throw new Error(`${name} must be a whole number from ${least} to ${most}, not ${JSON.stringify(text)}.`);
}

/** The message leaves the value out, as it may hold a password. */
function url(name: string, text: string | undefined, schemes: string[]): string | undefined {
  if (text === undefined || schemes.includes(URL.parse(text)?.protocol ?? "")) return text;
  const starts = schemes.map((scheme) => `${scheme}//`).join(" or ");
  throw new Error(`${name} must be a URL that starts with ${starts}, with any special characters percent-encoded.`);
}

function origin(name: string, text: string | undefined): string | undefined {
  if (text === undefined) return undefined;
  url(name, text, ["https:", "http:"]);
  const address = new URL(text);
  if (address.href === `${address.origin}/`) return address.origin;
  throw new Error(`${name} must be an address with no path, such as https://fixity.example.com.`);
}

type Given = (name: string) => string | undefined;

function signUp(text = "open"): Settings["signUp"] {
  if (text === "open" || text === "invitation") return text;
  throw new Error(`FIXITY_SIGN_UP must be open or invitation, not ${JSON.stringify(text)}.`);
}

function mailFrom(text: string | undefined): string | undefined {
  if (text === undefined || /^[^\r\n]+@[^\r\n]+$/.test(text)) return text;
  throw new Error("MAIL_FROM must be an address, such as Fixity <fixity@example.com>.");
}

function oidc(given: Given): Settings["oidc"] {
  const issuer = url("OIDC_ISSUER", given("OIDC_ISSUER"), ["https:", "http:"]);
  const [clientId, clientSecret] = [given("OIDC_CLIENT_ID"), given("OIDC_CLIENT_SECRET")];
  if (issuer && clientId && clientSecret) {
    return { issuer, clientId, clientSecret, name: given("OIDC_NAME") ?? "single sign-on" };
  }
  if (!issuer && !clientId && !clientSecret) return undefined;
  const missing = ["OIDC_ISSUER", "OIDC_CLIENT_ID", "OIDC_CLIENT_SECRET"].filter((name) => !given(name));
  throw new Error(`${missing.join(" and ")} must be set too, for single sign-on.`);
}

/** A flag wins over the environment. An empty value counts as none. */
export function readSettings(flags: Flags, env: Record<string, string | undefined> = process.env): Settings {
  const given: Given = (name) => env[name]?.trim() || undefined;
  const runs = given("FIXITY_CONCURRENT_RUNS");
  return {
    port: wholeNumber(flags.port ? "--port" : "PORT", flags.port || (given("PORT") ?? "3000"), 0, 65535),
    host: flags.host || (given("FIXITY_HOST") ?? "127.0.0.1"),
    data: resolve(flags.data || (given("FIXITY_DATA") ?? join(homedir(), ".fixity"))),
    databaseUrl: url("DATABASE_URL", given("DATABASE_URL"), ["postgresql:", "postgres:"]),
    redisUrl: url("REDIS_URL", given("REDIS_URL"), ["redis:", "rediss:"]),
    publicUrl: origin("FIXITY_URL", given("FIXITY_URL")),
    signUp: signUp(given("FIXITY_SIGN_UP")),
    smtpUrl: url("SMTP_URL", given("SMTP_URL"), ["smtp:", "smtps:"]),
    mailFrom: mailFrom(given("MAIL_FROM")),
    oidc: oidc(given),
    // One core stays free for the pages and the database.
    concurrentRuns: runs
      ? wholeNumber("FIXITY_CONCURRENT_RUNS", runs, 1, 256)
      : Math.min(4, Math.max(1, availableParallelism() - 1)),
  };
}

/** Where a browser on this machine finds the service. */
export function localAddress(host: string, port: number): string {
  const reachable = host === "0.0.0.0" || host === "::" ? "127.0.0.1" : host;
  return `http://${reachable.includes(":") ? `[${reachable}]` : reachable}:${port}`;
}
