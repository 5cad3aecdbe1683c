/** Which units the model gets, and which its file's bare numbers are in. */
import { asEntry, type Entry } from "@fixity/editing";
import { spelledUnit, type Units } from "@fixity/model";
import { FORCE_CHOICES, LENGTH_CHOICES } from "../choices";
import type { ImportOptions } from "../imported";
import { scaleOf } from "./cell-units";
import type { SheetFacts } from "./facts";

const choice = <Unit extends string>(choices: readonly Unit[], given: unknown) =>
  choices.find((unit) => unit === given);

/** For a model whose file gives a length and no force. With mm and N, a load typed in kN would be a thousandth. */
export const usualUnits = (length: Units["length"]): Units =>
  length === "ft" || length === "in" ? { length, force: "kip" } : { length: "m", force: "kN" };

function firstHeaded<Unit extends string>(
  sheets: SheetFacts[],
  choices: readonly Unit[],
  part: RegExp,
): Unit | undefined {
  for (const { entries } of sheets)
    for (const { facts } of entries)
      for (const { unit = "" } of facts) {
        const found = choice(choices, part.exec(spelledUnit(unit))?.[0]);
        if (found) return found;
      }
  return undefined;
}

/** `head` is what the Model sheet says. A model that keeps some of its own tables keeps its units too. */
export function unitsFor(
  sheets: SheetFacts[],
  head: Entry,
  { into, units: given }: ImportOptions,
  keepsTables: boolean,
) {
  const stated = asEntry(head.units);
  const assumed = given?.length || given?.force ? given : into?.units;
  const bare: Partial<Units> = {
    length: choice(LENGTH_CHOICES, stated.length) ?? assumed?.length,
    force: choice(FORCE_CHOICES, stated.force) ?? assumed?.force,
  };
  if (into && keepsTables) return { bare, units: into.units };
  const length = bare.length ?? firstHeaded(sheets, LENGTH_CHOICES, /^.*$/) ?? "m";
  const force = bare.force ?? firstHeaded(sheets, FORCE_CHOICES, /^(N|kN|MN|lbf|kip)/);
  return { bare, units: force ? { length, force } : usualUnits(length) };
}

/** "in" and "N" are words and names too, so they count only in brackets or after "in". */
const UNIT_IN_TITLE =
  /(?<![\p{L}\d])(mm|cm|m|ft|feet|inch(?:es)?|kN|MN|lbf?|kips?|(?<=[[(]|\bin )(?:in|N))(?![\p{L}\d])/giu;

/** Under "X [mm]" or the title "Nodes in mm", a plain "Z" may be in mm too, whatever the model is in. */
export function suggestsOtherUnits({ table, layout, columns = new Map() }: SheetFacts, bare: Partial<Units>): boolean {
  const { length, force } = bare;
  if (!length || !force) return false;
  const title = table.grid.rows
    .slice(0, table.headerRow - 1)
    .flat()
    .join(" ");
  if (title.match(UNIT_IN_TITLE)?.some((unit) => ![length, force].some((own) => own === spelledUnit(unit))))
    return true;
  const context = { units: { length, force }, bare, converted: new Set<string>() };
  for (const [{ unit }, path] of columns) if (unit) scaleOf(layout.slot.along(path), unit, context);
  return context.converted.size > 0;
}
