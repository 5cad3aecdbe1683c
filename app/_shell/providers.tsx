"use client";
import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { httpLink } from "@trpc/client";
import { useState, type ReactNode } from "react";
import { codeOf } from "../_lib/errors";
import { trpc } from "../_lib/trpc";

/** Inside one that has the token of a read-only link, everything is asked for by that link. */
export function Providers({ link, children }: { link?: string; children: ReactNode }) {
  const [queryClient] = useState(
    () =>
      new QueryClient({
        defaultOptions: {
          // "always", because the server is often this very machine, with or without a network.
          queries: { networkMode: "always", retry: (failures, error) => failures < 2 && !codeOf(error) },
          mutations: { networkMode: "always" },
        },
      }),
  );
  // Not batched: progress must not wait behind a large result.
  const [client] = useState(() =>
    trpc.createClient({ links: [httpLink({ url: "/api/trpc", headers: link ? { "fixity-link": link } : {} })] }),
  );
  return (
    <trpc.Provider client={client} queryClient={queryClient}>
      <QueryClientProvider client={queryClient}>{children}</QueryClientProvider>
    </trpc.Provider>
  );
}
