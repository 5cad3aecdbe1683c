/** What the solver's thread tells the worker. */
import type { Prisma } from "@/server/db/generated/client";

export interface Progress {
  fraction: number;
  message: string;
}

export interface Solution {
  summary: Prisma.InputJsonValue;
  figures: Prisma.InputJsonValue;
  gzip: Uint8Array<ArrayBuffer>;
}

export type SolverMessage = { progress: Progress } | { solution: Solution };
