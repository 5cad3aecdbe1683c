import { createTRPCReact } from "@trpc/react-query";
import type { inferRouterOutputs } from "@trpc/server";
import type { AppRouter } from "@/server/trpc/router";

export const trpc = createTRPCReact<AppRouter>();

type Outputs = inferRouterOutputs<AppRouter>;
export type Account = Outputs["account"]["me"];
export type Project = Outputs["project"]["get"];
export type Run = Outputs["run"]["get"];

export const isActive = (run: Pick<Run, "status"> | null | undefined) =>
  run?.status === "queued" || run?.status === "running";

/** Revisions and results never change. Comparing a large one with its last copy would only cost time. */
export const IMMUTABLE = { staleTime: "static", structuralSharing: false } as const;

/** How often lists look for a teammate's changes, in milliseconds. */
export const WATCH_INTERVAL = 8000;
