/**
 * What may be written where in a model. The model's own check picks its rules as it reads, so it cannot list them;
 * this can, for the JSON Schema and for the workbook. A test holds the two together.
 */
import type { DIMENSIONS } from "@fixity/model";

export interface Limits {
  minimum?: number;
  exclusiveMinimum?: number;
  maximum?: number;
}

export type Field = {
  /** Shown by editors. */
  about?: string;
  /** Under which the schema defines it once. */
  name?: string;
  /** It holds numbers in the model's units, of a dimension that is not known here. */
  isInModelUnits?: boolean;
} & (
  | { kind: "text"; suggestions?: readonly string[] }
  | { kind: "flag" }
  | { kind: "word"; words: readonly (string | number)[] }
  | { kind: "number"; limits: Limits; isWhole?: boolean; unit?: string }
  | { kind: "quantity"; limits: Limits; dimension: keyof typeof DIMENSIONS; isInDegrees?: boolean }
  | { kind: "list"; item: Field; least: number }
  | { kind: "tuple"; items: Field[] }
  | { kind: "object"; keys: Keys; required: string[] }
  | { kind: "table"; entry: Field }
  | { kind: "either"; options: Field[] }
  | { kind: "tagged"; key: string; forms: Keys }
);

export type Keys = Record<string, Field>;

export const POSITIVE: Limits = { exclusiveMinimum: 0 };
export const NOT_NEGATIVE: Limits = { minimum: 0 };

export const text: Field = { kind: "text" };
export const flag: Field = { kind: "flag" };
export const word = (...words: readonly (string | number)[]): Field => ({ kind: "word", words });
export const number = (limits: Limits = {}, unit?: string): Field => ({ kind: "number", limits, unit });
export const within = (minimum: number, maximum: number) => number({ minimum, maximum });
export const upTo = (maximum: number, unit?: string) => number({ ...POSITIVE, maximum }, unit);
export const count: Field = { kind: "number", limits: { minimum: 1 }, isWhole: true };
export const quantity = (dimension: keyof typeof DIMENSIONS, limits: Limits = {}): Field => ({
  ...{ kind: "quantity", dimension, limits },
  name: `${dimension}${limits === POSITIVE ? "AboveZero" : limits === NOT_NEGATIVE ? "FromZero" : ""}`,
});
export const list = (item: Field, least = 0): Field => ({ kind: "list", item, least });
export const tuple = (...items: Field[]): Field => ({ kind: "tuple", items });
export const table = (entry: Field): Field => ({ kind: "table", entry });
export const either = (...options: Field[]): Field => ({ kind: "either", options });
export const named = (name: string, field: Field): Field => ({ ...field, name });
export const about = (words: string, field: Field): Field => ({ ...field, about: words });

export const object = (required: Keys, optional: Keys = {}): Field => ({
  kind: "object",
  keys: { ...required, ...optional },
  required: Object.keys(required),
});

/** The value of `key` picks the form, which need not list that key itself. */
export const tagged = (key: string, forms: Keys): Field => ({ kind: "tagged", key, forms });

export const each = (keys: readonly string[], field: Field): Keys =>
  Object.fromEntries(keys.map((key) => [key, field]));

export const positive = number(POSITIVE);
export const length = quantity("length");
export const size = quantity("length", POSITIVE);
export const margin = quantity("length", NOT_NEGATIVE);
export const degrees: Field = {
  kind: "quantity",
  dimension: "rotation",
  limits: {},
  isInDegrees: true,
  name: "degrees",
};
export const ids = list(text, 1);
/** Columns of a test, pasted as one text. */
export const pasted: Field = { kind: "text", isInModelUnits: true };
