/** Which units the model gets, and which its file's bare numbers are in. */
import { asEntry, type Entry } from "@fixity/editing";
import { spelledUnit, type Units } from "@fixity/model";
import { FORCE_CHOICES, LENGTH_CHOICES } from "../choices";
import type { ImportOptions } from "../imported";
import type { SheetFacts } from "./facts";

const choice = <Unit extends string>(choices: readonly Unit[], given: unknown) =>
  choices.find((unit) => unit === given);

/** The force that is usual beside a length. */
export const forceBeside = (length: Units["length"]): Units["force"] =>
  length === "mm" ? "N" : length === "ft" || length === "in" ? "kip" : "kN";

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
  const bare: Partial<Units> = {
    length: choice(LENGTH_CHOICES, stated.length) ?? given?.length ?? into?.units.length,
    force: choice(FORCE_CHOICES, stated.force) ?? given?.force ?? into?.units.force,
  };
  if (into && keepsTables) return { bare, units: into.units };
  const length = bare.length ?? firstHeaded(sheets, LENGTH_CHOICES, /^.*$/) ?? "m";
  const force = bare.force ?? firstHeaded(sheets, FORCE_CHOICES, /^(N|kN|MN|lbf|kip)/) ?? forceBeside(length);
  return { bare, units: { length, force } };
}
