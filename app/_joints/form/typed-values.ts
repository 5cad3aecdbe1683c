/** Between what a field shows and what the model's text holds. What cannot be read is stored as typed. */
import { readQuantity, type Units } from "@fixity/model";
import { formatInput } from "@/packages/views/numbers";
import { jointGauges, SI, type Measure } from "@/packages/views/joints/units";
import type { Input } from "./fields";

const NUMBER = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i;
/** Is "25,000" twenty-five, or a thousand times that? */
const MAYBE_THOUSANDS = /^[+-]?[1-9]\d{0,2},\d{3}$/;
/** Is "60,130" one row, or two? */
const MAYBE_TWO = /\d,\d\d/;

function showNumber(stored: unknown, measure: Measure | undefined, units: Units): string {
  if (typeof stored === "number") return formatInput(measure ? jointGauges(units)[measure].read(stored) : stored);
  if (typeof stored !== "string") return stored === undefined ? "" : JSON.stringify(stored);
  if (!measure) return stored;
  const { dimension, read } = jointGauges(units, SI)[measure];
  const quantity = readQuantity(stored, dimension);
  return "value" in quantity ? formatInput(read(quantity.value)) : stored;
}

function storeNumber(typed: string, measure: Measure | undefined, units: Units): string | number {
  const text = typed.trim().replace("−", "-");
  const value = Number(text.replace(",", "."));
  if (!NUMBER.test(text) || MAYBE_THOUSANDS.test(text) || !Number.isFinite(value)) return text;
  if (!measure) return value;
  const { read, unit } = jointGauges(units)[measure];
  return Math.abs(read(1) - 1) < 1e-12 ? value : `${value} ${unit}`;
}

const itemsOf = (stored: unknown): unknown[] => (Array.isArray(stored) ? stored : stored === undefined ? [] : [stored]);
const wordsOf = (typed: string) => typed.split(/,?[\s;]+|,$/).filter(Boolean);

export function show(stored: unknown, input: Input, units: Units): string {
  if (input.kind === "list") {
    return itemsOf(stored)
      .map((item) => showNumber(item, input.measure, units))
      .join("; ");
  }
  if (input.kind === "pairs") {
    const line = (pair: unknown) => itemsOf(pair).map((item, at) => showNumber(item, input.measures[at], units));
    return itemsOf(stored)
      .map((pair) => line(pair).join("; "))
      .join("\n");
  }
  return showNumber(stored, input.kind === "number" ? input.measure : undefined, units);
}

export function store(typed: string, input: Input, units: Units): unknown {
  if (input.kind === "list")
    return wordsOf(typed).map((word) => (MAYBE_TWO.test(word) ? word : storeNumber(word, input.measure, units)));
  if (input.kind === "pairs") {
    const lines = typed.split("\n").filter((line) => line.trim());
    return lines.map((line) => wordsOf(line).map((word, at) => storeNumber(word, input.measures[at], units)));
  }
  return input.kind === "number" ? storeNumber(typed, input.measure, units) : typed;
}

export function unitOf(field: Input, units: Units): string {
  const gauges = jointGauges(units);
  if (field.kind === "pairs") return field.measures.map((measure) => gauges[measure].unit).join("; ");
  return "measure" in field && field.measure ? gauges[field.measure].unit : "";
}
