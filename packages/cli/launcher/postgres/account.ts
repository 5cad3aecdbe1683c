import { execFileSync } from "node:child_process";
import { lchownSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";

/** The user that Postgres runs as. Empty for our own. */
export type Account = { uid: number; gid: number } | { uid?: undefined; gid?: undefined };

function nobody(): Account {
  const id = (flag: string) => Number(execFileSync("id", [flag, "nobody"], { encoding: "utf8", stdio: "pipe" }));
  try {
    return { uid: id("-u"), gid: id("-g") };
  } catch {
    throw new Error("Postgres does not run as root, and there is no user `nobody`. Start Fixity as another user.");
  }
}

/** Postgres refuses to run as root. Root lends it the user who owns the cluster, or else `nobody`. */
export function postgresAccount(cluster: string): Account {
  if (process.getuid?.() !== 0) return {};
  const owner = statSync(cluster, { throwIfNoEntry: false });
  return owner && owner.uid !== 0 ? { uid: owner.uid, gid: owner.gid } : nobody();
}

export function handOver(folder: string, { uid, gid }: Account): void {
  if (uid === undefined || statSync(folder).uid === uid) return;
  for (const name of readdirSync(folder, { recursive: true, encoding: "utf8" }))
    lchownSync(join(folder, name), uid, gid);
  lchownSync(folder, uid, gid);
}

/**
 * How to name `folder` to a Postgres program that starts in it. The lent user cannot pass through root's home or a
 * private data folder, but on Linux it needs no way in from above to a folder that it already stands in.
 */
export const pathFromInside = (folder: string, account: Account) =>
  account.uid !== undefined && process.platform === "linux" ? "/proc/self/cwd" : folder;
