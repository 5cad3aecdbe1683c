/** Mail, two-step sign-in, devices and rate limits, on an install behind a proxy, where clients can be told apart. */
import { TOTP } from "otpauth";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { freePort } from "@/packages/cli/launcher/ports";
import {
  BrowserClient,
  newAddress,
  PASSWORD,
  problemOf,
  refusedAs,
  signedUp,
  tokenIn,
} from "../support/browser-client";
import { startInstall } from "../support/install";
import { startMailServer } from "../support/mail-server";
import { person, solvedProject, teammate } from "../support/team";

const NEW_PASSWORD = "another long password";

let install, mail;
beforeAll(async () => {
  mail = await startMailServer();
  const PORT = String(await freePort("127.0.0.1", 0));
  install = await startInstall({
    env: { SMTP_URL: mail.url, MAIL_FROM: "Office <office@example.com>", PORT, FIXITY_URL: `http://127.0.0.1:${PORT}` },
  });
});
afterAll(() => install.stop().finally(mail.stop));

const visitor = (headers = {}) => Object.assign(new BrowserClient(install.url), { headers });
const from = (client) => visitor({ "x-forwarded-for": client });
const isSignedIn = (browser) =>
  browser.trpc.account.me.query().then(
    () => true,
    ({ data }) => data.code !== "UNAUTHORIZED",
  );
const follow = ({ link }) => visitor().trpc.account.verify.mutate({ token: tokenIn(link) });

describe("by mail", () => {
  test("a new address is confirmed once, even if the mail server is busy at first", async () => {
    mail.refuseNext();
    const owner = await signedUp(install.url, "owner");
    const asked = await mail.take(owner.email, /Confirm/);
    expect(asked.from.value).toEqual([{ name: "Office", address: "office@example.com" }]);
    expect((await owner.trpc.account.me.query()).verified).toBe(false);
    await follow(asked);
    expect((await owner.trpc.account.me.query()).verified).toBe(true);
    await expect(follow(asked)).rejects.toMatchObject(refusedAs("NOT_FOUND"));
  });

  test("a reset works once, signs every device out, and answers alike for an unknown address", async () => {
    const [owner, unknown] = [await signedUp(install.url, "owner"), newAddress("nobody")];
    const asking = visitor({ "x-forwarded-host": "elsewhere.example.com" }).trpc.account.requestReset;
    expect([await asking.mutate({ email: unknown }), await asking.mutate({ email: owner.email })]).toEqual([{}, {}]);
    const { link } = await mail.take(owner.email, /Reset/);
    expect(link).toContain(`${install.url}/set-password/`);
    expect(mail.to(unknown)).toEqual([]);

    const use = () => visitor().trpc.account.setPassword.mutate({ token: tokenIn(link), password: NEW_PASSWORD });
    await use();
    await expect(use()).rejects.toMatchObject(refusedAs("NOT_FOUND"));
    expect(await isSignedIn(owner)).toBe(false);
    expect(await problemOf(owner.signIn(owner.email))).toBe("CredentialsSignin");
    expect(await problemOf(owner.signIn(owner.email, NEW_PASSWORD))).toBeNull();
  });

  test("whoever signed up with another's address keeps no token once its reader has reset it", async () => {
    const [squatter, holder] = [await person(install.url, "squatter"), await person(install.url, "holder")];
    await follow(await mail.take(holder.email, /Confirm/));
    for (const { email } of [squatter, holder]) {
      await visitor().trpc.account.requestReset.mutate({ email });
      const token = tokenIn((await mail.take(email, /Reset/)).link);
      await visitor().trpc.account.setPassword.mutate({ token, password: NEW_PASSWORD });
    }
    expect([(await squatter.api.get("/me")).status, (await holder.api.get("/me")).status]).toEqual([401, 200]);
  });

  test("an address changes only when the new one is confirmed, and the old one's reset link dies", async () => {
    const [owner, email] = [await signedUp(install.url, "owner"), newAddress("moved")];
    await owner.trpc.account.requestReset.mutate({ email: owner.email });
    const reset = await mail.take(owner.email, /Reset/);
    await expect(owner.trpc.account.changeEmail.mutate({ email })).rejects.toMatchObject(
      refusedAs("BAD_REQUEST", /password is wrong/),
    );
    await owner.trpc.account.changeEmail.mutate({ email, password: PASSWORD });
    expect(await owner.trpc.account.me.query()).toMatchObject({ email: owner.email, pendingEmail: email });

    await follow(await mail.take(email, /Confirm/));
    expect(await owner.trpc.account.me.query()).toMatchObject({ email, pendingEmail: null, verified: true });
    expect((await mail.take(owner.email, /has changed/)).text).toContain(email);
    await expect(
      owner.trpc.account.setPassword.mutate({ token: tokenIn(reset.link), password: NEW_PASSWORD }),
    ).rejects.toMatchObject(refusedAs("NOT_FOUND"));
  });

  test("only its reader learns that an address is taken", async () => {
    const [owner, other] = [await signedUp(install.url, "owner"), await signedUp(install.url, "other")];
    await mail.take(other.email, /Confirm/);
    expect(await owner.trpc.account.changeEmail.mutate({ email: other.email, password: PASSWORD })).toEqual({});
    await expect(follow(await mail.take(other.email, /Confirm/))).rejects.toMatchObject(refusedAs("CONFLICT"));
  });

  test("invitations, mentions and reviews arrive with their markup as plain text, for one reader", async () => {
    const markup = `<img src=x onerror="alert(1)"> & Süd`;
    const owner = await person(install.url, "owner");
    await owner.trpc.account.rename.mutate({ name: markup });
    const email = newAddress("invited");
    expect(await owner.trpc.team.invite.mutate({ teamId: owner.teamId, email })).toMatchObject({ mailed: true });
    const invited = await mail.take(email, /invites you/);
    expect(await visitor().trpc.team.invitation.query({ token: tokenIn(invited.link) })).toMatchObject({
      invitedBy: markup,
    });

    const reviewer = await teammate(owner, "reviewer");
    const { projectId } = await solvedProject(owner, { name: markup });
    const body = `${markup}\r\nBcc: other@example.com\r\n.\r\nmore`;
    const thread = await owner.trpc.comment.start.mutate({ projectId, revision: 1, body, mentions: [reviewer.id] });
    const mention = await mail.take(reviewer.email, /mentioned/);
    expect(mention).toMatchObject({ subject: `${markup} mentioned you in “${markup}”`, recipients: [reviewer.email] });
    expect(mention.text).toContain(`> ${markup}\n> Bcc: other@example.com\n> .\n> more`);
    expect(mention.link).toMatch(new RegExp(`^${install.url}/projects/${projectId}\\?.*${thread.id}`));

    const { id: reviewId } = await owner.trpc.review.request.mutate({ projectId, revision: 1, message: markup });
    await reviewer.trpc.review.decide.mutate({ projectId, reviewId, verdict: "approved" });
    const all = [
      invited,
      mention,
      await mail.take(reviewer.email, /asks you to review/),
      await mail.take(owner.email, /approved/),
    ];
    for (const each of all) expect([each.html, each.headers.get("content-type").value]).toEqual([false, "text/plain"]);
  });
});

