import pg from "pg";
import { CONNECT_TIMEOUT_MS } from "../db/connection";
import { environment } from "../environment";
import { logError } from "../log";
import type { Ring } from "./events";
import { endStreams, openStreams } from "./open-streams";

const shared = globalThis as { fixityListener?: Promise<void> };

async function connect(): Promise<void> {
  const connectionString = environment("DATABASE_URL");
  const client = new pg.Client({ connectionString, connectionTimeoutMillis: CONNECT_TIMEOUT_MS, keepAlive: true });
  client.on("error", (error) => logError("Live events lost their connection", error));
  client.on("notification", ({ payload = "{}" }) => {
    const ring = JSON.parse(payload) as Ring;
    for (const stream of openStreams()) stream.hear(ring);
  });
  try {
    await client.connect();
    await client.query("LISTEN fixity_live");
  } catch (error) {
    shared.fixityListener = undefined;
    void client.end();
    throw error;
  }
  client.once("end", () => {
    shared.fixityListener = undefined;
    // A stream that cannot hear would miss news, and that its access has gone.
    endStreams();
  });
}

/** One connection serves every stream of the process. */
export const listen = () => (shared.fixityListener ??= connect());
