/** Reads a study's results out of those of other analyses. */
import { atPath, formatPath, isRecord, lookUp, readingOf, unitLabel } from "@fixity/model";
import type { Model, Reading, StudyOutput, Warning } from "@fixity/model";
import type { FinishedResult } from "../result";
import type { StudyResult } from "../study-result";

function readingFor(model: Model, { analysis, read = "", path = [] }: StudyOutput): Reading {
  const label = path.join(".");
  return readingOf(lookUp(model.analyses, analysis).type, read) ?? { label, quantity: label, path };
}

const WORST = {
  greatest: (a: number, b: number) => Math.max(a, b),
  least: (a: number, b: number) => Math.min(a, b),
  size: (a: number, b: number) => Math.max(Math.abs(a), Math.abs(b)),
};

export function describeOutputs(model: Model, outputs: StudyOutput[]): StudyResult["results"] {
  const described = outputs.map((output) => {
    const { label, quantity, unit = "", of, worst } = readingFor(model, output);
    const id = of && output[of];
    const place = !of
      ? ""
      : id !== undefined
        ? `, ${id}`
        : worst === "size"
          ? `, greatest of any ${of}`
          : `, any ${of}`;
    return {
      name: output.name ?? `${label}${place}${output.absolute ? ", unsigned" : ""}`,
      unit: typeof unit === "string" ? unit : unitLabel(unit, model.units),
      ...{ analysis: output.analysis, quantity },
    };
  });
  return described.map((own) =>
    described.some(({ name, analysis }) => name === own.name && analysis !== own.analysis)
      ? { ...own, name: `${own.name} (${own.analysis})` }
      : own,
  );
}

/** What a whole result shows beside a number, and a bare number would lose. */
function caveats(result: FinishedResult, key: unknown, holder: unknown, member?: string): Warning[] {
  if (!isRecord(holder)) return [];
  const name = member ?? ("member" in result ? result.member : "The member");
  const bendsOtherWay = holder.Kz !== undefined && holder.axis !== (key === "K" ? "y" : "z") && key !== "Ncr";
  if (["K", "Kz", "Ncr"].includes(String(key)) && (holder.governs === false || bendsOtherWay)) {
    const why = holder.governs === false ? "does not govern the first mode" : "buckles about its other axis";
    return [{ code: "not-governing", message: `${name} ${why}, so its ${key} says little.` }];
  }
  const isUnchecked = (check: unknown) => atPath(check, ["utilisation"]) === null;
  const checks = [holder.members, holder.joints].flatMap((table) => Object.values(table ?? {}));
  if (key === "utilisation" && checks.some(isUnchecked))
    return [{ code: "not-checked", message: "The greatest utilisation leaves out what is not checked." }];
  if (key === "resistanceTime" && holder.failureTime === null && holder.resistanceTime === holder.duration)
    return [
      { code: "outlasts", message: "The frame outlasts the fire, so its resistance is at least the time given." },
    ];
  return [];
}

export type Read = { value: number; warnings: Warning[] } | { absent: string };

export function readOutput(model: Model, output: StudyOutput, result: FinishedResult): Read {
  const { label, path, of, inside = [], worst, absent } = readingFor(model, output);
  const id = of && output[of];
  const full = id === undefined ? path : [...path, id, ...inside];
  const found = atPath(result, full);
  const each: unknown[] =
    of && id === undefined ? Object.values(found ?? {}).map((own) => atPath(own, inside)) : [found];
  if (each.length === 0 || !each.every((value) => typeof value === "number"))
    return {
      absent: absent ? `${label} has no value: ${absent}.` : `The result has no number at ${formatPath(full)}.`,
    };
  const value = worst && id === undefined ? each.reduce(WORST[worst], each[0]) : each[0];
  return {
    // Adding zero turns -0 into 0, as storing the point would.
    value: (output.absolute ? Math.abs(value) : value) + 0,
    warnings: caveats(result, full.at(-1), atPath(result, full.slice(0, -1)), output.member),
  };
}
