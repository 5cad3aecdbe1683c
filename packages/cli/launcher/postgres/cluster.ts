import { spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { chmodSync, existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readIfPresent, writePrivate } from "../data-folder";
import { handOver, pathFromInside, type Account } from "./account";
import type { Programs } from "./programs";

export const SUPERUSER = "fixity";

export const clusterFolder = (data: string) => join(data, "postgres");
const passwordFile = (data: string) => join(data, "postgres.password");

/** Leaves out PGPORT, PGDATA and their like, which are meant for some other Postgres. */
export const postgresEnvironment = () => ({
  ...(Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("PG"))) as NodeJS.ProcessEnv),
  LC_ALL: "C",
});

/** Made beside its place and then moved there, so that an interrupted first start leaves no half cluster. */
function createCluster(data: string, programs: Programs, account: Account): void {
  const password = randomBytes(24).toString("hex");
  writePrivate(passwordFile(data), password);

  const draft = join(data, "postgres.new");
  rmSync(draft, { recursive: true, force: true });
  mkdirSync(draft, { mode: 0o700 });
  writeFileSync(join(draft, "password"), password);
  handOver(draft, account);

  const inside = pathFromInside(draft, account);
  const initdb = spawnSync(
    programs.path("initdb"),
    [
      `--pgdata=${join(inside, "cluster")}`,
      `--pwfile=${join(inside, "password")}`,
      `--username=${SUPERUSER}`,
      ...[
        "--auth=scram-sha-256",
        "--encoding=UTF8",
        "--locale=C",
        "--locale-provider=builtin",
        "--builtin-locale=C.UTF-8",
      ],
    ],
    { ...account, cwd: draft, env: postgresEnvironment(), encoding: "utf8" },
  );
  if (initdb.status === 0) renameSync(join(draft, "cluster"), clusterFolder(data));
  rmSync(draft, { recursive: true, force: true });
  if (initdb.status !== 0)
    throw new Error(`Cannot make the database in ${data}: ${initdb.error?.message ?? initdb.stderr}`);
}

/** Makes the cluster if there is none, and returns its password. */
export function prepareCluster(data: string, programs: Programs, account: Account): string {
  const cluster = clusterFolder(data);
  if (!existsSync(cluster)) createCluster(data, programs, account);
  const password = readIfPresent(passwordFile(data));
  if (password === null)
    throw new Error(`${passwordFile(data)} is missing. Restore it with the rest of the data folder.`);
  // A folder restored from a backup often has another owner or mode than Postgres accepts.
  handOver(cluster, account);
  chmodSync(cluster, 0o700);
  return password.trim();
}
