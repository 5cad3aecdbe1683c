import { readFileSync } from "node:fs";
import { TOTP } from "otpauth";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { freePort } from "@/packages/cli/launcher/ports";
import { BrowserClient } from "../support/browser-client";
import { startIdentityProvider } from "../support/identity-provider";
import { startMailServer } from "../support/mail-server";
import { refusal, useSite } from "./site";
import { PASSWORD, type Visitor } from "./visitor";

const PORT = String(await freePort("127.0.0.1", 0));
const [mail, provider] = [await startMailServer(), await startIdentityProvider(`http://127.0.0.1:${PORT}`)];
const { install, arrive } = useSite({ env: { PORT, SMTP_URL: mail.url, ...provider.env, OIDC_NAME: "Office login" } });
afterAll(() => Promise.all([mail.stop(), provider.stop()]));

const ADDRESS = "moved@example.com";
const NEW_PASSWORD = "another long password";

describe("someone looks after their account", () => {
  let desk: Visitor;
  let laptop: Visitor;

  beforeAll(async () => {
    [desk, laptop] = [await arrive(), await arrive({ colorScheme: "dark" })];
  });

  test("they change their name, and their address by a mailed link", async () => {
    await desk.signUp("Holder", "holder@example.com");
    await desk.button("Account").click();
    await desk.link("Settings").click();
    await desk.button("Change name").click();
    await desk.answer("Save", { Name: "Account holder" });
    await desk.button("Change address").click();
    await desk.answer("Ask for the link", { "New address": ADDRESS, "Current password": PASSWORD });
    await desk.see(`To move to ${ADDRESS}`);
    await desk.expectAccessible();

    await desk.page.goto((await mail.take(ADDRESS, /confirm/i)).link);
    await desk.button("Confirm").click();
    await desk.see(`You sign in as ${ADDRESS}.`);
  });

  test("a forgotten password is reset by mail, which signs the other device out", async () => {
    await laptop.page.goto("/sign-in");
    await laptop.link("Forgot your password?").click();
    await laptop.page.waitForURL("/reset");
    await laptop.field("Email").fill(ADDRESS);
    await laptop.button("Send the link").click();
    await laptop.see("Look in your mail");
    await laptop.expectAccessible();
    await laptop.page.goto((await mail.take(ADDRESS, /password/i)).link);
    await laptop.field("Password").fill(NEW_PASSWORD);
    await laptop.button("Set password and sign in").click();
    await laptop.page.waitForURL("/projects");

    await desk.page.goto("/settings/security");
    await desk.page.waitForURL(/\/sign-in/);
  });

  test("with two-step sign-in on, a password is not enough, and a recovery code is", async () => {
    await laptop.page.goto("/settings/security");
    await laptop.button("Set up").click();
    await laptop.answer("Continue", { "Current password": NEW_PASSWORD });
    const secret = await laptop.field("Key").inputValue();
    expect(await laptop.page.getByAltText("QR code").evaluate((image) => image.decode().then(() => true))).toBe(true);
    await laptop.expectAccessible();
    await laptop.answer("Turn on", { Code: new TOTP({ secret }).generate() });
    const code = await laptop.page
      .getByRole("list", { name: "Recovery codes" })
      .getByRole("listitem")
      .first()
      .textContent();
    await laptop.expectAccessible();
    await laptop.answer("I have kept them");

    await desk.signIn(ADDRESS, NEW_PASSWORD);
    await desk.field("Code").fill(code);
    await desk.expectAccessible();
    await desk.button("Sign in").click();
    await desk.see("9 recovery codes left.");
    expect(desk.takeErrors()).toEqual([refusal(401)]);
    await desk.expectAccessible();
  });

  test("they sign a device out, turn the second step off and change the password", async () => {
    await laptop.page.goto("about:blank");
    await desk.button("Sign it out").click();
    await desk.button("Sign it out").waitFor({ state: "detached" });
    await laptop.page.goto("/projects");
    await laptop.page.waitForURL("/sign-in");

    await desk.button("Turn off").click();
    await desk.answer("Turn it off", { "Current password": NEW_PASSWORD });
    await desk.button("Change password").click();
    await desk.field("Current password").fill("not the password");
    await desk.field("New password").fill(PASSWORD);
    await desk.button("Save").click();
    await desk.see("The password is wrong.");
    expect(desk.takeErrors()).toEqual([refusal(400)]);
    await desk.answer("Save", { "Current password": NEW_PASSWORD });
    await desk.see("Your new password is set.");
  });

  test("a token works until it is revoked, and the reference lists the routes", async () => {
    await desk.link("API tokens").click();
    await desk.button("New token").click();
    await desk.answer("Make the token", { Name: "Sweep" });
    const headers = { authorization: `Bearer ${await desk.field("The new token").inputValue()}` };
    const status = async () => (await fetch(`${install.url}/api/v1/projects`, { headers })).status;
    expect(await status()).toBe(200);
    await desk.expectAccessible();
    await desk.button("Revoke").click();
    await desk.answer("Revoke the token");
    expect(await status()).toBe(401);

    await desk.link("API reference").click();
    await desk.field("Find a route").fill("POST /api/v1/projects/{projectId}/revisions");
    await desk.page.getByText("/api/v1/projects/{projectId}/revisions", { exact: true }).click();
    await desk.see("error.clashes");
    await desk.expectAccessible();
  });

  test("single sign-on opens the same account, which is exported and deleted", async () => {
    await desk.page.goto("about:blank");
    // The provider goes on vouching for whoever visited it last.
    await provider.visit(new BrowserClient(install.url), { sub: "holder", email: ADDRESS, email_verified: true });
    await laptop.page.goto("/settings");
    await laptop.button("Continue with Office login").click();
    const [file] = await Promise.all([laptop.page.waitForEvent("download"), laptop.link("Export my data").click()]);
    expect(JSON.parse(readFileSync(await file.path(), "utf8")).account.name).toBe("Account holder");

    await laptop.button("Delete account").click();
    await laptop.answer("Delete for good", { "Current password": PASSWORD });
    await laptop.page.waitForURL("/sign-in");
    await laptop.signIn(ADDRESS);
    await laptop.see("The email address or the password is wrong.");
    expect(laptop.takeErrors()).toEqual([refusal(401)]);
  });
});
