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

async function prepareService(databaseUrl: string, address: string, settings: Settings): Promise<ServiceEnvironment> {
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
    FIXITY_ADDRESS: address,
    FIXITY_SIGN_UP: settings.signUp,
    NEXTAUTH_SECRET: cookieSecret,
    SMTP_URL: settings.smtpUrl ?? "",
    MAIL_FROM: settings.mailFrom ?? `Fixity <fixity@${settings.publicUrl ? new URL(address).hostname : "localhost"}>`,
    OIDC_ISSUER: settings.oidc?.issuer ?? "",
    OIDC_CLIENT_ID: settings.oidc?.clientId ?? "",
    OIDC_CLIENT_SECRET: settings.oidc?.clientSecret ?? "",
    OIDC_NAME: settings.oidc?.name ?? "",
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
  const address = settings.publicUrl ?? localAddress(settings.host, port);
  const environment = await unlessStopped(prepareService(databaseUrl, address, settings));
  announce(settings.data, { address, databaseUrl: settings.databaseUrl ? undefined : databaseUrl });
  await run(workerPart(environment), webPart(environment, settings.host, port));
  return address;
}
