import { afterAll, beforeAll, expect, test } from "vitest";
import { freePort } from "@/packages/cli/launcher/ports";
import { apiUser } from "../support/api-client";
import { BrowserClient, newAddress, PASSWORD, refusedAs, signedUp, tokenIn } from "../support/browser-client";
import { startIdentityProvider } from "../support/identity-provider";
import { startInstall } from "../support/install";

let install, provider, operator, teamId;
beforeAll(async () => {
  const PORT = String(await freePort("127.0.0.1", 0));
  provider = await startIdentityProvider(`http://127.0.0.1:${PORT}`);
  install = await startInstall({
    env: { ...provider.env, OIDC_NAME: "Office login", FIXITY_SIGN_UP: "invitation", PORT },
  });
  operator = await apiUser(install, "owner");
  teamId = (await operator.get("/me")).body.teams[0].id;
});
afterAll(() => Promise.all([install.stop(), provider.stop()]));

const visitor = () => new BrowserClient(install.url);
const invite = async (email) => tokenIn((await operator.post(`/teams/${teamId}/invitations`, { email })).body.path);
const identity = (email, more = {}) => ({
  sub: `subject of ${email}`,
  email,
  email_verified: true,
  name: "Engineer",
  ...more,
});
const expectSignedOut = (browser) =>
  expect(browser.trpc.account.me.query()).rejects.toMatchObject(refusedAs("UNAUTHORIZED"));

test("sign-up needs an invitation, and without one does not tell who has an account", async () => {
  const { trpc } = visitor();
  expect(await trpc.account.site.query()).toEqual({ invitationOnly: true, mail: false, sso: "Office login" });
  for (const email of [newAddress("new"), operator.email]) {
    const account = { name: "New", email, password: PASSWORD };
    await expect(trpc.account.signUp.mutate(account)).rejects.toMatchObject(refusedAs("FORBIDDEN", /invitation only/));
    await expect(trpc.account.signUp.mutate({ ...account, invitation: "wrong" })).rejects.toMatchObject(
      refusedAs("NOT_FOUND"),
    );
  }
  const invited = await signedUp(install.url, "invited", await invite());
  expect((await invited.trpc.account.me.query()).teams.map(({ id }) => id)).toContain(teamId);
});

test("the provider makes an account only for an invited address that it vouches for, and then knows it by subject", async () => {
  const [browser, email] = [visitor(), newAddress("engineer")];
  expect(await provider.signIn(browser, identity(email))).toBe("/sign-in?error=SsoNotInvited");
  const token = await invite(email);
  expect(await provider.signIn(browser, identity(email, { email_verified: false }))).toBe(
    "/sign-in?error=SsoNotInvited",
  );
  expect(await provider.signIn(browser, { sub: "no address" })).toBe("/sign-in?error=SsoNoAddress");
  await expectSignedOut(browser);

  expect(await provider.signIn(browser, identity(email))).toBe("/projects");
  const me = await browser.trpc.account.me.query();
  expect(me).toMatchObject({ email, name: "Engineer", verified: true, hasPassword: false });
  expect(await browser.trpc.team.join.mutate({ token })).toMatchObject({ teamId });

  const later = visitor();
  await provider.signIn(later, identity(email, { email: newAddress("renamed") }));
  expect((await later.trpc.account.me.query()).id).toBe(me.id);
  await later.signOut();
  expect(await browser.trpc.device.list.query()).toHaveLength(1);
});

test("an existing account is linked only if both sides have checked the address, or its holder is signed in", async () => {
  const browser = visitor();
  expect(await provider.signIn(browser, identity(operator.email, { email_verified: false }))).toBe(
    "/sign-in?error=SsoNotLinked",
  );
  expect(await provider.signIn(browser, identity(operator.email))).toBe("/projects");
  expect((await browser.trpc.account.me.query()).teams[0].id).toBe(teamId);

  const unchecked = await signedUp(install.url, "unchecked", await invite());
  expect(await provider.signIn(visitor(), identity(unchecked.email))).toBe("/sign-in?error=SsoNotLinked");
  expect(await provider.signIn(unchecked, identity(unchecked.email))).toBe("/projects");
  expect(await provider.signIn(browser, identity(unchecked.email))).toBe("/projects");
  expect((await browser.trpc.account.me.query()).id).toBe(unchecked.id);
});

test("the provider's answer works only in the browser that asked", async () => {
  const other = visitor();
  const answer = await other.fetch(await provider.visit(visitor(), identity(operator.email)));
  expect(answer.headers.get("location")).toContain("error=OAuthCallback");
  await expectSignedOut(other);
});

test("with no password to ask for, a grave change needs a fresh sign-in", async () => {
  const [browser, email] = [visitor(), newAddress("engineer")];
  await invite(email);
  await provider.signIn(browser, identity(email));
  await install.sql(`UPDATE "SignIn" SET "createdAt" = now() - interval '11 min'`);
  await expect(browser.trpc.account.delete.mutate()).rejects.toMatchObject(refusedAs("FORBIDDEN", /10 minutes/));
  expect((await operator.post("/me/deletion")).status).toBe(403);
  await provider.signIn(browser, identity(email));
  await browser.trpc.account.delete.mutate();
  await expectSignedOut(browser);
});
