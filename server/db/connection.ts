import pg from "pg";
import { describeError } from "../log";

export const CONNECT_TIMEOUT_MS = 10_000;

/** One plain connection, for the work before Prisma's schema is known to be there. An open transaction is undone. */
export async function withConnection<T>(url: string, work: (client: pg.Client) => Promise<T>): Promise<T> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: CONNECT_TIMEOUT_MS });
  // A lost connection also fails the query under way, which reports it.
  client.on("error", () => undefined);
  try {
    await client.connect();
  } catch (error) {
    throw new Error(`Cannot open the database at ${client.host}:${client.port}: ${describeError(error)}`);
  }
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}
