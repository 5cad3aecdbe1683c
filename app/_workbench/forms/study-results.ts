/** The fields that pick a number out of another analysis's result. */
import { defined, textCodec, type Codec, type Entry } from "@fixity/editing";
import { readingOf, READINGS, type Path, type Reading } from "@fixity/model";
import { analysisName } from "@/packages/views/wording";
import type { Bench } from "../bench";
import { changed, choice, coded, flag, REQUIRED, text, type Fields, type Option } from "../fields/field";

const SIGNED = ["Force", "Moment", "Displacement", "Rotation"];
const WORST = { greatest: "any: greatest", least: "any: least", size: "any: largest" };
const DOTTED: Codec = { show: (stored) => [stored ?? []].flat().join("."), read: (typed) => typed.trim() };

const typeOf = (id: unknown, { model }: Bench) => model.analyses.get(String(id))?.type ?? "";

const readingsIn = (id: unknown, bench: Bench) =>
  Object.entries(READINGS[typeOf(id, bench)] ?? {}).filter(([, { isSpatial }]) => !(isSpatial && bench.model.plane));

/** Those with named results come first. */
export function readable(bench: Bench): string[] {
  const ids = [...bench.model.analyses].flatMap(([id, { type }]) => (type === "study" ? [] : id));
  const isUnnamed = (id: string) => Number(readingsIn(id, bench).length === 0);
  return ids.toSorted((a, b) => isUnnamed(a) - isUnnamed(b));
}

/** The place that was named, else the one selected on the drawing if the reading needs one. */
function placeFor({ of, worst }: Partial<Reading>, before: Entry, { picked }: Bench): Entry {
  return of ? defined({ [of]: before[of] ?? (worst ? undefined : picked[`${of}s`].at(0)) }) : {};
}

function withReading(before: Entry, read: unknown, bench: Bench): Entry {
  const reading = readingOf(typeOf(before.analysis, bench), String(read));
  return defined({ analysis: before.analysis, read, ...placeFor(reading ?? {}, before, bench) });
}

/** Keeps what was read before, where the new analysis has it too. */
export function resultStarter(analysis: string, bench: Bench, before: Entry = {}): Entry {
  const reads = readingsIn(analysis, bench).map(([read]) => read);
  if (reads.includes(String(before.read)) && typeOf(analysis, bench) === typeOf(before.analysis, bench))
    return { ...before, analysis };
  return withReading({ ...before, analysis }, reads.find((read) => read === before.read) ?? reads.at(0), bench);
}

export function resultFields(result: Entry, at: Path, bench: Bench): Fields {
  const reading = readingOf(typeOf(result.analysis, bench), String(result.read));
  const { of, worst } = reading ?? {};
  return [
    choice(
      [...at, "analysis"],
      "Analysis",
      readable(bench).map((id): Option => [id, `${id} (${analysisName(typeOf(id, bench))})`]),
      { set: (all, id) => changed(all, at, resultStarter(String(id), bench, result)) },
    ),
    choice(
      [...at, "read"],
      "Read",
      [...readingsIn(result.analysis, bench).map(([read, { label }]): Option => [read, label]), [undefined, "Other…"]],
      { set: (all, read) => changed(all, at, withReading(result, read, bench)) },
    ),
    !reading &&
      coded([...at, "path"], "Path", DOTTED, { ...REQUIRED, hint: "Its keys in the result’s JSON, parted by dots." }),
    of !== undefined &&
      coded([...at, of], of === "node" ? "At node" : "Of member", textCodec([...bench.model[`${of}s`].keys()]), {
        isRequired: !worst,
        placeholder: worst && WORST[worst],
      }),
    (!reading || SIGNED.includes(reading.quantity) || result.absolute === true) &&
      flag([...at, "absolute"], "Without its sign", {
        set: (all, isOn) => changed(all, [...at, "absolute"], isOn || undefined),
      }),
    text([...at, "name"], "Name", { placeholder: "automatic" }),
  ];
}
