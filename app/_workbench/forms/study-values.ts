/** The fields for the values that a study's input takes. */
import { listCodec, readTypedList, valueAt, type Codec, type Entry } from "@fixity/editing";
import { isRecord, sizeAndUnit, withUnit, type Dimension, type Path, type Units } from "@fixity/model";
import { changed, choice, coded, number, quantity, REQUIRED, section, type Fields } from "../fields/field";
import { ID_LIST } from "./analysis-fields";

const POINTS = 11;
const PLAIN_LIST: Codec = { ...ID_LIST, read: (typed) => readTypedList(typed) };

/** From half to twice what is written, in its own unit. A name stands alone. */
export function valuesAround(written: unknown): unknown {
  const [size, unit] = sizeAndUnit(written) ?? [];
  if (size === undefined || unit === undefined) return written === undefined ? [] : [written];
  return { from: withUnit(size / 2, unit), to: withUnit(size * 2 || 1, unit), count: 7 };
}

const spacingOf = (values: unknown) => (isRecord(values) ? (values.spacing ?? "linear") : "list");

function respaced(values: unknown, spacing: unknown): unknown {
  const list: unknown[] = Array.isArray(values) ? values : [];
  const range = isRecord(values) ? values : { from: list.at(0), to: list.at(-1), count: POINTS };
  if (spacing === "list") return isRecord(values) ? [range.from, range.to].filter((end) => end !== undefined) : values;
  return changed(range, ["spacing"], spacing === "log" ? spacing : undefined);
}

export function numberFields(input: Entry, at: Path, units: Units, dimension?: Dimension): Fields {
  const path = [...at, "values"];
  const end = (key: string, label: string) =>
    dimension
      ? quantity([...path, key], label, dimension, units, REQUIRED)
      : number([...path, key], label, undefined, REQUIRED);
  return [
    choice(
      [...path, "spacing"],
      "Steps",
      [
        ["linear", "Even"],
        ["log", "Logarithmic"],
        ["list", "As listed"],
      ],
      {
        get: () => spacingOf(input.values),
        set: (all, spacing) => changed(all, path, respaced(input.values, spacing)),
      },
    ),
    ...(isRecord(input.values)
      ? [end("from", "From"), end("to", "To"), number([...path, "count"], "Points", undefined, REQUIRED)]
      : [
          coded(path, "Values", dimension ? listCodec(dimension, units) : PLAIN_LIST, {
            ...REQUIRED,
            hint: "Parted by semicolons.",
          }),
        ]),
  ];
}

/** Names can be typed, or added one by one from `offered`. */
export function nameFields(at: Path, offered: string[] | "sections"): Fields {
  const path = [...at, "values"];
  const adding = {
    get: () => undefined,
    set: (all: Entry, name: unknown) =>
      name === undefined ? all : changed(all, path, [...new Set([valueAt(all, path) ?? [], name].flat())]),
  };
  return [
    coded(path, "Values", ID_LIST, { ...REQUIRED, hint: "Parted by semicolons." }),
    offered === "sections"
      ? section([...path, "add"], "Add", adding)
      : offered.length > 0 && choice([...path, "add"], "Add", [[undefined, "Choose…"], ...offered], adding),
  ];
}
