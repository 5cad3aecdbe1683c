/** Reads what is typed in a field: "3,5", "350 cm", "2*1.75". What could be read two ways is refused. */
import { plainSigns, readQuantity, type Dimension } from "@fixity/model";
import jsep from "jsep";
import { EditRefused, type Written } from "./document";
import { tidy } from "./written";

const ARITHMETIC = /^(?:\d[eE][+-]?\d|[\d\s.,+\-*/()])*/;
const NUMERAL = /[\d.,]+/g;
const MAYBE_THOUSANDS = /^[1-9]\d{0,2},\d{3}$/;
const OPERATIONS: Partial<Record<string, (a: number, b: number) => number>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
};

function evaluate(expression: jsep.Expression): number {
  const node = expression as jsep.CoreExpression;
  if (node.type === "Literal") return Number(node.value);
  if (node.type === "UnaryExpression") return OPERATIONS[node.operator]?.(0, evaluate(node.argument)) ?? NaN;
  if (node.type !== "BinaryExpression") return NaN;
  return OPERATIONS[node.operator]?.(evaluate(node.left), evaluate(node.right)) ?? NaN;
}

function calculate(sum: string): number {
  try {
    return evaluate(jsep(sum.replaceAll(",", ".")));
  } catch {
    return NaN;
  }
}

/** In "3 + 50 cm" the 3 could be metres or centimetres. */
const hasLooseTerms = (sum: string) => /[\d)]\s*[+-]/.test(sum.replace(/\([^()]*\)/g, "1"));

/** A bare number, or, where `dimension` allows one, a number with the unit that was typed. */
export function readTyped(typed: string, dimension?: Dimension): Written {
  const text = plainSigns(typed).trim().replaceAll("×", "*").replace(/^=/, "");
  const refuse = (cause: string) => new EditRefused(`${JSON.stringify(typed.trim())} ${cause}`);
  const [, perUnit = ""] = /\d\s+(1\s*\/\s*[^\d\s(].*)$/.exec(text) ?? [];
  const [sum = ""] = ARITHMETIC.exec(text.slice(0, text.length - perUnit.length)) ?? [];
  const unit = text.slice(sum.length).trim();

  const doubtful = sum.match(NUMERAL)?.find((numeral) => MAYBE_THOUSANDS.test(numeral));
  if (doubtful) throw refuse(`is ambiguous: write ${doubtful.replace(",", "")} or ${doubtful.replace(",", ".")}`);
  if (/\d[\s'’]+\d{3}|[.,]\d+[.,]/.test(text)) throw refuse("is not a number: write it with no thousands separator");
  const value = calculate(sum);
  if (!Number.isFinite(value)) throw refuse("is not a number");
  // A plain number keeps every digit.
  const exact = /[\d)]\s*[+\-*/]/.test(sum) ? tidy(value) : value;
  if (unit === "") return exact;
  if (!dimension) throw refuse("must be a plain number, with no unit");
  if (hasLooseTerms(sum)) throw refuse(`is ambiguous: put the sum in brackets if all of it is in ${unit}`);
  const written = `${exact} ${unit}`;
  const read = readQuantity(written, dimension);
  if ("problem" in read) throw new EditRefused(read.problem);
  return written;
}

const MOST_REPEATS = 200;

/** Values parted by semicolons. "3 @ 6" is three of 6, as for bays. */
export function readTypedList(typed: string, dimension?: Dimension): Written[] {
  return typed
    .split(";")
    .filter((item) => item.trim())
    .flatMap((item) => {
      if (/\d(,\s+|\s+)\d/.test(item)) throw new EditRefused(`part the values of "${item.trim()}" with semicolons`);
      const [, count = "1", value = item] = /^\s*(\d+)\s*@(.*)$/.exec(item) ?? [];
      if (Number(count) < 1 || Number(count) > MOST_REPEATS)
        throw new EditRefused(`"${item.trim()}" must repeat its value from 1 to ${MOST_REPEATS} times`);
      return Array<Written>(Number(count)).fill(readTyped(value, dimension));
    });
}
