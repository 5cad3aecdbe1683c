/** Has Postgres explain every query that the service really sends, and finds those that read a large table whole. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Cluster } from "../tests/support/cluster";

const LARGE_TABLES = ["Project", "Revision", "Run", "RunResult", "AuditEntry", "User", "Membership"];

async function configure(cluster: Cluster, setting: string): Promise<void> {
  await cluster.sql(`ALTER SYSTEM SET ${setting}`);
  await cluster.sql("SELECT pg_reload_conf()");
}

/** Before the service opens its connections. */
export const prepareToExplain = (cluster: Cluster) => configure(cluster, "session_preload_libraries = auto_explain");

export async function explainQueries(cluster: Cluster, work: () => Promise<void>) {
  await configure(cluster, "auto_explain.log_min_duration = 0");
  await work();
  await configure(cluster, "auto_explain.log_min_duration = -1");
  const plans = readFileSync(join(cluster.data, "postgres.log"), "utf8").split("Query Text: ").slice(1);
  const byQuery = (some: string[]) => new Map(some.map((plan) => [plan.split(/Query Parameters|\(cost=/)[0], plan]));
  const wholeTable = new RegExp(`Seq Scan on "(${LARGE_TABLES.join("|")})"`);
  return { queries: byQuery(plans).size, scans: [...byQuery(plans.filter((plan) => wholeTable.test(plan))).values()] };
}
