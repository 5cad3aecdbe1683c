import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { apiUser } from "../support/api-client";
import { BrowserClient, newAddress, PASSWORD, refusedAs, signedUp, tokenIn } from "../support/browser-client";
import { Install } from "../support/install";

const install = new Install();
beforeAll(() => install.start());
afterAll(() => install.stop());

const visitor = () => new BrowserClient(install.url);
const signUp = (fields) =>
  visitor().trpc.account.signUp.mutate({ name: "Owner", email: newAddress("owner"), password: PASSWORD, ...fields });
const invitationFrom = async (owner) => tokenIn((await owner.trpc.team.invite.mutate({ teamId: owner.teamId })).path);

describe("signing up and in", () => {
  test("a new install has no account", async () => {
    expect(await install.sql(`SELECT * FROM "User"`)).toEqual([]);
  });

  test.each(["127.0.0.1", "localhost"])("works at %s, and stays there", async (host) => {
    const browser = new BrowserClient(install.url.replace("127.0.0.1", host));
    const email = newAddress("owner");
    await browser.trpc.account.signUp.mutate({ name: "Owner", email: ` ${email.toUpperCase()} `, password: PASSWORD });
    expect(await (await browser.signIn(email)).json()).toEqual({ url: `${browser.url}/projects` });
    expect(await browser.trpc.account.me.query()).toMatchObject({
      email,
      teams: [{ name: "Owner's team", role: "owner" }],
    });
  });

  test("a wrong password and an unknown address get the same answer", async () => {
    const { email } = await signUp({});
    const browser = visitor();
    const answers = [await browser.signIn(email, `${PASSWORD} `), await browser.signIn(newAddress("nobody"))];
    expect(answers.map(({ status }) => status)).toEqual([401, 401]);
    expect(await answers[0].text()).toBe(await answers[1].text());
    await expect(browser.trpc.account.me.query()).rejects.toMatchObject(refusedAs("UNAUTHORIZED"));
  });

  test.each([
    [{ password: "short" }, "The password must have at least 8 characters."],
    [{ email: "owner" }, "The email address must look like name@example.com."],
    [{ email: "owner\0@example.com" }, "The email address must look like name@example.com."],
    [{ name: "  " }, "The name must not be empty."],
    [{ name: "a\0b" }, "The name must be one line, with no control characters."],
    [{ name: "\ud800" }, "The name holds a broken character."],
    [{ name: undefined }, "The name is missing."],
  ])("%j is refused in one sentence", async (fields, message) => {
    await expect(signUp(fields)).rejects.toMatchObject({ message, data: { code: "BAD_REQUEST" } });
  });

  test("of several sign-ups with one address, one succeeds", async () => {
    const email = newAddress("owner");
    const outcomes = await Promise.allSettled([1, 2, 3, 4].map(() => signUp({ email })));
    expect(outcomes.map((each) => each.reason?.data.code ?? "made").sort()).toEqual([
      "CONFLICT",
      "CONFLICT",
      "CONFLICT",
      "made",
    ]);
  });

  test("signing out makes a copy of the cookie worthless, and leaves other browsers signed in", async () => {
    const owner = await signedUp(install.url, "owner");
    const copy = Object.assign(visitor(), { cookies: new Map(owner.cookies) });
    const other = visitor();
    await other.signIn(owner.email);
    expect((await (await copy.fetch("/api/auth/session")).json()).user.id).toBe(owner.id);

    await owner.signOut();
    await expect(copy.trpc.account.me.query()).rejects.toMatchObject(refusedAs("UNAUTHORIZED"));
    expect(await (await copy.fetch("/api/auth/session")).json()).toEqual({});
    expect((await other.trpc.account.me.query()).id).toBe(owner.id);
  });

  test("a sign-in expires", async () => {
    const owner = await signedUp(install.url, "owner");
    await install.sql(`UPDATE "SignIn" SET "expiresAt" = now() - interval '1 s' WHERE "userId" = $1`, [owner.id]);
    await expect(owner.trpc.account.me.query()).rejects.toMatchObject(refusedAs("UNAUTHORIZED"));
  });
});

