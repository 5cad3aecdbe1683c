import { initTRPC, TRPCError, type TRPC_ERROR_CODE_KEY } from "@trpc/server";
import { z } from "zod";
import { authoriseProject, authoriseRun, authoriseTeam, type Action } from "../access/policy";
import type { Caller } from "../auth/caller";
import { asRefusal } from "../http/responses";
import { reference } from "../inputs";
import { Refusal, type RefusalCode } from "../refusal";

export interface Context {
  caller: Caller | null;
}

const TRPC_CODE: Record<RefusalCode, TRPC_ERROR_CODE_KEY> = {
  invalid: "BAD_REQUEST",
  unauthenticated: "UNAUTHORIZED",
  forbidden: "FORBIDDEN",
  "not-found": "NOT_FOUND",
  "method-not-allowed": "METHOD_NOT_SUPPORTED",
  conflict: "CONFLICT",
  "too-large": "PAYLOAD_TOO_LARGE",
  "not-json": "UNSUPPORTED_MEDIA_TYPE",
  internal: "INTERNAL_SERVER_ERROR",
};

export function asTrpcError(error: unknown): TRPCError {
  const refusal = asRefusal(error);
  return new TRPCError({ code: TRPC_CODE[refusal.code], message: refusal.message, cause: refusal });
}

const trpc = initTRPC.context<Context>().create({
  isDev: false,
  errorFormatter({ shape, error: { cause } }) {
    return {
      ...shape,
      message: cause instanceof z.ZodError ? cause.issues[0].message : shape.message,
      // Only an invalid model has faults.
      data: { ...shape.data, faults: cause instanceof Refusal && cause.faults.length > 0 ? cause.faults : undefined },
    };
  },
});

export const router = trpc.router;

export const publicProcedure = trpc.procedure.use(async ({ next }) => {
  const result = await next();
  // tRPC wraps whatever a service throws as an internal error.
  if (!result.ok && result.error.code === "INTERNAL_SERVER_ERROR") throw asTrpcError(result.error.cause);
  return result;
});

export const signedInProcedure = publicProcedure.use(({ ctx: { caller }, next }) => {
  if (!caller) throw new Refusal("unauthenticated", "Sign in first.");
  return next({ ctx: { caller } });
});

export const teamProcedure = <A extends Action>(action: A) =>
  signedInProcedure
    .input(z.object({ teamId: reference }))
    .use(async ({ ctx, input, next }) =>
      next({ ctx: { access: await authoriseTeam(ctx.caller, input.teamId, action) } }),
    );

export const projectProcedure = <A extends Action>(action: A) =>
  signedInProcedure
    .input(z.object({ projectId: reference }))
    .use(async ({ ctx, input, next }) =>
      next({ ctx: { access: await authoriseProject(ctx.caller, input.projectId, action) } }),
    );

export const runProcedure = <A extends Action>(action: A) =>
  signedInProcedure
    .input(z.object({ runId: reference }))
    .use(async ({ ctx, input, next }) =>
      next({ ctx: { access: await authoriseRun(ctx.caller, input.runId, action) } }),
    );
