import { once } from "node:events";
import { logError } from "@/server/log";
import { requireSupportedNode } from "./launcher/node-version.mjs";
import { readSettings, type Flags } from "./launcher/settings";
import { Shutdown, stopSignal } from "./launcher/shutdown";
import { start } from "./launcher/start";

/** Runs the database, the worker and the web server until a signal asks to stop. */
export async function serve(options: Flags): Promise<void> {
  requireSupportedNode();
  const settings = readSettings(options);
  const shutdown = new Shutdown();
  const stopping = stopSignal();
  const stopAsked = once(stopping, "abort");
  try {
    const address = await start(settings, shutdown, stopping);
    console.log(`Fixity is running at ${address}`);
    console.log(
      `Its data is in ${settings.databaseUrl ? "the database at DATABASE_URL" : settings.data}. Ctrl-C stops it.`,
    );
    await stopAsked;
  } catch (error) {
    if (!stopping.aborted) throw error;
  } finally {
    await shutdown.run((error) => logError("A step of the stop failed", error));
    // An interrupted start may have left a connection waiting, which must not hold the process.
    setTimeout(() => process.exit(), 1000).unref();
  }
  console.log("Fixity has stopped.");
}
