/** The entry of the web process. Its arguments are the host and the port. */
import { once } from "node:events";
import { createServer } from "node:http";
import next from "next";
import { reportReady, stopWhenAsked } from "@/server/lifecycle";
import { PACKAGE_ROOT } from "./paths";

const [host, port] = process.argv.slice(2);
process.title = "fixity web";

const server = createServer();
stopWhenAsked(async () => {
  // Lets the requests under way finish, and drops each connection as it falls idle.
  setInterval(() => server.closeIdleConnections(), 50);
  await new Promise((closed) => server.close(closed));
});

const app = next({
  dir: PACKAGE_ROOT,
  dev: process.env.NODE_ENV === "development",
  webpack: true,
  port: Number(port),
  httpServer: server,
});
await app.prepare();
server.on("request", app.getRequestHandler());
// Longer than a proxy's or a client's, so that it is never we who close a connection that they are about to use.
server.keepAliveTimeout = 75_000;
await once(server.listen(Number(port), host), "listening");
reportReady();
