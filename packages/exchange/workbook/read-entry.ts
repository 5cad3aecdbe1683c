/** Puts an entry together from its facts. */
import { asEntry, type Entry } from "@fixity/editing";
import { isNumeral, isRecord, type Path } from "@fixity/model";
import type { Slot } from "../schema/slot";
import { readEach, type Question } from "../unreadable";
import { scaled, scaleOf, scaleOfUnknown, type Scale, type UnitContext } from "./cell-units";
import type { EntryFacts, Fact, SheetFacts } from "./facts";
import { pathText } from "./paths";
import { readCell } from "./read-cell";
import { readRestraintCell } from "./restraint-cell";

export interface EntryContext extends UnitContext {
  joints: string[];
}

const THREE_DECIMALS = /(?<![\d.,])[1-9]\d{0,2}\.\d{3}(?!\d)/;

function refuseFact({ row, heading, path }: Fact, message: string, question?: Question): never {
  return row.refuse(heading.name === "Value" ? { ...heading, text: pathText(path) } : heading, message, question);
}

function valueOf(fact: Fact, slot: Slot, context: EntryContext, holdsRestraints: boolean): unknown {
  const { row, heading, path, cell, unit } = fact;
  const refuse = (message: string) => refuseFact(fact, message);
  const factorOf = (scale: Scale) =>
    "factor" in scale ? scale.factor : refuseFact(fact, scale.problem, scale.question);
  const text = String(cell).trim();

  const restraint = holdsRestraints ? readRestraintCell(text, path, context.joints, context.units) : undefined;
  if (restraint && isNumeral(text) && !context.joints.includes(text))
    return { ry: valueOf({ ...fact, path: [...path, "ry"] }, slot.at("ry"), context, false) };
  if (restraint) {
    if ("problem" in restraint) return refuse(restraint.problem);
    if (!isRecord(restraint.value)) return restraint.value;
    if (THREE_DECIMALS.test(text)) refuse(`${JSON.stringify(text)} is ambiguous: write other decimals than three`);
    if (/"(?!fixity)\w+":[-\d]/.test(JSON.stringify(restraint.value))) factorOf(scaleOfUnknown(undefined, context));
    return restraint.value;
  }

  const units = unit?.split(";").map((each) => each.trim()) ?? [];
  const value = readCell(cell, slot, {
    numberIn: (numeral) => row.numberIn(heading, numeral),
    inUnits: (number, place, item = 0) =>
      scaled(number, factorOf(scaleOf(place, units[units.length > 1 ? item : 0], context))),
    refuse,
  });
  if (typeof value === "string" && slot.of("text")[0]?.isInModelUnits) factorOf(scaleOfUnknown(unit, context));
  return value;
}

/** Holds the items of a list by their numbers, which may have gaps, until all are there. */
class Branch extends Map<string | number, unknown> {}

function finished(value: unknown): unknown {
  if (!(value instanceof Branch)) return value;
  const parts = [...value].map(([key, part]) => [key, finished(part)] as const);
  if (typeof parts[0]?.[0] !== "number") return Object.fromEntries(parts);
  return parts.sort(([a], [b]) => Number(a) - Number(b)).map(([, item]) => item);
}

function place(root: Branch, fact: Fact, value: unknown): void {
  let branch = root;
  for (const [depth, step] of fact.path.entries()) {
    const isLast = depth === fact.path.length - 1;
    const there = branch.get(step);
    const [sibling = step] = branch.keys();
    if ((there !== undefined && (isLast || !(there instanceof Branch))) || typeof sibling !== typeof step)
      refuseFact(fact, `${pathText(fact.path.slice(0, depth + 1))} is given twice: keep one of the two`);
    if (isLast) branch.set(step, value);
    else if (there instanceof Branch) branch = there;
    else branch.set(step, (branch = new Branch()));
  }
}

export function readEntry({ facts }: EntryFacts, { layout }: SheetFacts, context: EntryContext): Entry {
  const root = new Branch();
  const holdsRestraints = layout.id === "members" || layout.id === "supports";
  readEach(facts, (fact) => {
    const value = valueOf(fact, layout.slot.along(fact.path), context, holdsRestraints);
    if (value !== undefined) place(root, fact, value);
  });
  return asEntry(finished(root));
}

/** Where a row's path leads in the model's entry. */
export const pathInEntry = ({ layout: { moved = {} } }: SheetFacts, [first, ...rest]: Path): Path => [
  ...(Object.hasOwn(moved, first) ? moved[first] : [first]),
  ...rest,
];
