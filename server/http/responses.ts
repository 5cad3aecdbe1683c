import { logError } from "../log";
import { internal, Refusal, REFUSAL_STATUS } from "../refusal";

export function jsonText(text: string, status = 200): Response {
  return new Response(text, {
    status,
    headers: { "content-type": "application/json; charset=utf-8", "cache-control": "no-store" },
  });
}

/** `name` is made safe here, as it may hold a user's words. */
export function attachment(body: BodyInit, name: string, type?: string): Response {
  const file = encodeURIComponent(name.replace(/[^\p{L}\p{N} ._-]/gu, "_"));
  const response = new Response(body, jsonText(""));
  if (type) response.headers.set("content-type", `${type}; charset=utf-8`);
  response.headers.set("content-disposition", `attachment; filename*=UTF-8''${file}`);
  return response;
}

export const json = (value: unknown, status = 200) => jsonText(JSON.stringify(value), status);

/** What the caller may be told about an error. */
export function asRefusal(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  logError("A request failed", error instanceof Error ? error.stack : error);
  return internal();
}

export function errorResponse(error: unknown): Response {
  const { code, message, faults, overtaken } = asRefusal(error);
  return json({ error: { code, message, faults, ...overtaken } }, REFUSAL_STATUS[code]);
}
