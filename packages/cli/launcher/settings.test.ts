import { expect, test } from "vitest";
import { requireSupportedNode } from "./node-version.mjs";
import { localAddress, readSettings } from "./settings";

test("with nothing set, only this machine can reach the service", () => {
  expect(readSettings({}, { HOST: "0.0.0.0", DATABASE_URL: "" })).toMatchObject({
    host: "127.0.0.1",
    port: 3000,
    databaseUrl: undefined,
    metrics: undefined,
  });
});

test("a flag wins over the environment", () => {
  expect(readSettings({ port: "81" }, { PORT: "80", FIXITY_HOST: "::" })).toMatchObject({ port: 81, host: "::" });
});

test.each([
  ["PORT", "80a"],
  ["PORT", "65536"],
  ["FIXITY_CONCURRENT_RUNS", "0"],
  ["FIXITY_RUN_SECONDS", "1h"],
  ["FIXITY_RUN_MEMORY_MB", "4"],
  ["FIXITY_QUEUED_RUNS", "0"],
  ["FIXITY_REQUESTS_PER_MINUTE", "-1"],
  ["FIXITY_LOG", "all"],
  ["FIXITY_METRICS_PORT", "0"],
  ["DATABASE_URL", "mysql://example.com/fixity"],
  ["REDIS_URL", "example.com:6379"],
  ["FIXITY_SIGN_UP", "closed"],
  ["SMTP_URL", "mail.example.com:25"],
  ["MAIL_FROM", "Fixity"],
  ["OIDC_ISSUER", "id.example.com"],
  ["FIXITY_URL", "fixity.example.com"],
  ["FIXITY_URL", "https://example.com/fixity"],
])("%s=%s is refused by name", (name, value) => {
  expect(() => readSettings({}, { [name]: value })).toThrow(`${name} must be`);
});

test("half a single sign-on is refused by what it lacks", () => {
  expect(() => readSettings({}, { OIDC_CLIENT_ID: "fixity" })).toThrow(
    "OIDC_ISSUER and OIDC_CLIENT_SECRET must be set",
  );
});

test("the printed address can be opened", () => {
  expect(localAddress("0.0.0.0", 80)).toBe("http://127.0.0.1:80");
  expect(localAddress("::1", 80)).toBe("http://[::1]:80");
});

test("a Node that Prisma does not run on is refused", () => {
  for (const version of ["18.20.8", "20.18.3", "21.7.3", "22.11.0"]) {
    expect(() => requireSupportedNode(version)).toThrow(`This is Node ${version}.`);
  }
  for (const version of ["20.19.0", "22.12.0", "24.0.0"]) expect(() => requireSupportedNode(version)).not.toThrow();
});
