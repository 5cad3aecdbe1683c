import { availableParallelism, homedir } from "node:os";
import { join, resolve } from "node:path";
import { MOST_QUEUED_RUNS } from "@/server/queue/priority";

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
  solverThreads: number;
  runSeconds: number;
  runMemoryMb: number;
  queuedRuns: number;
  requestsPerMinute: number;
  log: "error" | "info";
  metrics?: { host: string; port: number };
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

/** The first is the default. */
function oneOf<const Value extends string>(name: string, text: string | undefined, values: Value[]): Value {
  const found = values.find((value) => value === (text ?? value));
  if (found) return found;
  throw new Error(`${name} must be ${values.join(" or ")}, not ${JSON.stringify(text)}.`);
}

function metrics(given: Given): Settings["metrics"] {
  const port = given("FIXITY_METRICS_PORT");
  if (port === undefined) return undefined;
  return {
    host: given("FIXITY_METRICS_HOST") ?? "127.0.0.1",
    port: wholeNumber("FIXITY_METRICS_PORT", port, 1, 65535),
  };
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
  const count = (name: string, { usual, least, most }: Record<"usual" | "least" | "most", number>) =>
    wholeNumber(name, given(name) ?? String(usual), least, most);
  // One core stays free for the pages and the database.
  const spareCores = Math.min(4, Math.max(1, availableParallelism() - 1));
  return {
    port: wholeNumber(flags.port ? "--port" : "PORT", flags.port || (given("PORT") ?? "3000"), 0, 65535),
    host: flags.host || (given("FIXITY_HOST") ?? "127.0.0.1"),
    data: resolve(flags.data || (given("FIXITY_DATA") ?? join(homedir(), ".fixity"))),
    databaseUrl: url("DATABASE_URL", given("DATABASE_URL"), ["postgresql:", "postgres:"]),
    redisUrl: url("REDIS_URL", given("REDIS_URL"), ["redis:", "rediss:"]),
    publicUrl: origin("FIXITY_URL", given("FIXITY_URL")),
    signUp: oneOf("FIXITY_SIGN_UP", given("FIXITY_SIGN_UP"), ["open", "invitation"]),
    smtpUrl: url("SMTP_URL", given("SMTP_URL"), ["smtp:", "smtps:"]),
    mailFrom: mailFrom(given("MAIL_FROM")),
    oidc: oidc(given),
    concurrentRuns: count("FIXITY_CONCURRENT_RUNS", { usual: spareCores, least: 1, most: 256 }),
    solverThreads: count("FIXITY_SOLVER_THREADS", { usual: 2, least: 1, most: 2 }),
    runSeconds: count("FIXITY_RUN_SECONDS", { usual: 7200, least: 1, most: 604_800 }),
    runMemoryMb: count("FIXITY_RUN_MEMORY_MB", { usual: 6144, least: 192, most: 1_048_576 }),
    queuedRuns: count("FIXITY_QUEUED_RUNS", { usual: 1000, least: 1, most: MOST_QUEUED_RUNS }),
    requestsPerMinute: count("FIXITY_REQUESTS_PER_MINUTE", { usual: 12_000, least: 10, most: 100_000_000 }),
    log: oneOf("FIXITY_LOG", given("FIXITY_LOG"), ["error", "info"]),
    metrics: metrics(given),
  };
}

/** Where a browser on this machine finds the service. */
export function localAddress(host: string, port: number): string {
  const reachable = host === "0.0.0.0" || host === "::" ? "127.0.0.1" : host;
  return `http://${reachable.includes(":") ? `[${reachable}]` : reachable}:${port}`;
}
