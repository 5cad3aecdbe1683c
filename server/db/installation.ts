import { randomBytes } from "node:crypto";
import { withConnection } from "./connection";

export interface Installation {
  /** Differs between installs, so that two can share one Redis. */
  queueName: string;
  cookieSecret: string;
}

/** Made at the first start and kept in the database, where every process of the install can read it. */
export function installation(url: string): Promise<Installation> {
  // Plain SQL spares the launcher Prisma's start-up time and memory.
  return withConnection(url, async (client) => {
    const kept = async (name: keyof Installation, value: string) => {
      await client.query(`INSERT INTO "Setting" (name, value) VALUES ($1, $2) ON CONFLICT DO NOTHING`, [name, value]);
      const { rows } = await client.query<{ value: string }>(`SELECT value FROM "Setting" WHERE name = $1`, [name]);
      return rows[0].value;
    };
    return {
      queueName: await kept("queueName", `runs-${randomBytes(6).toString("hex")}`),
      cookieSecret: await kept("cookieSecret", randomBytes(32).toString("base64url")),
    };
  });
}
