import { freePort } from "@/packages/cli/launcher/ports";
import { startCommand } from "./command";
import { waitFor } from "./wait";

/** A real Redis from PATH that keeps nothing, so that each start finds it empty. */
export async function startRedis() {
  const port = await freePort("127.0.0.1", 0);
  let server: ReturnType<typeof startCommand>;
  const redis = {
    url: `redis://127.0.0.1:${port}`,
    async start() {
      server = startCommand("redis-server", ["--bind", "127.0.0.1", "--port", String(port), "--save", ""]);
      await Promise.race([
        waitFor("Redis", () => server.output.stdout.includes("Ready to accept connections")),
        server.ended.then(({ stdout }) => Promise.reject(new Error(`Redis ended:\n${stdout}`))),
      ]);
    },
    async stop() {
      server.child.kill("SIGKILL");
      await server.ended;
    },
  };
  await redis.start();
  return redis;
}
