import type { IncomingMessage } from "node:http";

/** The web server sets it on every request, over whatever the caller sent. */
export const CLIENT_HEADER = "fixity-client";

/** Behind a proxy, only the last forwarded address is the proxy's own word: the caller can write the others. */
export function clientAddress({ headers, socket }: IncomingMessage, behindProxy: boolean): string {
  const forwarded = behindProxy
    ? String(headers["x-forwarded-for"] ?? "")
        .split(",")
        .at(-1)
    : undefined;
  return (forwarded?.trim() || socket.remoteAddress || "").slice(0, 64);
}

export const clientOf = ({ headers }: Request) => headers.get(CLIENT_HEADER) ?? "";
