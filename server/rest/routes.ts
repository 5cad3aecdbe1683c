import type { z } from "zod";
import type { Operation } from "../operations/operation";
import { NAMED_OPERATIONS } from "../operations/table";

export interface Route {
  name: string;
  group: string;
  operation: Operation;
  method: string;
  /** Below /api/v1. */
  path: string;
  inPath: z.ZodRawShape;
  /** The rest of the input: in the body if that is JSON, and otherwise in the query. */
  fields: z.ZodRawShape;
  hasBody: boolean;
}

export const ROUTES: Route[] = NAMED_OPERATIONS.flatMap((named) => {
  const { route, rule, input, fileLimit } = named.operation;
  if (!route) return [];
  const [method, path] = route.split(" ");
  const all = Object.entries({ ...input, ...rule.scope }).filter(([key]) => !(fileLimit && key === "file"));
  const where = (inPath: boolean) => Object.fromEntries(all.filter(([key]) => path.includes(`{${key}}`) === inPath));
  const hasBody = /^P/.test(method) && !fileLimit;
  return { ...named, method, path, inPath: where(true), fields: where(false), hasBody };
});

export function matchPath(route: Route, parts: string[]): Record<string, string> | null {
  const pattern = route.path.split("/").slice(1);
  if (pattern.length !== parts.length) return null;
  const params: Record<string, string> = {};
  for (const [index, part] of pattern.entries()) {
    if (part.startsWith("{")) params[part.slice(1, -1)] = parts[index];
    else if (part !== parts[index]) return null;
  }
  return params;
}
