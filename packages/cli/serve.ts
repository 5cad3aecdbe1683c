import { once } from "node:events";
import { logError } from "@/server/log";
import { requireSupportedNode } from "./launcher/node-version.mjs";
import { readSettings, type Flags } from "./launcher/settings";
import { Shutdown, stopSignal } from "./launcher/shutdown";
import { Launch } from "./launcher/start";

/** `start` brings the parts up, and returns what to tell the operator. */
async function runUntilStopped(flags: Flags, start: (launch: Launch) => Promise<string>): Promise<void> {
  requireSupportedNode();
  const settings = readSettings(flags);
  const shutdown = new Shutdown();
  const stopping = stopSignal();
  const stopAsked = once(stopping, "abort");
  try {
    console.log(`${await start(new Launch(settings, shutdown, stopping))} Ctrl-C stops it.`);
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

/** Runs the database, the worker and the web server, or the last alone, until a signal asks to stop. */
export const serve = ({ webOnly, ...flags }: Flags & { webOnly?: boolean }) =>
  runUntilStopped(flags, async (launch) => {
    const address = await (webOnly ? launch.web() : launch.everything());
    const { databaseUrl, data } = launch.settings;
    const workers = webOnly ? " Runs wait for a `fixity worker`." : "";
    return `Fixity is running at ${address}\nIts data is in ${databaseUrl ? "the database at DATABASE_URL" : data}.${workers}`;
  });

export const work = () =>
  runUntilStopped({}, async (launch) => {
    await launch.worker();
    return `A Fixity worker is running, and solves ${launch.settings.concurrentRuns} at a time.`;
  });
