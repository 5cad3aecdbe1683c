/** The time and the memory that one run may take. */
import { environment } from "@/server/environment";

export const timeCapSeconds = () => Number(environment("FIXITY_RUN_SECONDS"));
export const memoryCapMb = () => Number(environment("FIXITY_RUN_MEMORY_MB"));

/** Its message is meant for whoever started the run. */
export class OverCap extends Error {}

const overCap = (cap: string, setting: string) =>
  new OverCap(
    `The solver was stopped at this server's ${cap}. Ask for less in one run, or ask the operator to raise ${setting}.`,
  );

export const overTime = () => overCap(`time limit of ${timeCapSeconds()} s`, "FIXITY_RUN_SECONDS");
export const overMemory = () => overCap(`memory limit of ${memoryCapMb()} MB`, "FIXITY_RUN_MEMORY_MB");
