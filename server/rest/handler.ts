import { apiTokenCaller } from "../auth/api-tokens";
import { errorResponse } from "../http/responses";
import { notFound, Refusal } from "../refusal";
import { matchPath } from "./route";
import { ROUTES } from "./routes";

type Context = { params: Promise<{ path?: string[] }> };

function withHeader(response: Response, name: string, value: string): Response {
  response.headers.set(name, value);
  return response;
}

/** Only a token counts here, never a cookie. */
async function dispatch(request: Request, parts: string[]): Promise<Response> {
  const token = /^Bearer +(\S+)$/i.exec(request.headers.get("authorization") ?? "")?.[1];
  const caller = token && (await apiTokenCaller(token));
  if (!caller) {
    const message = token ? "The API token is not valid." : "Send an API token as `Authorization: Bearer TOKEN`.";
    return withHeader(errorResponse(new Refusal("unauthenticated", message)), "www-authenticate", "Bearer");
  }

  const allowed: string[] = [];
  for (const route of ROUTES) {
    const params = matchPath(route, parts);
    if (!params) continue;
    if (route.method === request.method) return route.answer({ caller, request, params });
    allowed.push(route.method);
  }
  if (allowed.length === 0) throw notFound("route");
  const refusal = new Refusal("method-not-allowed", `This route takes ${allowed.join(" or ")}.`);
  return withHeader(errorResponse(refusal), "allow", allowed.join(", "));
}

export async function handleRest(request: Request, { params }: Context): Promise<Response> {
  return dispatch(request, (await params).path ?? []).catch(errorResponse);
}
