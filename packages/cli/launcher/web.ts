/** The entry of the web process. Its arguments are the host and the port. */
import { once } from "node:events";
import { createServer } from "node:http";
import next from "next";
import { environment } from "@/server/environment";
import { CLIENT_HEADER, clientAddress } from "@/server/http/client";
import { contentSecurityPolicy } from "@/server/http/content-security";
import { endStreams } from "@/server/live/open-streams";
import { reportReady, stopWhenAsked } from "@/server/lifecycle";
import { serveMetrics } from "@/server/watch/metrics";
import { watchRequest } from "@/server/watch/requests";
import { PACKAGE_ROOT } from "./paths";

const [host, port] = process.argv.slice(2);
process.title = "fixity web";

const development = process.env.NODE_ENV === "development";
const server = createServer();
stopWhenAsked(async () => {
  endStreams();
  // Lets the requests under way finish, and drops each connection as it falls idle.
  setInterval(() => server.closeIdleConnections(), 50);
  await new Promise((closed) => server.close(closed));
});

const app = next({
  dir: PACKAGE_ROOT,
  dev: development,
  webpack: true,
  port: Number(port),
  httpServer: server,
});
await app.prepare();
const handle = app.getRequestHandler();
server.on("request", (request, response) => {
  const policy = contentSecurityPolicy({ development });
  request.headers["content-security-policy"] = policy;
  request.headers[CLIENT_HEADER] = clientAddress(request, environment("FIXITY_URL"));
  response.setHeader("content-security-policy", policy);
  watchRequest(request, response, () => void handle(request, response));
});
// Longer than a proxy's or a client's, so that it is never we who close a connection that they are about to use.
server.keepAliveTimeout = 75_000;
await once(server.listen(Number(port), host), "listening");
const metricsPort = environment("FIXITY_METRICS_PORT");
if (metricsPort) await serveMetrics(environment("FIXITY_METRICS_HOST"), Number(metricsPort));
reportReady();
