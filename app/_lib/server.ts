import { TRPCError } from "@trpc/server";
import { notFound, redirect } from "next/navigation";
import { currentUser } from "@/server/auth/current-user";
import { appRouter } from "@/server/trpc/router";

export type SearchParams = Promise<Record<string, string | string[] | undefined>>;

/** The pages' procedures, called on the server as whoever is signed in. */
export const api = async () => appRouter.createCaller({ caller: await currentUser() });

/** Sends a visitor to sign in, and then back to `path`. */
export async function requireAccount(path: string) {
  const caller = await currentUser();
  if (!caller) redirect(path === "/projects" ? "/sign-in" : `/sign-in?${new URLSearchParams({ next: path })}`);
  return appRouter.createCaller({ caller }).account.me();
}

/** Null for what does not exist, or is not the caller's to see. */
export function ifFound<Value>(answer: Promise<Value>): Promise<Value | null> {
  return answer.catch((error: unknown) => {
    if (error instanceof TRPCError && error.code === "NOT_FOUND") return null;
    throw error;
  });
}

export const orNotFound = async <Value>(answer: Promise<Value>) => (await ifFound(answer)) ?? notFound();
