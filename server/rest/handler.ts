import { authoriseAccount, authoriseChange } from "../access/policy";
import { ANYONE } from "../access/rules";
import { apiTokenCaller } from "../auth/api-tokens";
import type { Caller } from "../auth/caller";
import { currentUser } from "../auth/current-user";
import { countRequestOf } from "../auth/request-rate";
import { MODEL_BODY_BYTES, SMALL_BODY_BYTES } from "../http/body";
import { clientOf } from "../http/client";
import { refuseOtherSites } from "../http/own-page";
import { errorResponse, json } from "../http/responses";
import { notFound, Refusal } from "../refusal";
import { checkFields, checkPath, readFields, readFile } from "./input";
import { openApiDocument } from "./openapi";
import { matchPath, ROUTES, type Route } from "./routes";

type Context = { params: Promise<{ path?: string[] }> };
type Match = { route: Route; params: Record<string, string> };

function withHeader(response: Response, name: string, value: string): Response {
  response.headers.set(name, value);
  return response;
}

const matching = (parts: string[]): Match[] =>
  ROUTES.flatMap((route) => {
    const params = matchPath(route, parts);
    return params ? { route, params } : [];
  });

async function perform({ route, params }: Match, request: Request, caller: Caller | null): Promise<Response> {
  const visitor = { caller, client: clientOf(request) };
  if (route.method !== "GET") authoriseChange(visitor);
  const { rule, respond, fileLimit } = route.operation;
  const read = () => readFields(route, request, caller ? MODEL_BODY_BYTES : SMALL_BODY_BYTES);
  // The caller is admitted before the body is read, unless the body says what is asked for.
  const early = Object.keys(rule.scope).some((key) => key in route.fields) ? await read() : undefined;
  const access = await rule.admit(visitor, { ...early?.value, ...params });
  const inPath = checkPath(route, params);
  const fields = checkFields(route.fields, early ?? (await read()));
  const file = fileLimit && { file: await readFile(request, fileLimit) };
  return respond(access, { ...fields, ...inPath, ...file }, visitor);
}

/** Only a token counts here, never a cookie. */
async function dispatch(request: Request, parts: string[]): Promise<Response> {
  if (request.method === "GET" && parts.join("/") === "openapi.json") return json(openApiDocument());
  const matches = matching(parts);
  const match = matches.find(({ route }) => route.method === request.method);
  if (match?.route.operation.rule.who === ANYONE) {
    refuseOtherSites(request);
    return perform(match, request, null);
  }

  const token = /^Bearer +(\S+)$/i.exec(request.headers.get("authorization") ?? "")?.[1];
  const caller = token && (await apiTokenCaller(token));
  if (!caller) {
    const message = token ? "The API token is not valid." : "Send an API token as `Authorization: Bearer TOKEN`.";
    return withHeader(errorResponse(new Refusal("unauthenticated", message)), "www-authenticate", "Bearer");
  }
  if (match) return perform(match, request, caller);
  if (matches.length === 0) throw notFound("route");
  const allowed = matches.map(({ route }) => route.method);
  const refusal = new Refusal("method-not-allowed", `This route takes ${allowed.join(" or ")}.`);
  return withHeader(errorResponse(refusal), "allow", allowed.join(", "));
}

export async function handleRest(request: Request, { params }: Context): Promise<Response> {
  return dispatch(request, (await params).path ?? []).catch(errorResponse);
}

/** Downloads and streams for the pages, which have a cookie and no token. None of them changes anything. */
export async function handlePageRoute(request: Request, { params }: Context): Promise<Response> {
  try {
    refuseOtherSites(request);
    const caller = authoriseAccount({ caller: await currentUser() });
    await countRequestOf(caller.id);
    const match = matching((await params).path ?? []).find(({ route: { operation } }) =>
      ["download", "stream"].includes(operation.form ?? ""),
    );
    if (!match) throw notFound("route");
    return await perform(match, request, caller);
  } catch (error) {
    return errorResponse(error);
  }
}
