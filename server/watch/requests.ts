import { randomUUID } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { CLIENT_HEADER } from "../http/client";
import { logInfo, withRequestId } from "../log";
import { countRequest } from "./metrics";

const ID_HEADER = "x-request-id";
/** Every token is longer than this, and no word of a route is. */
const LONGEST_WORD = 24;

/** Links carry their tokens in the path, and queries hold what users typed. */
export function loggablePath(url: string): string {
  const isSafe = (word: string) => word.length <= LONGEST_WORD || /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(word);
  return url
    .split("?")[0]
    .slice(0, 500)
    .replace(/[^/,.]+/g, (word) => (isSafe(word) ? word : "…"));
}

/** A proxy's id is kept, so that its log and ours can be read together. */
function idOf({ headers }: IncomingMessage): string {
  const given = String(headers[ID_HEADER] ?? "");
  return /^[\w-]{8,64}$/.test(given) ? given : randomUUID();
}

/** Gives a request its id, and logs and counts it when it ends. */
export function watchRequest(request: IncomingMessage, response: ServerResponse, handle: () => void): void {
  const [requestId, path, start] = [idOf(request), loggablePath(request.url ?? ""), performance.now()];
  response.setHeader(ID_HEADER, requestId);
  response.once("close", () => {
    const [{ method, headers }, status, ms] = [request, response.statusCode, performance.now() - start];
    // A stream lasts as long as its page is open, which says nothing of the server's speed.
    if (!path.endsWith("/events")) countRequest({ path, status, seconds: ms / 1000 });
    logInfo("Request", { requestId, method, path, status, ms: Math.round(ms), client: String(headers[CLIENT_HEADER]) });
  });
  withRequestId(requestId, handle);
}
