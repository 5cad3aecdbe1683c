/** Many people at once on a large database, with two web servers and two workers on this one machine. */
import { spawnSync } from "node:child_process";
import { setMaxListeners } from "node:events";
import { freePort } from "@/packages/cli/launcher/ports";
import { Cluster } from "../tests/support/cluster";
import { waitFor } from "../tests/support/wait";
import { buildService, CHECKOUT } from "./checkout";
import { LoadClient, PASSWORD, type Sample } from "./load-client";
import { addressOf, BUSY_TEAMS, growDatabase, SIZE } from "./load-data";
import { explainQueries, prepareToExplain } from "./load-plans";
import { LoadUser, THINK_SECONDS, variedModel } from "./load-user";
import { percentile } from "./percentile";

const SECONDS = 45;
const BUDGET_MS = 300;
const USERS = BUSY_TEAMS * SIZE.teamSize;

async function plantSeed(client: LoadClient): Promise<void> {
  const email = "seed@example.com";
  await client.mutate("account", "signUp", { name: "Seed", email, password: PASSWORD });
  await client.signIn(email);
  const { id: projectId } = await client.mutate("project", "createFromModel", { name: "Seed", model: variedModel() });
  const { id: runId } = await client.mutate("run", "start", { projectId, revision: 1 });
  await waitFor("the first run", async () => (await client.query("run", "get", { runId })).status === "done");
  client.close();
}

function printTimes(samples: Sample[]): void {
  const row = (chosen: Sample[]) => {
    const at = (share: number) =>
      Math.round(
        percentile(
          chosen.map(({ ms }) => ms),
          share,
        ),
      );
    return { requests: chosen.length, "median ms": at(0.5), "p95 ms": at(0.95), "p99 ms": at(0.99) };
  };
  const names = [...new Set(samples.map(({ name }) => name))].sort();
  const rows = Object.fromEntries(names.map((name) => [name, row(samples.filter((each) => each.name === name))]));
  const all = row(samples);
  console.table({ ...rows, all });
  console.log(`p95 takes ${(all["p95 ms"] / BUDGET_MS).toFixed(2)} of its ${BUDGET_MS} ms.`);
}

/** With the processor time that it has used, by its own metrics. */
async function addWatchedWeb(cluster: Cluster) {
  const port = await freePort("127.0.0.1", 0);
  const web = await cluster.addWeb({ FIXITY_METRICS_PORT: String(port) });
  async function cpuSeconds() {
    const metrics = await (await fetch(`http://127.0.0.1:${port}/metrics`)).text();
    return Number(/^process_cpu_seconds_total (\S+)/m.exec(metrics)?.[1]);
  }
  return { ...web, cpuSeconds };
}

async function measure(cluster: Cluster): Promise<void> {
  await prepareToExplain(cluster);
  const [webs] = await Promise.all([
    Promise.all([addWatchedWeb(cluster), addWatchedWeb(cluster)]),
    cluster.addWorker(),
    cluster.addWorker(),
  ]);
  const urls = webs.map(({ url }) => url);
  await plantSeed(new LoadClient(urls));
  await growDatabase(cluster);

  const [samples, errors]: [Sample[], unknown[]] = [[], []];
  const clients = Array.from({ length: USERS }, () => new LoadClient(urls, (sample) => samples.push(sample)));
  const users = clients.map(
    (client, index) => new LoadUser(client, index % SIZE.teamSize, (error) => errors.push(error)),
  );
  for (const [index, user] of users.entries()) {
    await clients[index].signIn(addressOf(index));
    await user.arrive();
  }

  const webSeconds = async () => (await webs[0].cpuSeconds()) + (await webs[1].cpuSeconds());
  const before = await webSeconds();
  samples.length = 0;
  const [signal, since] = [AbortSignal.timeout(1000 * SECONDS), new Date()];
  setMaxListeners(0, signal);
  await Promise.all(users.map((user) => user.work(signal)));
  const [cpuMs, failures] = [(1000 * ((await webSeconds()) - before)) / samples.length, [...errors]];
  const [{ solved }] = await cluster.sql(
    `SELECT count(*) AS solved FROM "Run" WHERE status = 'done' AND "startedAt" > $1`,
    [since],
  );
  printTimes(samples);
  console.log(
    `${Math.round(samples.length / SECONDS)} requests a second, ${solved} runs solved, ${failures.length} errors. ` +
      `A request costs the web servers ${cpuMs.toFixed(1)} ms of processor time.`,
    ...failures.slice(0, 3),
  );

  // Last, so that these are the plans that Postgres has settled on.
  const { queries, scans } = await explainQueries(cluster, () => users[0].tryEverything());
  console.log(`EXPLAIN of ${queries} different queries: ${scans.length} read a large table whole.`, ...scans);

  for (const { output } of webs) process.stderr.write(output.stderr);
  users.forEach((user) => user.leave());
  clients.forEach((client) => client.close());
}

export async function benchLoad(): Promise<void> {
  buildService();
  const withRedis = spawnSync("redis-server", ["--version"]).status === 0;
  console.log(
    `${USERS} users for ${SECONDS} s, each acting every ${THINK_SECONDS.least} to ${THINK_SECONDS.most} s, among ${SIZE.projects} projects ` +
      `and ${SIZE.projects * SIZE.runsEach} runs. The queue is in ${withRedis ? "Redis" : "Postgres, as there is no redis-server"}.`,
  );
  const cluster = new Cluster(CHECKOUT);
  try {
    await cluster.start({ withRedis });
    await measure(cluster);
  } finally {
    await cluster.stop();
  }
}