describe("devices", () => {
  test("each is listed, and one can be signed out from another", async () => {
    const owner = await signedUp(install.url, "owner");
    const laptop = visitor({
      "user-agent": "Mozilla/5.0 (Windows NT 10.0; rv:130.0) Gecko/20100101 Firefox/130.0",
      "x-forwarded-for": "192.0.2.1, 192.0.2.2",
    });
    await laptop.signIn(owner.email);
    const devices = await owner.trpc.device.list.query();
    expect(devices).toMatchObject([
      { name: "Firefox on Windows", client: "192.0.2.2", current: false },
      { current: true },
    ]);
    await owner.trpc.device.revoke.mutate({ deviceId: devices[0].id });
    expect([await isSignedIn(laptop), await isSignedIn(owner)]).toEqual([false, true]);
  });

  test("a new password signs the others out", async () => {
    const [owner, other] = [await signedUp(install.url, "owner"), visitor()];
    await other.signIn(owner.email);
    await owner.trpc.account.changePassword.mutate({ password: PASSWORD, newPassword: NEW_PASSWORD });
    expect([await isSignedIn(other), await isSignedIn(owner)]).toEqual([false, true]);
    expect(await problemOf(other.signIn(owner.email, NEW_PASSWORD))).toBeNull();
  });
});

