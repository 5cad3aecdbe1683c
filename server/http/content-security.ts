import { randomBytes } from "node:crypto";

/** For one response. Next reads the nonce from the request's copy of the header, and puts it on its own scripts. */
export function contentSecurityPolicy({ development }: { development: boolean }): string {
  const nonce = randomBytes(16).toString("base64");
  return [
    "default-src 'self'",
    // The solver's kernel is WebAssembly. Pages that reload as they are edited need eval.
    `script-src 'self' 'nonce-${nonce}' 'wasm-unsafe-eval'${development ? " 'unsafe-eval'" : ""}`,
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "worker-src 'self'",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join("; ");
}
