import type { IncomingMessage } from "node:http";

/** The web server sets it on every request, over whatever the caller sent. */
export const CLIENT_HEADER = "fixity-client";

const LOOPBACK = /^(127\.|::1$|::ffff:127\.)/;

/** Behind a proxy, only the last forwarded address is the proxy's own word: the caller can write the others. */
export function clientAddress({ headers, socket: { remoteAddress = "" } }: IncomingMessage, publicUrl: string): string {
  // Fixity has no TLS of its own. A plain address proves a proxy only if that is on this machine.
  const isProxied = publicUrl.startsWith("https:") || (publicUrl !== "" && LOOPBACK.test(remoteAddress));
  const forwarded = isProxied ? String(headers["x-forwarded-for"] ?? "").split(",") : [];
  return (forwarded.at(-1)?.trim() || remoteAddress).slice(0, 64);
}

export const clientOf = ({ headers }: Request) => headers.get(CLIENT_HEADER) ?? "";
