import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { ApiClient } from "../support/api-client";
import { BrowserClient, newAddress, PASSWORD, problemOf, refusedAs, tokenIn } from "../support/browser-client";
import { follow } from "../support/event-stream";
import { Install } from "../support/install";
import { beam } from "../support/models";
import { guestOf, person, solved, solvedProject, teammate } from "../support/team";
import { waitFor } from "../support/wait";

const install = new Install();
beforeAll(() => install.start());
afterAll(() => install.stop());

const visitor = () => new BrowserClient(install.url);
const refused = (call, ...how) => expect(call).rejects.toMatchObject(refusedAs(...how));
const names = async (who, query) => (await who.trpc.project.list.query(query)).map(({ name }) => name).sort();

async function office() {
  const owner = await person(install.url, "owner");
  return { owner, teamId: owner.teamId, projectId: await owner.api.createProject(beam()) };
}

describe("roles", () => {
  test("the last owner stays, even when two leave at once", async () => {
    const { owner, teamId } = await office();
    await refused(owner.trpc.team.leave.mutate({ teamId }), "CONFLICT", /last owner/);
    await refused(owner.trpc.team.setRole.mutate({ teamId, userId: owner.id, role: "admin" }), "CONFLICT");
    await refused(owner.trpc.team.remove.mutate({ teamId, userId: owner.id }), "CONFLICT");
    const second = await teammate(owner, "owner");
    const outcomes = await Promise.allSettled([owner, second].map(({ trpc }) => trpc.team.leave.mutate({ teamId })));
    expect(outcomes.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
  });

  test("an admin cannot make, change or remove an owner", async () => {
    const { owner, teamId } = await office();
    const admin = await teammate(owner, "admin");
    const { team, account } = admin.trpc;
    expect((await account.me.query()).teams[1].grantable).toEqual(["admin", "engineer", "reviewer", "viewer"]);
    await refused(team.setRole.mutate({ teamId, userId: admin.id, role: "owner" }), "FORBIDDEN");
    await refused(team.invite.mutate({ teamId, role: "owner" }), "FORBIDDEN");
    await refused(team.setRole.mutate({ teamId, userId: owner.id, role: "viewer" }), "FORBIDDEN");
    await refused(team.remove.mutate({ teamId, userId: owner.id }), "FORBIDDEN");
  });

  test("a withdrawn invitation is dead, and so are the links of a removed admin", async () => {
    const { owner, teamId, projectId } = await office();
    const admin = await teammate(owner, "admin");
    const [first, second] = [
      await admin.trpc.team.invite.mutate({ teamId }),
      await admin.trpc.team.invite.mutate({ teamId }),
    ];
    const link = await admin.trpc.sharing.makeLink.mutate({ projectId });
    await owner.trpc.team.withdraw.mutate({ teamId, invitationId: first.id });
    await refused(visitor().trpc.team.invitation.query({ token: tokenIn(first.path) }), "NOT_FOUND");
    expect(await owner.trpc.team.invitations.query({ teamId })).toMatchObject([{ id: second.id }]);

    await owner.trpc.team.remove.mutate({ teamId, userId: admin.id });
    await refused(admin.trpc.team.join.mutate({ token: tokenIn(second.path) }), "NOT_FOUND");
    await refused(admin.trpc.sharing.open.query({ token: tokenIn(link.path) }), "NOT_FOUND");
  });
});

describe("projects", () => {
  test("search finds every word as it is typed, and each shelf holds its own", async () => {
    const { owner, projectId } = await office();
    for (const name of ["Halle Süd 100%", "Halle_Nord"]) await owner.api.createProject(beam(), name);
    expect(await names(owner, { search: "SÜD halle" })).toEqual(["Halle Süd 100%"]);
    expect([await names(owner, { search: "%" }), await names(owner, { search: "_" })]).toEqual([
      ["Halle Süd 100%"],
      ["Halle_Nord"],
    ]);
    expect((await owner.api.get("/projects?search=100")).body.items).toHaveLength(1);

    await owner.trpc.project.archive.mutate({ projectId, archived: true });
    expect([await names(owner, { search: "Portal" }), await names(owner, { state: "archived" })]).toEqual([
      [],
      ["Portal"],
    ]);
    await refused(owner.trpc.revision.saveModel.mutate({ projectId, base: 1, model: beam(5) }), "CONFLICT", /archived/);
    await owner.trpc.project.archive.mutate({ projectId, archived: false });

    const before = await owner.trpc.project.getWithModel.query({ projectId });
    await owner.trpc.project.bin.mutate({ projectId });
    await refused(owner.trpc.project.get.query({ projectId }), "NOT_FOUND");
    expect([await names(owner, { search: "Portal" }), await names(owner, { state: "binned" })]).toEqual([
      [],
      ["Portal"],
    ]);
    await owner.trpc.project.recover.mutate({ projectId });
    expect(await owner.trpc.project.getWithModel.query({ projectId })).toEqual(before);
  });

  test("a copy has the latest model and the same named members, but no guest", async () => {
    const { owner, projectId } = await office();
    const [named] = [
      await teammate(owner, "engineer"),
      await teammate(owner, "viewer"),
      await guestOf(owner, projectId, "viewer"),
    ];
    await owner.trpc.sharing.restrict.mutate({ projectId, restricted: true });
    await owner.trpc.sharing.add.mutate({ projectId, userId: named.id });
    await named.trpc.revision.saveModel.mutate({ projectId, base: 1, model: beam(5) });
    const copy = { projectId: (await named.trpc.project.duplicate.mutate({ projectId })).id };
    expect(await named.trpc.project.getWithModel.query(copy)).toMatchObject({
      name: "Portal (copy)",
      revision: 1,
      model: beam(5),
    });
    expect((await named.trpc.sharing.people.query(copy)).map(({ name }) => name).sort()).toEqual(["engineer", "owner"]);
  });

  test("a guest sees one project, in their own role", async () => {
    const { owner, projectId } = await office();
    await owner.api.createProject(beam(), "Other");
    const guest = await guestOf(owner, projectId, "reviewer");
    expect(await guest.trpc.project.list.query()).toMatchObject([
      { id: projectId, guest: true, can: ["read", "comment", "review"] },
    ]);
    await owner.trpc.sharing.remove.mutate({ projectId, userId: guest.id });
    expect(await names(guest)).toEqual([]);
  });

  test("a read-only link works until it is replaced or revoked, and not in the bin", async () => {
    const { owner, projectId } = await office();
    const make = async () => tokenIn((await owner.trpc.sharing.makeLink.mutate({ projectId })).path);
    const read = (link) =>
      Object.assign(visitor(), { headers: { "fixity-link": link } }).trpc.project.get.query({ projectId });
    const [old, link] = [await make(), await make()];
    await refused(read(old), "NOT_FOUND");
    await owner.trpc.project.bin.mutate({ projectId });
    await refused(read(link), "NOT_FOUND");
    await owner.trpc.project.recover.mutate({ projectId });
    expect(await read(link)).toMatchObject({ name: "Portal", can: [] });
    expect(JSON.stringify(await install.sql(`SELECT * FROM "ShareLink"`))).not.toContain(link);
    await owner.trpc.sharing.revokeLink.mutate({ projectId });
    await refused(read(link), "NOT_FOUND");
  });

  test("a model takes its own copy from the library, which means the same in other units", async () => {
    const { owner, teamId } = await office();
    const members = { B1: { ...beam().members.B1, start: "spring" } };
    const source = {
      ...beam(),
      members,
      joints: { spring: { law: "power", stiffness: 20_000, resistance: 90, n: 1.5 } },
    };
    const { id: itemId } = await owner.trpc.library.add.mutate({ teamId, model: source, kind: "joint", id: "spring" });
    const inMillimetres = { ...beam(), units: { length: "mm", force: "N" }, nodes: { A: [0, 0, 0], B: [6000, 0, 0] } };
    const projectId = await owner.api.createProject(inMillimetres);
    await owner.trpc.library.take.mutate({ projectId, itemId });
    await refused(owner.trpc.library.take.mutate({ projectId, itemId }), "CONFLICT", /already has a joint/);
    await owner.trpc.library.remove.mutate({ teamId, itemId });
    expect(await owner.trpc.library.list.query({ teamId })).toEqual([]);

    await owner.trpc.revision.saveModel.mutate({ projectId, base: 1, model: { ...inMillimetres, name: "Merged" } });
    const { model } = await owner.trpc.project.getWithModel.query({ projectId });
    await owner.trpc.revision.saveModel.mutate({ projectId, base: 3, model: { ...model, members } });
    const prop = async (runId) => (await owner.api.run(runId)).result.analyses.forces.reactions.B.fz;
    const original = await solvedProject(owner, { model: source });
    expect((await prop(await solved(owner, projectId, 4))) / 1000).toBeCloseTo(await prop(original.runId), 6);
  });
});

describe("accounts", () => {
  test("a token is shown once, runs out, cannot make one that outlives it, and can be revoked", async () => {
    const { owner } = await office();
    const made = await owner.trpc.token.create.mutate({ name: "Sweep", days: 2 });
    const script = new ApiClient(install.url, made.token);
    const child = (await script.post("/me/tokens", { name: "Child", days: null })).body;
    expect(child.expiresAt).toBe(made.expiresAt);
    expect(JSON.stringify(await owner.trpc.token.list.query())).not.toMatch(/fixity_|Hash/);
    await install.sql(`UPDATE "ApiToken" SET "expiresAt" = now() - interval '1 s' WHERE id = $1`, [made.id]);
    await owner.trpc.token.revoke.mutate({ tokenId: child.id });
    for (const { token } of [made, child])
      expect((await new ApiClient(install.url, token).get("/me")).status).toBe(401);
  });

  test("with no mail server, links come from the operator and from no answer", async () => {
    const [{ owner }, email] = [await office(), newAddress("moved")];
    expect(await visitor().trpc.account.requestReset.mutate({ email: owner.email })).toEqual({});
    expect(await owner.trpc.account.changeEmail.mutate({ email, password: PASSWORD })).toEqual({});
    const verify = await install.command("user", "verify", owner.email);
    expect(verify.stderr).toContain(`Send this link to ${email}.`);
    await visitor().trpc.account.verify.mutate({ token: tokenIn(verify.stdout.trim()) });

    const { stdout } = await install.command("user", "reset", email);
    await visitor().trpc.account.setPassword.mutate({ token: tokenIn(stdout.trim()), password: "another password" });
    expect(await problemOf(visitor().signIn(email, "another password"))).toBeNull();
  });

  test("one can take one's data and go, and the team keeps its history", async () => {
    const { owner, teamId, projectId } = await office();
    const engineer = await teammate(owner, "engineer");
    await engineer.trpc.revision.saveModel.mutate({ projectId, base: 1, model: beam(5) });
    await engineer.trpc.comment.start.mutate({ projectId, revision: 2, body: "Lighter" });
    const download = await engineer.fetch("/api/page/me/export");
    expect(download.headers.get("content-disposition")).toContain("fixity-export.json");
    const text = await download.text();
    expect(JSON.parse(text)).toMatchObject({
      account: { email: engineer.email },
      revisions: [{ number: 2, model: beam(5) }],
      comments: [{ body: "Lighter" }],
    });
    expect(text).not.toMatch(/argon2|tokenHash/);

    await refused(owner.trpc.account.delete.mutate({ password: PASSWORD }), "CONFLICT", /last owner/);
    await engineer.trpc.account.delete.mutate({ password: PASSWORD });
    await refused(engineer.trpc.account.me.query(), "UNAUTHORIZED");
    expect((await engineer.api.get("/me")).status).toBe(401);
    expect(await problemOf(visitor().signIn(engineer.email))).toBe("CredentialsSignin");
    const author = { name: "engineer (deleted account)" };
    expect(await owner.trpc.revision.getWithModel.query({ projectId, revision: 2 })).toMatchObject({
      author,
      model: beam(5),
    });
    expect(await owner.trpc.comment.threads.query({ projectId })).toMatchObject([{ comments: [{ author }] }]);
    expect(await owner.trpc.team.members.query({ teamId })).toHaveLength(1);
    const again = await visitor().trpc.account.signUp.mutate({
      name: "Again",
      email: engineer.email,
      password: PASSWORD,
    });
    expect(again.id).not.toBe(engineer.id);
  });
});

test("the audit log tells who did what, in pages, and cannot be rewritten", async () => {
  const { owner, teamId, projectId } = await office();
  const engineer = await teammate(owner, "engineer");
  await engineer.trpc.revision.saveModel.mutate({ projectId, base: 1, model: beam(5) });
  await owner.trpc.team.setRole.mutate({ teamId, userId: engineer.id, role: "viewer" });
  const first = await owner.trpc.team.audit.query({ teamId, limit: 4 });
  const rest = await owner.trpc.team.audit.query({ teamId, cursor: first.next });
  expect([...first.items, ...rest.items].map(({ actor, text }) => `${actor.name} ${text}`)).toEqual([
    "owner changed engineer from engineer to viewer",
    "engineer saved revision 2",
    "engineer joined as engineer, invited by owner",
    "owner invited someone as engineer",
    "owner made “Portal”: First revision",
    "owner made the team",
  ]);
  for (const table of ["AuditEntry", "Review", "Decision"]) {
    for (const statement of [
      `UPDATE "${table}" SET "createdAt" = now()`,
      `DELETE FROM "${table}"`,
      `TRUNCATE "${table}" CASCADE`,
    ])
      await expect(install.sql(statement)).rejects.toThrow("append-only");
  }
});

describe("a project's stream", () => {
  const present = (stream) =>
    stream
      .events()
      .findLast(({ type }) => type === "presence")
      .people.map(({ name }) => name)
      .join();

  test("tells who is there, and of this project's revisions, runs, comments and reviews", async () => {
    const { owner, projectId } = await office();
    const engineer = await teammate(owner, "engineer");
    const [watching, other] = [await follow(owner, projectId), await follow(engineer, projectId)];
    await waitFor("both to be present", () => present(watching) === "engineer,owner");
    other.leave();
    await waitFor("one to have left", () => present(watching) === "owner");

    await owner.api.createProject(beam(), "Other");
    await engineer.trpc.revision.saveModel.mutate({ projectId, base: 1, model: beam(5) });
    const runId = await solved(engineer, projectId, 2);
    const { id: threadId } = await engineer.trpc.comment.start.mutate({ projectId, revision: 2, body: "Lighter" });
    const { id: reviewId } = await engineer.trpc.review.request.mutate({ projectId, revision: 2 });
    await waitFor("the review", () => watching.events().at(-1).type === "review");
    expect(watching.events().filter(({ type }) => type !== "presence")).toEqual([
      { type: "ready" },
      { type: "revision", revision: 2 },
      ...["queued", "running", "done"].map((status) => ({ type: "run", runId, status })),
      { type: "comment", threadId },
      { type: "review", reviewId },
    ]);
    watching.leave();
  });

  const first = async (list) => (await list.query())[0].id;
  test.each([
    [
      "removal from the team",
      ({ owner, teamId }, member) => owner.trpc.team.remove.mutate({ teamId, userId: member.id }),
      "both",
    ],
    [
      "a limit to named members",
      ({ owner, projectId }) => owner.trpc.sharing.restrict.mutate({ projectId, restricted: true }),
      "both",
    ],
    ["signing out", (_, member) => member.signOut(), "page"],
    [
      "a revoked token",
      async (_, { trpc }) => trpc.token.revoke.mutate({ tokenId: await first(trpc.token.list) }),
      "script",
    ],
  ])("is cut by %s, with nothing more to set it off", async (_, cut, which) => {
    const place = await office();
    const member = await teammate(place.owner, "viewer");
    const streams = [];
    if (which !== "script") streams.push(await follow(member, place.projectId));
    if (which !== "page") streams.push(await follow(member, place.projectId, member.api.token));
    const presences = () => install.sql(`SELECT 1 FROM "Presence" WHERE "userId" = $1`, [member.id]);
    expect(await presences()).toHaveLength(streams.length);
    await cut(place, member);
    for (const { ended } of streams) expect((await ended).at(-1)).toEqual({ type: "closed" });
    await expect.poll(presences, { timeout: 60_000 }).toEqual([]);
  });

  test("tells nothing more once access is gone, even if nothing rang to say so", async () => {
    const { owner, projectId } = await office();
    const member = await teammate(owner, "viewer");
    const { ended } = await follow(member, projectId);
    await install.sql(`UPDATE "SignIn" SET "expiresAt" = now() - interval '1 s' WHERE "userId" = $1`, [member.id]);
    await owner.trpc.revision.saveModel.mutate({ projectId, base: 1, model: beam(5) });
    expect((await ended).map(({ type }) => type)).toEqual(["ready", "presence", "closed"]);
  });

  test("ends when it can no longer hear the database, works again after, and does not hold up a stop", async () => {
    const { owner, projectId } = await office();
    const deaf = await follow(owner, projectId);
    await install.sql(`SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE query = 'LISTEN fixity_live'`);
    expect(await deaf.ended).not.toContainEqual({ type: "closed" });
    const again = await follow(owner, projectId);
    expect((await install.halt()).stderr).not.toContain("did not stop in good order");
    expect(await again.ended).toContainEqual({ type: "ready" });
  });
});
