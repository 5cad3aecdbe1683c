import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import type { Visitor } from "../auth/caller";
import { currentUser } from "../auth/current-user";
import { countRequestOf } from "../auth/request-rate";
import { MODEL_BODY_BYTES, readBody, SMALL_BODY_BYTES } from "../http/body";
import { clientOf } from "../http/client";
import { requireOwnPage } from "../http/own-page";
import { Refusal } from "../refusal";
import { asTrpcError } from "./procedures";
import { appRouter } from "./router";

const MAX_BATCH_SIZE = 50;
const JSON_ONLY = { "content-type": "application/json" };

async function admit(request: Request): Promise<{ context: Visitor; body?: BodyInit }> {
  const caller = await currentUser();
  if (caller) await countRequestOf(caller.id);
  const context = { caller, link: request.headers.get("fixity-link") ?? undefined, client: clientOf(request) };
  if (request.method !== "POST") return { context };
  requireOwnPage(request);
  const body = await readBody(request, caller ? MODEL_BODY_BYTES : SMALL_BODY_BYTES).catch((error: unknown) => {
    // Someone whose sign-in ended while they edited a model needs to hear that, not that it is too large.
    throw caller ? error : new Refusal("unauthenticated", "Sign in first.");
  });
  return { context, body };
}

export async function handleTrpc(request: Request): Promise<Response> {
  const admission = await admit(request).catch(asTrpcError);
  const refused = admission instanceof Error;
  const { method, headers } = request;
  return fetchRequestHandler({
    endpoint: "/api/trpc",
    router: appRouter,
    // A refused request goes on without its body, so that tRPC answers in the form that its client expects.
    req: refused
      ? new Request(request.url, { method, headers: JSON_ONLY, body: method === "POST" ? "{}" : undefined })
      : new Request(request.url, { method, headers, body: admission.body }),
    createContext() {
      if (refused) throw admission;
      return admission.context;
    },
    maxBatchSize: MAX_BATCH_SIZE,
    responseMeta: () => ({ headers: new Headers({ "cache-control": "no-store" }) }),
  });
}
