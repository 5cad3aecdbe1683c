/** Two web servers and several workers, on the Postgres queue or, with TEST_QUEUE=redis, on a Redis from PATH. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { tower, TOWER_ANALYSES } from "@/bench/tower";
import { freePort } from "@/packages/cli/launcher/ports";
import { withConnection } from "@/server/db/connection";
import { openQueue } from "@/server/queue/backend";
import { ApiClient } from "../support/api-client";
import { BrowserClient, problemOf, refusedAs } from "../support/browser-client";
import { Cluster } from "../support/cluster";
import { ROOT, startFixity } from "../support/command";
import { follow } from "../support/event-stream";
import { anotherBeam, beam, endlessModel, studiedBeam } from "../support/models";
import { childrenOf, isAlive } from "../support/processes";
import { person, teammate } from "../support/team";
import { waitFor } from "../support/wait";

const cluster = new Cluster();
let east, west, metricsUrl, owner, rival;

beforeAll(async () => {
  await cluster.start({ withRedis: process.env.TEST_QUEUE === "redis" });
  const port = await freePort("127.0.0.1", 0);
  metricsUrl = `http://127.0.0.1:${port}/metrics`;
  // At once, on an empty database, as containers start.
  [east, west] = await Promise.all([
    cluster.addWeb({ FIXITY_METRICS_PORT: String(port), FIXITY_LOG: "info" }),
    cluster.addWeb({ FIXITY_QUEUED_RUNS: "3", FIXITY_REQUESTS_PER_MINUTE: "100" }),
  ]);
  [owner, rival] = [await person(east.url, "owner"), await person(east.url, "rival")];
});
afterAll(() => cluster.stop());

/** The same person, whom the load balancer has sent to the other web server. */
const onWest = ({ cookies, api }) =>
  Object.assign(new BrowserClient(west.url), { cookies: new Map(cookies), api: new ApiClient(west.url, api.token) });

const solve = async ({ api }, model, status = "done") => api.runWhen(await api.runModel(model), status);

async function ownWorker(env?) {
  const worker = await cluster.addWorker(env);
  onTestFinished(async () => void (await worker.stop()));
  return childrenOf(worker.pid)[0].pid;
}

async function inQueue(runId: string) {
  const [{ value: name }] = await cluster.sql(`SELECT value FROM "Setting" WHERE name = 'queueName'`);
  const queue = openQueue({ name, databaseUrl: cluster.shared.DATABASE_URL, redisUrl: cluster.shared.REDIS_URL ?? "" });
  await queue.waitUntilReady();
  await waitFor("the run's job", () => queue.getJob(runId)).finally(() => queue.close());
  return runId;
}

test("a part by itself asks for the shared database", async () => {
  for (const args of [["worker"], ["serve", "--web-only"]]) {
    expect(await startFixity(args).ended).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("needs DATABASE_URL"),
    });
  }
});

