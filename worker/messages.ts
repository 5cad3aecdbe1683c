/** What the worker and the solver tell each other. */
import type { Prisma } from "@/server/db/generated/client";

export interface Progress {
  fraction: number;
  message: string;
}

export interface Solution {
  summary: Prisma.InputJsonValue;
  figures: Prisma.InputJsonValue;
  gzip: Uint8Array<ArrayBuffer>;
  outline: string;
  /** False if a mishap of the server left a gap, which another run might fill. */
  isRepeatable: boolean;
}

/** Points are numbered through all of a model's studies, and their outcomes travel as JSON text. */
export interface Tasks {
  /** A model with studies and no `outcomes` yet is not solved: the answer is how many points it has. */
  run: { task: { text: string; outcomes: string[] }; answer: Solution | { points: number } };
  point: { task: { text: string; number: number }; answer: string };
}

export type Order<Kind extends keyof Tasks = keyof Tasks> = { kind: Kind; task: Tasks[Kind]["task"] };
export type SolverMessage<Answer = Tasks[keyof Tasks]["answer"]> = { progress: Progress } | { answer: Answer };
