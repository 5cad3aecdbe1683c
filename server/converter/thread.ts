/** The entry of the thread that reads and writes files, one after another. */
import { parentPort } from "node:worker_threads";
import { CannotExport, formatFileFault, UnreadableFile } from "@fixity/exchange";
import { CannotReport } from "@/packages/report/options";
import { Refusal } from "../refusal";
import type { Progress, Reply, Task } from "./messages";
import { TASKS } from "./tasks";

const tell = (reply: Reply) => parentPort?.postMessage(reply);

/** Any other error ends the thread, and reaches the process as its error. */
function refusalOf(error: unknown): Reply {
  if (error instanceof Refusal) return { refusal: { code: error.code, message: error.message } };
  if (error instanceof CannotExport || error instanceof CannotReport)
    return { refusal: { code: "invalid", message: error.message } };
  if (!(error instanceof UnreadableFile)) throw error;
  const { faults, question } = error;
  const more = faults.length > 1 ? ` (and ${faults.length - 1} more)` : "";
  const message = `The file was not imported: ${formatFileFault(faults[0])}${more}`;
  return { refusal: { code: "invalid", message, trouble: { faults, question } } };
}

parentPort?.on("message", async ({ name, input }: Task) => {
  const task = TASKS[name] as (input: unknown, onProgress: (progress: Progress) => void) => Promise<unknown>;
  tell(await task(input, (progress) => tell({ progress })).then((answer) => ({ answer }), refusalOf));
});
