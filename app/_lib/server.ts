import { TRPCError } from "@trpc/server";
import { notFound, redirect } from "next/navigation";
import { cache } from "react";
import { currentUser } from "@/server/auth/current-user";
import { appRouter } from "@/server/trpc/router";

export type SearchParams = Promise<Record<string, string | string[] | undefined>>;

/** Asked once for a page, however many of its parts want to know. */
const visitor = cache(currentUser);

/** The pages' procedures, called on the server as whoever is signed in. */
export const api = async () => appRouter.createCaller({ caller: await visitor() });

/** Sends a visitor to sign in, and then back to `path`. */
export async function requireAccount(path: string) {
  const caller = await visitor();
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
