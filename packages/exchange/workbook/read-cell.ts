/** From a cell to the value that a model holds, by what may stand at its place. */
import { DIMENSIONS, formatList, isNumeral, looseName, plainSigns, readingsOf, readQuantity } from "@fixity/model";
import { spelledUnit } from "@fixity/model";
import type { Slot } from "../schema/slot";
import { QUOTED, unquoted } from "./paths";

type Filled = string | number | boolean;

/** What reading needs from the place where the cell stands. */
export interface CellSource {
  /** By the sheet's decimal mark. */
  numberIn: (text: string) => number;
  /** To the model's units. `item` counts along a list. */
  inUnits: (value: number, slot: Slot, item?: number) => number;
  refuse: (message: string) => never;
}

const ITEM = new RegExp(`\\s*${QUOTED.source}\\s*(?=;|$)|[^;]+`, "g");
const WITH_UNIT = /^([+-]? ?[\d.,][\d.,' ]*?(?:e[+-]?\d+)?)(?: ?([^\d\s.,'e].*)| (1 ?\/.*))$/i;
const LONGEST_QUANTITY = 100;
const FLAGS = new Map([
  ...["yes", "y", "true", "x", "1", "ja", "wahr", "oui", "vrai"].map((text) => [text, true] as const),
  ...["no", "n", "false", "0", "nein", "falsch", "non", "faux"].map((text) => [text, false] as const),
]);

function wordLike(text: string, slot: Slot): string | number | undefined {
  const words = slot.of("word").flatMap((form) => form.words);
  if (words.length === 0) return undefined;
  // The sign of "-x" is no hyphen to be passed over.
  const spelling = (written: string) =>
    isNumeral(written)
      ? String(readingsOf(written).comma ?? readingsOf(written).point)
      : written.replace(/^(-?)(.*)$/s, (_, sign: string, rest: string) => sign + looseName(rest));
  const wanted = spelling(plainSigns(text));
  return words.find((word) => String(word) === text) ?? words.find((word) => spelling(String(word)) === wanted);
}

/** "3,5 cm" as "3.5 cm". What is already right stays to the letter. */
function quantityLike(text: string, slot: Slot, { numberIn, refuse }: CellSource): string | undefined {
  const [form] = slot.of("quantity");
  const [, numeral, word, inverse] = (text.length <= LONGEST_QUANTITY && WITH_UNIT.exec(plainSigns(text))) || [];
  if (!form || numeral === undefined) return undefined;
  const dimension = DIMENSIONS[form.dimension];
  const tidied = `${numberIn(numeral)} ${spelledUnit(word ?? inverse)}`;
  const [read, asWritten] = [readQuantity(tidied, dimension), readQuantity(text, dimension)];
  if ("problem" in read) return refuse(read.problem);
  return "value" in asWritten && asWritten.value === read.value ? text : tidied;
}

function expected(slot: Slot): string {
  const words = [...new Set(slot.of("word").flatMap((form) => form.words.map(String)))];
  const kinds = [...(slot.has("number", "quantity") ? ["a number"] : []), ...(slot.has("flag") ? ["yes", "no"] : [])];
  const all = [...kinds, ...words];
  if (all.length === 0) return "a value here: give the properties under this one";
  return all.length === 1 ? all[0] : `one of ${formatList(all, 20)}`;
}

function readScalar(cell: Filled, slot: Slot, source: CellSource, item?: number): unknown {
  const text = String(cell).trim();
  const literal = unquoted(text);
  if (literal !== undefined) return literal;
  if (slot.has("number", "quantity") && (typeof cell === "number" || isNumeral(text)))
    return source.inUnits(typeof cell === "number" ? cell : source.numberIn(text), slot, item);
  const flag = slot.has("flag") ? FLAGS.get(text.toLowerCase()) : undefined;
  const value =
    flag ?? wordLike(text, slot) ?? quantityLike(text, slot, source) ?? (slot.has("text") ? text : undefined);
  return value ?? source.refuse(`${JSON.stringify(text.slice(0, 60))} is not ${expected(slot)}`);
}

/** A list has semicolons between its items. Where one value will do too, a semicolon at the end makes it a list. */
export function readCell(cell: Filled, slot: Slot, source: CellSource): unknown {
  const text = String(cell).trim();
  if (text === "[]" && slot.has("list")) return [];
  if (text === "{}" && slot.has("object", "table")) return {};
  if (!slot.takesScalars) return readScalar(cell, slot, source);
  const items = (text.match(ITEM) ?? []).filter((item) => item.trim());
  const isOne = items.length === 1 && !text.endsWith(";");
  if (isOne && slot.takesScalar) return readScalar(cell, slot, source);
  if (isOne && /\d, ?[-\d]/.test(text) && slot.at(0).has("number", "quantity"))
    source.refuse(
      `${JSON.stringify(text)} is ambiguous: part a list with semicolons, and end a single number with one`,
    );
  return (isOne ? [cell] : items).map((item, index) => readScalar(item, slot.at(index), source, index));
}
