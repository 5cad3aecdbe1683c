import { installation } from "@/server/db/installation";
import { migrate } from "@/server/db/migrate";
import type { ServiceEnvironment } from "@/server/environment";
import { prepareQueue } from "@/server/queue/prepare";
import { announce, claimDataFolder } from "./data-folder";
import { webPart, workerPart } from "./node-parts";
import { MIGRATIONS } from "./paths";
import { freePort } from "./ports";
import { embeddedPostgres } from "./postgres/embedded";
import { localAddress, type Settings } from "./settings";
import type { Shutdown } from "./shutdown";
import { supervise, type Part } from "./supervise";

async function prepareService(databaseUrl: string, settings: Settings): Promise<ServiceEnvironment> {
  await migrate(databaseUrl, MIGRATIONS);
  const { queueName, cookieSecret } = await installation(databaseUrl);
  const redisUrl = settings.redisUrl ?? "";
  await prepareQueue({ name: queueName, databaseUrl, redisUrl });
  return {
    DATABASE_URL: databaseUrl,
    REDIS_URL: redisUrl,
    FIXITY_URL: settings.publicUrl ?? "",
    FIXITY_QUEUE: queueName,
    FIXITY_CONCURRENT_RUNS: String(settings.concurrentRuns),
    NEXTAUTH_SECRET: cookieSecret,
  };
}

/** Brings up every part, adding to `shutdown` what undoes each step, and returns the address to open. */
export async function start(settings: Settings, shutdown: Shutdown, stopping: AbortSignal): Promise<string> {
  const unlessStopped = <T>(work: Promise<T>) =>
    new Promise<T>((resolve, reject) => {
      work.then(resolve, reject);
      if (stopping.aborted) reject(stopping.reason);
      stopping.addEventListener("abort", () => reject(stopping.reason));
    });
  const run = (...parts: Part[]) => {
    stopping.throwIfAborted();
    const running = parts.map(supervise);
    shutdown.add(() => Promise.all(running.map((each) => each.stop())));
    return unlessStopped(Promise.all(running.map((each) => each.ready)));
  };
  const startEmbedded = async () => {
    const { url, part } = await embeddedPostgres(settings.data, shutdown);
    await run(part);
    return url;
  };

  shutdown.add(claimDataFolder(settings.data));
  const port = await freePort(settings.host, settings.port);
  const databaseUrl = settings.databaseUrl ?? (await startEmbedded());
  const environment = await unlessStopped(prepareService(databaseUrl, settings));
  const address = settings.publicUrl ?? localAddress(settings.host, port);
  announce(settings.data, { address, databaseUrl: settings.databaseUrl ? undefined : databaseUrl });
  await run(workerPart(environment), webPart(environment, settings.host, port));
  return address;
}
