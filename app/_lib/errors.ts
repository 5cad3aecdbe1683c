import { isTRPCClientError } from "@trpc/client";
import type { AppRouter } from "@/server/trpc/router";

/** Undefined where the server gave no answer. */
export const codeOf = (error: unknown) => (isTRPCClientError<AppRouter>(error) ? error.data?.code : undefined);

/** Why a file was not imported, by sheet, row and column. */
export const fileTroubleOf = (error: unknown) => (isTRPCClientError<AppRouter>(error) ? error.data?.file : undefined);

export const isSignedOut = (error: unknown) => codeOf(error) === "UNAUTHORIZED";

export function messageOf(error: unknown): string {
  if (isSignedOut(error)) return "You are signed out. Reload the page to sign in again.";
  const isUnanswered = error instanceof TypeError || (isTRPCClientError(error) && !codeOf(error));
  if (isUnanswered) return "The server did not answer. Check the connection and try again.";
  return error instanceof Error ? error.message : "Something went wrong.";
}
