import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { withConnection } from "@/server/db/connection";
import { startFixity, temporaryFolder, type Environment } from "./command";
import { waitFor } from "./wait";

export interface InstallOptions {
  env?: Environment;
  /** By default a new temporary folder. */
  data?: string;
  /** Another checkout than this one. */
  root?: string;
}

/** A real `fixity serve` on a free loopback port, with data of its own. */
export class Install {
  readonly data: string;
  /** Such as http://127.0.0.1:41234. It stays the same after a restart. */
  url = "";
  launcher!: ReturnType<typeof startFixity>;

  constructor(private readonly options: InstallOptions = {}) {
    this.data = options.data ?? temporaryFolder();
  }

  get env(): Environment {
    return { FIXITY_DATA: this.data, PORT: this.url ? new URL(this.url).port : "0", ...this.options.env };
  }

  /** Resolves once the service is healthy. */
  async start(): Promise<this> {
    this.launcher = startFixity(["serve"], this.env, this.options.root);
    const { child, output } = this.launcher;
    const address = await waitFor("the service to start", () => {
      if (child.exitCode !== null) throw new Error(`fixity serve ended:\n${output.stderr}`);
      return /running at (\S+)\n/.exec(output.stdout)?.[1];
    });
    this.url = this.env.FIXITY_URL ? `http://127.0.0.1:${this.env.PORT}` : address;
    await this.healthy();
    return this;
  }

  async healthy(): Promise<void> {
    await waitFor("the service to be healthy", () =>
      fetch(`${this.url}/api/health`).then(
        ({ ok }) => ok,
        () => false,
      ),
    );
  }

  /** Stops the service and keeps its data. */
  halt(signal: NodeJS.Signals = "SIGTERM") {
    this.launcher.child.kill(signal);
    return this.launcher.ended;
  }

  async restart(): Promise<void> {
    await this.halt();
    await this.start();
  }

  /** Stops the service and removes its data. */
  async stop(): Promise<void> {
    await this.halt();
    rmSync(this.data, { recursive: true, force: true });
  }

  /** Runs another `fixity` command against this install. */
  command(...args: string[]) {
    return startFixity(args, this.env, this.options.root).ended;
  }

  get databaseUrl(): string {
    return this.env.DATABASE_URL ?? JSON.parse(readFileSync(join(this.data, "running.json"), "utf8")).databaseUrl;
  }

  sql(text: string, values: unknown[] = []) {
    return query(this.databaseUrl, text, values);
  }
}

export const query = (url: string, text: string, values: unknown[] = []) =>
  withConnection(url, async (client) => (await client.query(text, values)).rows);

export const startInstall = (options?: InstallOptions) => new Install(options).start();
