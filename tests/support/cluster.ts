import { rmSync } from "node:fs";
import { embeddedPostgres } from "@/packages/cli/launcher/postgres/embedded";
import { Shutdown } from "@/packages/cli/launcher/shutdown";
import { supervise } from "@/packages/cli/launcher/supervise";
import { startFixity, temporaryFolder, type Environment } from "./command";
import { query } from "./install";
import { startRedis } from "./redis";
import { waitFor } from "./wait";

/** An install as on many machines: a Postgres, perhaps a Redis, and web servers and workers that share nothing else. */
export class Cluster {
  /** Postgres's own. No web server or worker is told of it. */
  readonly data = temporaryFolder();
  readonly shared: Environment = {};
  private readonly shutdown = new Shutdown();

  constructor(private readonly root?: string) {}

  async start({ withRedis }: { withRedis: boolean }): Promise<void> {
    this.shutdown.add(() => rmSync(this.data, { recursive: true, force: true }));
    const { url, part } = await embeddedPostgres(this.data, this.shutdown);
    const database = supervise(part);
    this.shutdown.add(database.stop);
    await database.ready;
    this.shared.DATABASE_URL = url;
    if (!withRedis) return;
    const redis = await startRedis();
    this.shutdown.add(redis.stop);
    this.shared.REDIS_URL = redis.url;
  }

  async addWeb(env: Environment = {}) {
    const web = await this.add(["serve", "--web-only", "--port", "0"], env);
    return { ...web, url: /running at (\S+)/.exec(web.output.stdout)?.[1] ?? "" };
  }

  addWorker = (env: Environment = {}) => this.add(["worker"], { FIXITY_CONCURRENT_RUNS: "1", ...env });

  command = (...args: string[]) => startFixity(args, this.shared, this.root).ended;

  sql = (text: string, values?: unknown[]) => query(this.shared.DATABASE_URL ?? "", text, values);

  stop = () => this.shutdown.run(console.error);

  private async add(args: string[], env: Environment) {
    const { child, output, ended } = startFixity(args, { ...this.shared, ...env }, this.root);
    const stop = () => {
      child.kill();
      return ended;
    };
    this.shutdown.add(stop);
    await waitFor(`fixity ${args[0]} to start`, () => {
      if (child.exitCode !== null) throw new Error(`fixity ${args[0]} ended:\n${output.stderr}`);
      return output.stdout.includes("Ctrl-C");
    });
    return { pid: child.pid, output, stop };
  }
}
