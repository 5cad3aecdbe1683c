import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";
import { describeError } from "@/server/log";

/** Proves that the port can be listened on, and returns it. Port 0 gives any free one. */
export async function freePort(host: string, port: number, setting = "PORT or --port"): Promise<number> {
  // A client that is waiting for the service must not keep the probe open.
  const probe = createServer((socket) => socket.destroy());
  try {
    await once(probe.listen(port, host), "listening");
  } catch (error) {
    throw new Error(
      (error as NodeJS.ErrnoException).code === "EADDRINUSE"
        ? `Port ${port} on ${host} is in use. Stop the program that has it, or choose another with ${setting}.`
        : `Cannot listen on ${host}, port ${port}: ${describeError(error)}`,
    );
  }
  const found = (probe.address() as AddressInfo).port;
  await once(probe.close(), "close");
  return found;
}
