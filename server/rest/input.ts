import { decodeText, InvalidModel, isRecord, readJson, type Fault } from "@fixity/model";
import { z } from "zod";
import { readBody } from "../http/body";
import { invalid, notFound, Refusal } from "../refusal";
import { jsonSchema } from "./json-schema";
import type { Route } from "./routes";

/** What a request holds, with the faults found in reading it. */
interface Given {
  value: Record<string, unknown>;
  faults: Fault[];
}

function faultsOf(error: z.ZodError, known: string[]): Fault[] {
  const hint = known.length ? `the keys are ${known.join(", ")}` : "this route takes none";
  return error.issues.flatMap((issue) => {
    const path = issue.path.filter((key) => typeof key !== "symbol");
    if (issue.code !== "unrecognized_keys") return { path, message: issue.message };
    return issue.keys.map((key) => ({ path: [...path, key], message: `unknown key${path.length ? "" : `; ${hint}`}` }));
  });
}

export function checkFields(fields: z.ZodRawShape, { value, faults }: Given): object {
  const parsed = z.strictObject(fields).safeParse(value);
  if (!parsed.success) throw invalid("request", [...faults, ...faultsOf(parsed.error, Object.keys(fields))]);
  if (faults.length > 0) throw invalid("request", faults);
  return parsed.data;
}

function decode(bytes: Uint8Array): string {
  try {
    return decodeText(bytes);
  } catch (error) {
    throw error instanceof InvalidModel ? invalid("request", error.faults) : error;
  }
}

/** A path or a query has only text, where the field may want a number or a flag. */
function typed(fields: z.ZodRawShape, texts: Iterable<[string, string]>): Record<string, unknown> {
  const read = (key: string, text: string) => {
    const type = Object.hasOwn(fields, key) && jsonSchema(fields[key], "input").type;
    if (type === "integer" && /^\d+$/.test(text)) return Number(text);
    if (type === "number" && /^\d+(\.\d+)?$/.test(text)) return Number(text);
    return type === "boolean" && /^(true|false)$/.test(text) ? text === "true" : text;
  };
  return Object.fromEntries([...texts].map(([key, text]) => [key, read(key, text)]));
}

/** A path that cannot name a thing names none. */
export function checkPath({ inPath }: Route, params: Record<string, string>): object {
  const parsed = z.object(inPath).safeParse(typed(inPath, Object.entries(params)));
  if (!parsed.success) throw notFound(String(parsed.error.issues[0].path[0]));
  return parsed.data;
}

/** Any Content-Type will do: no browser sends a token unasked, so there is no other site to guard against. */
export async function readFields({ fields, hasBody }: Route, request: Request, limit: number): Promise<Given> {
  if (!hasBody) return { value: typed(fields, new URL(request.url).searchParams), faults: [] };
  const bytes = await readBody(request, limit);
  const needsNone = Object.values(fields).every((field) => z.safeParse(field, undefined).success);
  if (bytes.length === 0 && needsNone) return { value: {}, faults: [] };
  const { value, faults } = readJson(decode(bytes));
  if (value === undefined) throw invalid("request", faults);
  if (!isRecord(value)) throw invalid("request", [{ path: [], message: "the body must be an object in { }" }]);
  return { value, faults };
}

export async function readFile(request: Request, limit: number): Promise<Uint8Array> {
  const how = "Send the file itself as the body, as `curl --data-binary @FILE` does.";
  const bytes = await readBody(request, limit);
  if (/^multipart\//i.test(request.headers.get("content-type") ?? "")) {
    throw new Refusal("invalid", `The body is a form. ${how}`);
  }
  if (bytes.length === 0) throw new Refusal("invalid", `The file is empty. ${how}`);
  return bytes;
}
