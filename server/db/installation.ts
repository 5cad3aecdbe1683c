import { randomBytes } from "node:crypto";
import type { Database } from "./client";

export interface Installation {
  /** Differs between installs, so that two can share one Redis. */
  queueName: string;
  cookieSecret: string;
}

/** Made at the first start and kept in the database, where every process of the install can read it. */
export async function installation(database: Database): Promise<Installation> {
  const kept = async (name: keyof Installation, value: string) => {
    await database.setting.createMany({ data: { name, value }, skipDuplicates: true });
    return (await database.setting.findUniqueOrThrow({ where: { name } })).value;
  };
  return {
    queueName: await kept("queueName", `runs-${randomBytes(6).toString("hex")}`),
    cookieSecret: await kept("cookieSecret", randomBytes(32).toString("base64url")),
  };
}
