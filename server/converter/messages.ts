/** What a process and its converter's thread tell each other. */
import type { RefusalCode } from "../refusal";
import type { FileTrouble } from "./file-refusal";
import type { TASKS } from "./tasks";

export interface Progress {
  fraction: number;
  message: string;
}

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskAnswer<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

export interface Task {
  name: TaskName;
  input: unknown;
}

export type Reply =
  | { progress: Progress }
  | { answer: unknown }
  | { refusal: { code: RefusalCode; message: string; trouble?: FileTrouble } };
