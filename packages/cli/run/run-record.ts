import { runChecked } from "@fixity/engine";
import { checkModel, decodeRecord } from "@fixity/model";
import { EXIT } from "../exit-status";
import { FileProblem, readBytes } from "./files";
import { summaryText } from "./summary-text";

export interface RunRecordOptions {
  height?: string;
  units: string;
  json?: boolean;
}

/** A `wall-cycles` analysis of a test's record. Returns the exit status. */
export async function runRecord(path: string, { height, units, json }: RunRecordOptions): Promise<number> {
  const [force, length] = units.split("-");
  try {
    const record = decodeRecord(readBytes(path));
    const cycles = { type: "wall-cycles", record, height: Number(height) || height };
    const checked = checkModel({ name: "Test record", units: { force, length }, analyses: { cycles } });
    if (!checked.ok) {
      const lines = checked.faults.map(
        (fault) => `${fault.path.includes("height") ? "--height" : path}: ${fault.message}`,
      );
      throw new FileProblem(lines.join("\n"));
    }
    const result = await runChecked(checked);
    const outcome = result.analyses.cycles;
    process.stdout.write(json ? `${JSON.stringify(result)}\n` : summaryText(result));
    if (outcome.status === "ok") return EXIT.finished;
    if (json || !process.stdout.isTTY) console.error(`${path}: ${outcome.error.message}`);
    return EXIT.failed;
  } catch (error) {
    if (!(error instanceof FileProblem)) throw error;
    console.error(error.message);
    return EXIT.invalid;
  }
}
