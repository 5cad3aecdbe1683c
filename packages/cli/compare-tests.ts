import { join } from "node:path";
import Papa from "papaparse";
import { predictSpecimen } from "@fixity/joints";
import { decodeText, InvalidModel } from "@fixity/model";
import { EXIT } from "./exit-status";
import { FileProblem, readBytes } from "./run/files";
import { textTable } from "./run/text-table";

const SETUPS = ["one-sided", "two-sided", "splice"] as const;
const MEASURES = { stiffness: "stiffness", knee: "MjR / knee moment", peak: "MjR / peak moment" };

/** Moments in kN·m. A stiffened column's stiffeners are not described, so it is left out, as is one of unknown root radius. */
function compare(row: Record<string, string>, place: string) {
  const setup = SETUPS.find((name) => name === row.setup);
  if (!setup) throw new FileProblem(`${place}: "setup" must be ${SETUPS.join(", ")}.`);
  if (setup !== "splice" && (row.column_stiffeners !== "none" || !row.rc)) return [];
  const value = (column: string) => {
    const number = row[column]?.trim() ? Number(row[column]) : NaN;
    if (!Number.isFinite(number)) throw new FileProblem(`${place}: "${column}" must be a number.`);
    return number;
  };
  const { stiffness = 0, resistance = 0 } = predictSpecimen(setup, value) ?? {};
  const [S, M] = [stiffness / 1000, resistance / 1000];
  const ratios = {
    stiffness: S / value("S_ini_test"),
    knee: row.M_knee_test ? M / value("M_knee_test") : null,
    peak: M / value("M_max_test"),
  };
  return [{ source: row.source, test: row.test, setup, stiffness: S, resistance: M, ratios }];
}

/** The lowest, the 10 %, 50 % and 90 % points, and the highest. */
function spread(values: number[]): number[] {
  const sorted = values.toSorted((a, b) => a - b);
  return [0, 0.1, 0.5, 0.9, 1].map((share) => {
    const at = share * (sorted.length - 1);
    return Number((sorted[Math.floor(at)] * (1 - (at % 1)) + sorted[Math.ceil(at)] * (at % 1)).toFixed(2));
  });
}

/** Returns the exit status. */
export function compareTests(folder: string, { json }: { json?: boolean }): number {
  const path = join(folder, "joint-tests.csv");
  try {
    const { data } = Papa.parse<Record<string, string>>(decodeText(readBytes(path)), {
      header: true,
      skipEmptyLines: "greedy",
    });
    const tests = data.flatMap((row, index) => compare(row, `${path}, test ${index + 1}`));
    const rows = ["beam to column", "splices"].flatMap((joints) =>
      Object.entries(MEASURES).flatMap(([key, name]) => {
        const ratios = tests.flatMap(({ setup, ratios: own }) =>
          (setup === "splice") === (joints === "splices") ? (own[key as keyof typeof MEASURES] ?? []) : [],
        );
        return ratios.length ? [[joints, name, ratios.length, ...spread(ratios)]] : [];
      }),
    );
    const table = textTable(
      ["Joints", "prediction / test", "tests", "lowest", "10 %", "median", "90 %", "highest"],
      rows,
    );
    console.log(
      json ? JSON.stringify(tests) : [`${tests.length} of ${data.length} tests can be predicted.`, ...table].join("\n"),
    );
    return EXIT.finished;
  } catch (error) {
    if (!(error instanceof FileProblem || error instanceof InvalidModel)) throw error;
    console.error(error.message);
    return EXIT.invalid;
  }
}