test("the compose file gives the commands that are tried here", () => {
  const commands = [...readFileSync(join(ROOT, "compose.yaml"), "utf8").matchAll(/command: (\["(?:serve|worker).*)/g)];
  expect(commands.map(([, list]) => JSON.parse(list))).toEqual([["serve", "--web-only"], ["worker"]]);
});

describe("two web servers", () => {
  test("share sign-ins, live events and presence", async () => {
    const [projectId, mate] = [await owner.api.createProject(beam()), await teammate(owner, "engineer")];
    const mateOnWest = onWest(mate);
    const [here, there] = [await follow(owner, projectId), await follow(mateOnWest, projectId)];
    await waitFor("both to be present", () => here.events().some(({ people }) => people?.length === 2));
    await owner.api.post(`/projects/${projectId}/revisions`, { base: 1, model: beam(5) });
    await waitFor("the revision", () => there.events().some(({ revision }) => revision === 2));

    await mate.signOut();
    expect((await there.ended).at(-1)).toEqual({ type: "closed" });
    await expect(mateOnWest.trpc.account.me.query()).rejects.toMatchObject(refusedAs("UNAUTHORIZED"));
    here.leave();
  });

  test("count wrong passwords together, and keep no address with the counts", async () => {
    const guess = (turn) => problemOf(new BrowserClient([east, west][turn % 2].url).signIn("guessed@example.com"));
    for (let turn = 0; turn < 10; turn++) expect(await guess(turn)).toBe("CredentialsSignin");
    expect([await guess(0), await guess(1)]).toEqual(["TooManyAttempts", "TooManyAttempts"]);
    expect(JSON.stringify(await cluster.sql(`SELECT key FROM "RateCount"`))).not.toMatch(/example|127\.0/);
  });

  test("refuse an account past its request rate, and no other", async () => {
    const hasty = onWest(await person(east.url, "hasty"));
    expect((await hasty.api.get("/me")).status).toBe(200);
    // As if another web server had answered the rest.
    await cluster.sql(
      `UPDATE "RateCount" SET points = 100, expire = expire + 600000 WHERE key LIKE 'requests:%' AND points = 1`,
    );
    expect(await hasty.api.get("/me")).toMatchObject({
      status: 429,
      body: { error: { message: expect.stringContaining("more than 100 requests in a minute") } },
    });
    await expect(hasty.trpc.account.me.query()).rejects.toMatchObject(refusedAs("TOO_MANY_REQUESTS"));
    expect((await onWest(rival).api.get("/me")).status).toBe(200);
  });

  test("page the projects by their latest change, ties included", async () => {
    const { api, teamId } = await person(east.url, "collector");
    const ids = [];
    for (const name of ["a", "b", "c", "d"]) ids.push(await api.createProject(beam(), name));
    await cluster.sql(`UPDATE "Project" SET "updatedAt" = '2020-01-01' WHERE "teamId" = $1 AND name <> 'a'`, [teamId]);
    const { body: first } = await api.get("/me/projects?limit=2");
    const { body: second } = await api.get(`/me/projects?limit=2&before=${first.next}`);
    expect([...first.items, ...second.items].map(({ name }) => name)).toEqual(["a", "d", "c", "b"]);
    expect([second.next, (await api.get(`/me/projects?before=${ids[0]}`)).status]).toEqual([null, 400]);
  });

  test("log each request with its id, and no secret", async () => {
    const { token } = owner.api;
    const answer = await owner.fetch(`/share/${token}?search=confidential`, {
      headers: { "x-request-id": "from-the-proxy" },
    });
    expect(answer.headers.get("x-request-id")).toBe("from-the-proxy");
    await answer.text();
    const [line] = await waitFor("its line", () => /^.*from-the-proxy.*\n/m.exec(east.output.stderr));
    expect(JSON.parse(line)).toMatchObject({
      requestId: "from-the-proxy",
      level: "info",
      method: "GET",
      path: "/share/…",
      status: answer.status,
    });
    for (const secret of [token, "confidential", owner.email, ...owner.cookies.values()])
      expect(east.output.stderr).not.toContain(secret);
  });
});

test("runs wait for a worker, up to a limit, and then teams take turns", async () => {
  expect(await (await fetch(`${east.url}/api/health`)).json()).toMatchObject({ queue: true, worker: false });
  const { api } = onWest(owner);
  const own = [];
  for (let count = 0; count < 3; count++) own.push(await inQueue(await api.runModel(anotherBeam())));
  await expect(api.runModel(beam())).rejects.toThrow("limit of 3 runs queued or running (FIXITY_QUEUED_RUNS)");
  const theirs = await inQueue(await rival.api.runModel(anotherBeam()));
  expect(await (await fetch(metricsUrl)).text()).toMatch(/^fixity_runs_queued 4$[^]*^fixity_workers 0$/m);
  expect((await fetch(`${east.url}/metrics`)).status).toBe(404);

  await ownWorker();
  await owner.api.runWhen(own[2], "done");
  const order = await cluster.sql(`SELECT id FROM "Run" ORDER BY "startedAt"`);
  expect(order.map(({ id }) => id)).toEqual([own[0], theirs, own[1], own[2]]);
});

describe("a cap", () => {
  test("on memory fails its run at once, and the same worker goes on", async () => {
    const worker = await ownWorker({ FIXITY_RUN_MEMORY_MB: "192" });
    const failed = await solve(owner, tower(14, 16, { forces: TOWER_ANALYSES.linear }), "failed");
    expect(failed.error).toMatch(/memory limit of 192 MB.*FIXITY_RUN_MEMORY_MB/);
    expect(await cluster.sql(`SELECT attempts FROM "Run" WHERE id = $1`, [failed.id])).toEqual([{ attempts: 1 }]);
    await solve(rival, anotherBeam());
    expect(isAlive(worker)).toBe(true);
  });

  test("on time fails its run and ends its solver; a killed worker leaves no solver behind", async () => {
    const worker = await ownWorker({ FIXITY_RUN_SECONDS: "1" });
    const [solver] = childrenOf(worker);
    expect((await solve(owner, endlessModel(), "failed")).error).toMatch(/time limit of 1 s.*FIXITY_RUN_SECONDS/);
    await waitFor("the solver to end", () => !isAlive(solver.pid));
    const [next] = childrenOf(worker);
    process.kill(worker, "SIGKILL");
    await waitFor("the next solver to end", () => !isAlive(next.pid));
  });
});

describe("three workers", () => {
  beforeAll(() => Promise.all([1, 2, 3].map(() => cluster.addWorker())));

  test("a study of 500 points holds another team's run up for one point, and its points share one time cap", async () => {
    // A point cannot end until the test lets go of its number.
    await cluster.sql(`
      CREATE FUNCTION gate() RETURNS trigger LANGUAGE plpgsql AS
        'BEGIN PERFORM pg_advisory_xact_lock_shared(1, NEW.number); RETURN NEW; END';
      CREATE TRIGGER gate BEFORE UPDATE OF outcome ON "StudyPoint" FOR EACH ROW EXECUTE FUNCTION gate()`);
    const study = await withConnection(cluster.shared.DATABASE_URL, async (gate) => {
      await gate.query("SELECT pg_advisory_lock(1, number) FROM generate_series(0, 499) number");
      const id = await owner.api.runModel(studiedBeam(500));
      const points = (where) => cluster.sql(`SELECT number FROM "StudyPoint" WHERE ${where}`);
      const [inHand] = await waitFor("every worker to hold a point", () =>
        points("lease IS NOT NULL").then((held) => held.length === 3 && held),
      );
      const single = await inQueue(await onWest(rival).api.runModel(anotherBeam()));
      expect((await rival.api.run(single)).status).toBe("queued");

      await gate.query("SELECT pg_advisory_unlock(1, $1)", [inHand.number]);
      await rival.api.runWhen(single, "done");
      expect(await points("outcome IS NOT NULL")).toEqual([inHand]);

      const [{ pointSeconds }] = await cluster.sql(`SELECT "pointSeconds" FROM "Run" WHERE id = $1`, [id]);
      expect(pointSeconds).toBeGreaterThan(0);
      await cluster.sql(`UPDATE "Run" SET "pointSeconds" = 7200 WHERE id = $1`, [id]);
      return id;
    });
    expect((await owner.api.runWhen(study, "failed")).error).toContain("time limit of 7200 s");
  });

  test("a team reuses its own result, and never another team's, another order's or another solver's", async () => {
    const model = studiedBeam(2);
    const first = await solve(owner, model);
    const again = await solve(onWest(owner), model);
    expect([first.reused, again.reused]).toEqual([false, true]);
    for (const key of ["result", "summary", "figures", "engine"]) expect(again[key]).toEqual(first[key]);
    expect((await owner.api.get(`/runs/${again.id}/part?analysis=prop`)).body).toEqual(first.result.analyses.prop);
    expect((await solve(rival, model)).reused).toBe(false);

    const { forces, prop } = model.analyses;
    const reordered = await solve(owner, { ...model, analyses: { prop, forces } });
    expect([reordered.reused, Object.keys(reordered.result.analyses)]).toEqual([false, ["prop", "forces"]]);

    // As an earlier release left it.
    await cluster.sql(`UPDATE "Run" SET "solveKey" = NULL WHERE id = $1`, [first.id]);
    expect((await solve(owner, model)).reused).toBe(false);
  });

  test("a large result is read by the part, and so is one that was stored in one piece", async () => {
    const analyses = { forces: TOWER_ANALYSES.linear, 2: TOWER_ANALYSES["second order"] };
    const { id, result, ...rest } = await solve(owner, tower(3, 5, analyses));
    expect((await owner.api.get(`/runs/${id}/summary`)).body).toEqual({ id, ...rest });

    async function expectParts() {
      const { body: outline } = await owner.api.get(`/runs/${id}/outline`);
      expect(JSON.stringify(outline).length).toBeLessThan(2000);
      for (const { id: analysis, verdict } of outline.analyses) {
        expect(verdict).toEqual(result.analyses[analysis].verdict);
        expect((await owner.api.get(`/runs/${id}/part?analysis=${analysis}`)).body).toEqual(result.analyses[analysis]);
      }
      expect((await owner.api.get(`/runs/${id}/part?analysis=none`)).body.error.message).toMatch(/only .*2.*forces/);
      expect((await owner.api.run(id)).result).toEqual(result);
    }
    await expectParts();
    await cluster.sql(`UPDATE "RunResult" SET outline = NULL, gzip = $2 WHERE "runId" = $1`, [
      id,
      gzipSync(JSON.stringify(result)),
    ]);
    await expectParts();
  });

  test("an operator sees them, and the accounts, for as long as the command line allows", async () => {
    expect((await cluster.command("user", "operator", owner.email)).stdout).toContain("can now open");
    await waitFor("the roll call", async () => (await owner.api.get("/operator/overview")).body.workers.length === 3);
    const { items } = (await owner.api.get("/operator/accounts?search=RIVAL")).body;
    expect(items).toMatchObject([{ email: rival.email, isOperator: false }]);
    expect((await rival.api.get("/operator/overview")).status).toBe(403);
    await cluster.command("user", "operator", owner.email, "--revoke");
    expect((await owner.api.get("/operator/accounts")).status).toBe(403);
  });
});
