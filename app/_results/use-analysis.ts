import type { AnalysisResult } from "@fixity/engine";
import { useQuery } from "@tanstack/react-query";
import type { inferRouterOutputs } from "@trpc/server";
import type { AppRouter } from "@/server/trpc/router";
import { IMMUTABLE, useClient } from "../_lib/trpc";

export type Outline = inferRouterOutputs<AppRouter>["run"]["outline"];
export type AnalysisOutline = Outline["analyses"][number];

function unpack(base64: string): Promise<AnalysisResult> {
  const text = atob(base64);
  // `Uint8Array.from` is ten times slower, on megabytes.
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

/** One analysis's result. That of a small run came with its outline; any other is fetched now. */
export function useAnalysis(runId: string, analysis: AnalysisOutline | undefined) {
  const client = useClient();
  const { id = "", result: given } = analysis ?? {};
  const query = useQuery({
    queryKey: ["analysis", runId, id],
    queryFn: async () => unpack(await client.run.packedAnalysis.query({ runId, analysis: id })),
    enabled: analysis !== undefined && given === undefined,
    ...IMMUTABLE,
  });
  return { result: (given as AnalysisResult | undefined) ?? query.data, query };
}
