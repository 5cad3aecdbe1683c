import { troubleOf } from "../converter/file-refusal";
import { logError } from "../log";
import { internal, Refusal, REFUSAL_STATUS } from "../refusal";
import { disposition } from "./file-names";

export function jsonText(text: string, status = 200): Response {
  return new Response(text, {
    status,
    headers: { "content-type": "application/json; charset=utf-8", "cache-control": "no-store" },
  });
}

export function attachment(body: BodyInit, name: string, type?: string): Response {
  const response = new Response(body, jsonText(""));
  if (type) response.headers.set("content-type", /^text\/[\w-]+$|json$/.test(type) ? `${type}; charset=utf-8` : type);
  response.headers.set("content-disposition", disposition(name));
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
  const refusal = asRefusal(error);
  const { code, message, faults, overtaken } = refusal;
  return json({ error: { code, message, faults, ...overtaken, file: troubleOf(refusal) } }, REFUSAL_STATUS[code]);
}
