import { createTRPCReact } from "@trpc/react-query";
import type { inferRouterOutputs } from "@trpc/server";
import type { AppRouter } from "@/server/trpc/router";

export const trpc = createTRPCReact<AppRouter>();

type Outputs = inferRouterOutputs<AppRouter>;
export type Account = Outputs["account"]["me"];
export type Project = Outputs["project"]["get"];
export type Run = Outputs["run"]["get"];
export type Revision = Outputs["revision"]["list"][number];
export type Site = Outputs["account"]["site"];
export type Team = Account["teams"][number];
export type Person = Outputs["sharing"]["people"][number];
export type OpenInvitation = Outputs["team"]["invitations"][number];
export type NewInvitation = Outputs["team"]["invite"];
export type LibraryItem = Outputs["library"]["list"][number];
export type Thread = Outputs["comment"]["thread"];
export type Report = Outputs["report"]["get"];
export type Review = Outputs["review"]["get"];

/** The procedures as plain promises, for the controls of `_ui/action.tsx`. */
export const useClient = () => trpc.useUtils().client;

/** The account that the page came with, kept up to date. */
export const useAccount = (initial: Account) =>
  trpc.account.me.useQuery(undefined, { initialData: initial, staleTime: WATCH_INTERVAL }).data;

export const PAGED = { getNextPageParam: <Key>({ next }: { next: Key }) => next };

export const isActive = (run: Pick<Run, "status"> | null | undefined) =>
  run?.status === "queued" || run?.status === "running";

/** Revisions and results never change. Comparing a large one with its last copy would only cost time. */
export const IMMUTABLE = { staleTime: "static", structuralSharing: false } as const;

/** How often lists look for a teammate's changes, in milliseconds. */
export const WATCH_INTERVAL = 8000;
