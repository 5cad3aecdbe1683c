import type { Caller } from "../auth/caller";

export interface Call {
  caller: Caller;
  request: Request;
  /** The parts of the path that the route writes in braces. */
  params: Record<string, string>;
}

export interface Route {
  method: "GET" | "POST";
  /** Below /api/v1. */
  path: string;
  answer(call: Call): Promise<Response>;
}

export function matchPath(route: Route, parts: string[]): Call["params"] | null {
  const pattern = route.path.split("/").slice(1);
  if (pattern.length !== parts.length) return null;
  const params: Call["params"] = {};
  for (const [index, part] of pattern.entries()) {
    if (part.startsWith("{")) params[part.slice(1, -1)] = parts[index];
    else if (part !== parts[index]) return null;
  }
  return params;
}