describe("invitations", () => {
  test("a sign-up with one gets its own team and joins the inviter's", async () => {
    const owner = await signedUp(install.url, "owner");
    const token = await invitationFrom(owner);
    expect(await visitor().trpc.team.invitation.query({ token })).toEqual({
      teamName: "owner's team",
      invitedBy: "owner",
      role: "engineer",
      projectName: null,
    });

    const teammate = await signedUp(install.url, "teammate", token);
    const { teams } = await teammate.trpc.account.me.query();
    expect(teams.map(({ name }) => name)).toEqual(["teammate's team", "owner's team"]);
    expect(await teammate.trpc.team.members.query({ teamId: owner.teamId })).toEqual([
      { id: owner.id, name: "owner", email: owner.email, role: "owner" },
      { id: teammate.id, name: "teammate", email: teammate.email, role: "engineer" },
    ]);
    await expect(teammate.trpc.team.invite.mutate({ teamId: owner.teamId })).rejects.toMatchObject(
      refusedAs("FORBIDDEN"),
    );
  });

  test("one admits one person, even in a race, and a member does not use it up", async () => {
    const [owner, ...others] = await Promise.all(
      ["owner", "first", "second", "third"].map((role) => signedUp(install.url, role)),
    );
    const token = await invitationFrom(owner);
    await owner.trpc.team.join.mutate({ token });
    await Promise.allSettled(others.map((other) => other.trpc.team.join.mutate({ token })));
    const members = await owner.trpc.team.members.query({ teamId: owner.teamId });
    expect(members.map(({ role }) => role)).toEqual(["owner", "engineer"]);
  });

  test("an expired one is refused, and makes no account", async () => {
    const owner = await signedUp(install.url, "owner");
    const invitation = await invitationFrom(owner);
    await install.sql(`UPDATE "Invitation" SET "expiresAt" = now() - interval '1 s' WHERE "teamId" = $1`, [
      owner.teamId,
    ]);
    const email = newAddress("late");
    await expect(signUp({ email, invitation })).rejects.toMatchObject(refusedAs("NOT_FOUND"));
    expect(await install.sql(`SELECT 1 FROM "User" WHERE email = $1`, [email])).toEqual([]);
  });
});

describe("fixity user add", () => {
  test("prints only the token to stdout, and only when asked", async () => {
    expect((await install.command("user", "add", newAddress("script"), "--token")).stdout).toMatch(
      /^fixity_[\w-]{43}\n$/,
    );
    expect(await install.command("user", "add", newAddress("person"))).toMatchObject({
      status: 0,
      stdout: "",
      stderr: expect.stringContaining(`${install.url}/set-password/`),
    });
  });

  test("its link sets the password, once", async () => {
    const { email, passwordLink } = await apiUser(install);
    const browser = visitor();
    const use = () => browser.trpc.account.setPassword.mutate({ token: tokenIn(passwordLink), password: PASSWORD });
    expect((await browser.signIn(email)).status).toBe(401);
    expect(await use()).toEqual({ email });
    await expect(use()).rejects.toMatchObject(refusedAs("NOT_FOUND"));
    await browser.signIn(email);
    expect((await browser.trpc.account.me.query()).teams).toHaveLength(1);
  });

  test("gives no way into an account that exists", async () => {
    const { email } = await signUp({});
    expect(await install.command("user", "add", email, "--token")).toEqual({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining(`There is already an account for ${email}.`),
    });
  });
});

test("the database holds no password or token as it was given", async () => {
  const owner = await signedUp(install.url, "owner");
  const script = await apiUser(install);
  const tables = ["User", "SignIn", "ApiToken", "PasswordLink", "Invitation"];
  const secrets = [PASSWORD, script.token, tokenIn(script.passwordLink), await invitationFrom(owner)];
  const stored = JSON.stringify(await Promise.all(tables.map((table) => install.sql(`SELECT * FROM "${table}"`))));
  for (const secret of secrets) expect(stored).not.toContain(secret);
  expect(stored).toContain("$argon2id$v=19$m=19456,t=2,p=1$");
});
