import { randomUUID } from "node:crypto";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { ROUTES } from "@/server/rest/routes";
import { appRouter } from "@/server/trpc/router";
import { ApiClient, apiUser } from "../support/api-client";
import { BrowserClient, PASSWORD, refusedAs, signedUp, tokenIn } from "../support/browser-client";
import { Install } from "../support/install";
import { beam } from "../support/models";

// Every procedure and route is taken to belong to a team, unless it is named here.
const PUBLIC = ["account.signUp", "account.setPassword", "team.invitation"];
const PERSONAL = ["account.me", "team.join", "project.list", "GET /me", "GET /projects"];

const PROCEDURES = Object.keys(appRouter._def.procedures).filter((name) => !PUBLIC.includes(name));
const ROUTE_NAMES = ROUTES.map(({ method, path }) => `${method} ${path}`);
const ofTeams = (names) => names.filter((name) => !PERSONAL.includes(name));

const install = new Install();
let owner, ownerScript, stranger, strangerScript, ids;

beforeAll(async () => {
  await install.start();
  [ownerScript, strangerScript] = await Promise.all([apiUser(install, "owner"), apiUser(install, "stranger")]);
  owner = new BrowserClient(install.url);
  await owner.trpc.account.setPassword.mutate({ token: tokenIn(ownerScript.passwordLink), password: PASSWORD });
  await owner.signIn(ownerScript.email);
  stranger = await signedUp(install.url, "stranger");
  const projectId = await ownerScript.createProject(beam());
  const runId = await ownerScript.startRun(projectId);
  await ownerScript.runWhen(runId, "done");
  ids = { teamId: (await owner.trpc.account.me.query()).teams[0].id, projectId, runId };
});
afterAll(() => install.stop());

const allAs = (id) => ({ teamId: id, projectId: id, runId: id });
const missing = () => [randomUUID(), "1", "' OR 1=1 --", "ü"].map(allAs);
const latest = async () => (await owner.trpc.project.get.query(ids)).revision;

async function callProcedure(browser, name, target) {
  const [group, procedure] = name.split(".");
  const input = {
    ...target,
    name: "Beam",
    text: JSON.stringify(beam()),
    revision: 1,
    base: await latest(),
    token: "x",
  };
  return browser.trpc[group][procedure][appRouter._def.procedures[name]._def.type === "query" ? "query" : "mutate"](
    input,
  );
}

async function callRoute(script, name, { teamId, projectId, runId }) {
  const [method, pattern] = name.split(" ");
  const params = { project: projectId, run: runId, revision: 1 };
  const path = pattern.replace(/{(\w+)}/g, (_, key) => encodeURIComponent(params[key]));
  const bodies = {
    "/projects": { name: "Beam", model: beam(), teamId },
    "/projects/{project}/revisions": { model: beam(), base: await latest() },
    "/projects/{project}/runs": { revision: 1 },
  };
  return method === "GET" ? script.get(path) : script.post(path, bodies[pattern]);
}

describe("tRPC", () => {
  test.each(PROCEDURES)("%s needs a sign-in", async (name) => {
    await expect(callProcedure(new BrowserClient(install.url), name, ids)).rejects.toMatchObject(
      refusedAs("UNAUTHORIZED"),
    );
  });

  test.each(ofTeams(PROCEDURES))(
    "%s answers the owner, and is to a stranger as if nothing were there",
    async (name) => {
      await expect(callProcedure(owner, name, ids)).resolves.toBeDefined();
      const refusal = await callProcedure(stranger, name, ids).catch((error) => error.shape);
      expect(refusal.data.httpStatus).toBe(404);
      for (const target of missing())
        await expect(callProcedure(owner, name, target)).rejects.toMatchObject({ shape: refusal });
    },
  );
});

describe("REST", () => {
  test.each(ROUTE_NAMES)("%s needs a valid token", async (name) => {
    for (const token of [undefined, "fixity_wrong"]) {
      const { status, body, headers } = await callRoute(new ApiClient(install.url, token), name, ids);
      expect([status, body.error.code, headers.get("www-authenticate")]).toEqual([401, "unauthenticated", "Bearer"]);
    }
  });

  test.each(ofTeams(ROUTE_NAMES))(
    "%s answers the owner, and is to a stranger as if nothing were there",
    async (name) => {
      expect([200, 201]).toContain((await callRoute(ownerScript, name, ids)).status);
      const { status, body } = await callRoute(strangerScript, name, ids);
      expect(status).toBe(404);
      for (const target of missing())
        expect(await callRoute(ownerScript, name, target)).toMatchObject({ status, body });
    },
  );

  test("a cookie does not open it", async () => {
    expect((await owner.fetch("/api/v1/projects")).status).toBe(401);
  });
});

test("a stranger's lists are empty, and a teammate's are not", async () => {
  expect(await stranger.trpc.project.list.query()).toEqual([]);
  expect((await strangerScript.get("/projects")).body).toEqual({ items: [], next: null });

  const teammate = await signedUp(install.url, "teammate", tokenIn((await owner.trpc.team.invite.mutate(ids)).path));
  expect((await teammate.trpc.project.list.query()).map(({ id }) => id)).toContain(ids.projectId);
  expect(await teammate.trpc.run.result.query(ids)).toEqual((await ownerScript.run(ids.runId)).result);
});

describe("a change by cookie", () => {
  const invite = (headers) =>
    fetch(`${install.url}/api/trpc/team.invite`, {
      method: "POST",
      headers: { cookie: owner.cookie, "content-type": "application/json", ...headers },
      body: JSON.stringify(ids),
    }).then(({ status }) => status);

  test("must come from our own origin", async () => {
    expect(await invite({ origin: install.url })).toBe(200);
    for (const origin of ["https://example.com", "http://127.0.0.1:1", "null"])
      expect(await invite({ origin })).toBe(403);
    expect(await invite({})).toBe(403);
  });

  test.each(["text/plain", "multipart/form-data; boundary=x", "application/x-www-form-urlencoded"])(
    "must not be %s",
    async (type) => {
      expect(await invite({ origin: install.url, "content-type": type })).toBe(415);
    },
  );

  test("cannot be made by following a link", async () => {
    expect((await owner.fetch(`/api/trpc/team.invite?input=${JSON.stringify(ids)}`)).status).toBe(405);
  });

  test("is refused in words that the pages can show", async () => {
    const elsewhere = Object.assign(new BrowserClient(install.url, "https://example.com"), { cookies: owner.cookies });
    await expect(elsewhere.trpc.team.invite.mutate(ids)).rejects.toMatchObject(refusedAs("FORBIDDEN", /own address/));
  });
});