describe("two-step sign-in", () => {
  async function protectedAccount() {
    const owner = await signedUp(install.url, "owner");
    const { secret, qrCode } = await owner.trpc.twoStep.begin.mutate({ password: PASSWORD });
    expect(qrCode).toMatch(/^data:image\/png;base64,/);
    const attempt = (code, password = PASSWORD) => problemOf(visitor().signIn(owner.email, password, code));
    expect(await attempt("")).toBeNull();
    await expect(owner.trpc.twoStep.confirm.mutate({ code: "abc" })).rejects.toMatchObject(refusedAs("BAD_REQUEST"));
    const codeIn = (seconds) => new TOTP({ secret }).generate({ timestamp: Date.now() + 1000 * seconds });
    const first = codeIn(0);
    return { owner, attempt, codeIn, first, ...(await owner.trpc.twoStep.confirm.mutate({ code: first })) };
  }

  test("needs the password and a present code, which works once", async () => {
    const { attempt, codeIn, first } = await protectedAccount();
    expect(await attempt("")).toBe("CodeRequired");
    expect(await attempt(codeIn(30), "a wrong password")).toBe("CredentialsSignin");
    expect([await attempt(first), await attempt(codeIn(600))]).toEqual(["CodeWrong", "CodeWrong"]);
    const next = codeIn(30);
    expect((await Promise.all([next, next, next].map((code) => attempt(code)))).sort()).toEqual([
      "CodeWrong",
      "CodeWrong",
      null,
    ]);
  });

  test("a recovery code works once, is stored hashed, and dies when new ones are made", async () => {
    const { owner, attempt, recoveryCodes } = await protectedAccount();
    expect(new Set(recoveryCodes).size).toBe(10);
    expect([await attempt(recoveryCodes[0].toLowerCase()), await attempt(recoveryCodes[0])]).toEqual([
      null,
      "CodeWrong",
    ]);
    expect((await owner.trpc.account.me.query()).twoStep).toEqual({ recoveryCodesLeft: 9 });
    expect(JSON.stringify(await install.sql(`SELECT * FROM "RecoveryCode"`))).not.toContain(
      recoveryCodes[1].replaceAll("-", ""),
    );

    await owner.trpc.twoStep.renewCodes.mutate({ password: PASSWORD });
    expect(await attempt(recoveryCodes[1])).toBe("CodeWrong");
    await owner.trpc.twoStep.end.mutate({ password: PASSWORD });
    expect(await attempt("")).toBeNull();
  });

  test("outlasts a reset, unless the operator ends it", async () => {
    const { owner, attempt } = await protectedAccount();
    await owner.trpc.account.requestReset.mutate({ email: owner.email });
    const { link } = await mail.take(owner.email, /Reset/);
    await owner.trpc.account.setPassword.mutate({ token: tokenIn(link), password: PASSWORD });
    expect(await attempt("")).toBe("CodeRequired");
    await install.command("user", "reset", owner.email, "--end-two-step");
    expect(await attempt("")).toBeNull();
  });

  test("codes cannot be guessed without limit", async () => {
    const { attempt, recoveryCodes } = await protectedAccount();
    await Promise.all(Array.from({ length: 10 }, () => attempt("not a code")));
    expect(await attempt(recoveryCodes[0])).toBe("TooManyAttempts");
  });
});

describe("rate limits", () => {
  const times = (count, act) => Promise.all(Array.from({ length: count }, (_, index) => act(index)));

  test("guesses stop at ten, alike for a real and an unknown address, and the holder can still sign in elsewhere", async () => {
    const { email } = await signedUp(install.url, "owner");
    for (const address of [email, newAddress("nobody")]) {
      const problems = await times(12, () => problemOf(from("192.0.2.10").signIn(address, "a wrong password")));
      expect(problems.sort()).toEqual([...Array(10).fill("CredentialsSignin"), "TooManyAttempts", "TooManyAttempts"]);
    }
    expect(await problemOf(from("192.0.2.99, 192.0.2.10").signIn(email))).toBe("TooManyAttempts");
    expect(await problemOf(from("192.0.2.11").signIn(email))).toBeNull();

    await times(20, (index) => from(`198.51.100.${index}`).signIn(email, "a wrong password"));
    expect(await problemOf(from("192.0.2.12").signIn(email))).toBe("TooManyAttempts");
  });

  test("resets stop at five, alike for a real and an unknown address", async () => {
    for (const email of [(await signedUp(install.url, "owner")).email, newAddress("nobody")]) {
      const ask = () => from("192.0.2.20").trpc.account.requestReset.mutate({ email });
      await times(5, ask);
      await expect(ask()).rejects.toMatchObject(
        refusedAs("TOO_MANY_REQUESTS", /^Too many attempts. Try again in \d+ min.$/),
      );
    }
  });
});
