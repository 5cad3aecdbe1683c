import type { Clash } from "@fixity/history";
import { formatFault, InvalidModel } from "@fixity/model";
import { EXIT } from "../exit-status";
import { FileProblem } from "../run/files";
import { Refused, UsageProblem } from "./remote";

/** Others wrote these words, and a terminal would obey their control characters. */
const printable = (text: string) => text.replace(/[^\P{Control}\n]/gu, "\uFFFD");

const clashText = ({ subject, reason, mine, theirs }: Clash) =>
  `  ${subject}. ${reason}\n    mine:   ${mine}\n    theirs: ${theirs}`;

function explain(path: string, error: unknown): [status: number, ...lines: string[]] {
  if (error instanceof InvalidModel) {
    return [EXIT.invalid, `${path} is not a valid model:`, ...error.faults.map((fault) => `  ${formatFault(fault)}`)];
  }
  if (error instanceof FileProblem || error instanceof UsageProblem) return [EXIT.invalid, error.message];
  if (!(error instanceof Refused)) throw error;
  if (!error.clashes) return [EXIT.failed, error.message];
  const advice = error.clashes.length
    ? "Edit the file, or settle every clash one way with `fixity pull --keep mine` or `--keep theirs`."
    : "Bring the file up to date with `fixity pull`.";
  return [EXIT.failed, error.message, ...error.clashes.map(clashText), advice];
}

/** Prints how a push or a pull went, and returns the exit status. */
export async function report(path: string, syncing: Promise<string>): Promise<number> {
  try {
    console.log(await syncing);
    return EXIT.finished;
  } catch (error) {
    const [status, ...lines] = explain(path, error);
    console.error(printable(lines.join("\n")));
    return status;
  }
}
