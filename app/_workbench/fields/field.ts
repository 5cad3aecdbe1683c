/** Forms are lists of fields over one object of values, which is shaped as the document wants it. */
import { numberCodec, quantityCodec, textCodec, valueAt, withValue } from "@fixity/editing";
import type { Codec, Entry } from "@fixity/editing";
import type { Dimension, Path, Units } from "@fixity/model";

export type Option = [value: string | number | boolean | undefined, text: string];

type Input =
  | { kind: "text"; codec: Codec; dimension?: Dimension; isLong?: boolean }
  | { kind: "choice"; options: Option[] }
  | { kind: "flag" | "section" | "members" | "heading" | "button" | "record" };

interface Extras {
  hint?: string;
  placeholder?: string;
  isRequired?: boolean;
  /** For a field that stands for more than the value at its path. */
  get?: (values: Entry) => unknown;
  set?: (values: Entry, value: unknown) => Entry;
}

export type Field = Input & Extras & { path: Path; label: string };
/** False stands for a field that does not apply just now. */
export type Fields = (Field | false)[];

/** What several selected things differ in. */
export const MIXED = Symbol("mixed");

export const changed = (values: Entry, path: Path, value: unknown) => withValue(values, path, value) as Entry;
export const valueOf = (field: Field, values: Entry) => (field.get ? field.get(values) : valueAt(values, field.path));
export const withField = (field: Field, values: Entry, value: unknown) =>
  field.set ? field.set(values, value) : changed(values, field.path, value);

type Key = string | Path;
const pathOf = (key: Key) => (typeof key === "string" ? key.split(".") : key);

export const coded = (key: Key, label: string, codec: Codec, extras?: Extras & { isLong?: boolean }): Field => ({
  ...{ kind: "text", path: pathOf(key), label, codec },
  ...extras,
});

export const text = (key: Key, label: string, extras?: Extras) => coded(key, label, textCodec(), extras);

export const number = (key: Key, label: string, unit?: string, extras?: Extras) =>
  coded(key, label, numberCodec(unit), extras);

export const quantity = (key: Key, label: string, dimension: Dimension, units: Units, extras?: Extras): Field => ({
  ...{ kind: "text", path: pathOf(key), label, dimension, codec: quantityCodec(dimension, units) },
  ...extras,
});

export const choice = (key: Key, label: string, options: (Option | string)[], extras?: Extras): Field => ({
  ...{ kind: "choice", path: pathOf(key), label },
  options: options.map((option): Option => (typeof option === "string" ? [option, option] : option)),
  ...extras,
});

const plain =
  (kind: "flag" | "section" | "members" | "button") =>
  (key: Key, label: string, extras?: Extras): Field => ({
    ...{ kind, path: pathOf(key), label },
    ...extras,
  });
export const [flag, section, members, button] = [plain("flag"), plain("section"), plain("members"), plain("button")];

export const heading = (label: string, hint?: string): Field => ({ kind: "heading", path: ["#", label], label, hint });

export const REQUIRED = { isRequired: true };
