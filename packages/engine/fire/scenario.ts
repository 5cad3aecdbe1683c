/** What the three analyses of a fire share. */
import { FireChecks } from "@fixity/design";
import type { Limit } from "@fixity/design";
import type { Heating } from "@fixity/fire";
import { AnalysisFailure, attempt, firstOrder, solveStatic } from "@fixity/frame";
import type { Progress } from "@fixity/frame";
import { caseFactors, FIRE_CLASSES, formatNumber, resolveLoads, warnAbout } from "@fixity/model";
import type { Fire, Warning } from "@fixity/model";
import type { Context } from "../context";
import type { HeatedMember, SimpleLimit } from "../path-result";

export function headOf({ model }: Context, { load, fire, required }: { load: string; fire: Fire; required?: number }) {
  const combination = Object.fromEntries(caseFactors(model, load));
  return {
    status: "ok",
    load,
    combination,
    fire: fire.id,
    curve: fire.curve?.kind ?? null,
    required: required ?? null,
  } as const;
}

/** `isLenient` falls back on elastic forces where the joints, with their cold design strength, cannot carry the load. */
export function checksOf(
  context: Context,
  load: string,
  fire: Fire,
  progress: Progress,
  isLenient: boolean,
): FireChecks {
  const tick = () => progress(0);
  const { structure } = context.frame(load, progress);
  const loads = resolveLoads(structure.model, load);
  const state = attempt(() => solveStatic(structure, [{ name: load, loads }], 1, tick));
  if (!(state instanceof AnalysisFailure)) return new FireChecks(structure, loads, state, fire.heated, tick);
  if (!isLenient) throw state.reworded("Cold, before any fire, ");
  return new FireChecks(structure, loads, firstOrder(structure, loads, tick), fire.heated, tick);
}

export function heatedMember({ surfaces }: Heating, id: string): HeatedMember {
  const surface = surfaces.get(id);
  return { sectionFactor: surface?.sectionFactor ?? null, shadowFactor: surface?.shadow ?? null };
}

export const simpleLimit = ({ member, check, temperature, clock }: Limit, { gas }: Heating): SimpleLimit => ({
  member,
  check,
  criticalTemperature: temperature,
  time: gas ? clock : null,
});

/** Classes belong to the standard fire alone. */
export function fireClassOf({ curve }: Fire, minutes: number): string | null {
  const reached = FIRE_CLASSES.findLast((own) => own <= minutes + 1e-9);
  return curve?.kind === "iso834" && reached ? `R${reached}` : null;
}

/** Rounded down, so that a time just short of a class never reads as that class. */
export const sayMinutes = (minutes: number) => `${formatNumber(Math.floor(10 * minutes + 1e-6) / 10)} min`;
export const sayDegrees = (temperature: number) => `${Math.floor(temperature + 1e-6)} °C`;
export const sayRequired = ({ curve }: Fire, minutes: number) =>
  curve?.kind === "iso834" ? `R${formatNumber(minutes)}` : `The required time of ${formatNumber(minutes)} min`;

export function exposureWarnings({ heated }: Fire, checks: FireChecks): Warning[] {
  const exposures = [...heated];
  return [
    ...warnAbout(
      exposures.flatMap(([, { protection }]) => protection?.material.generic ?? []),
      "generic-protection",
      (list) =>
        `${list}: generic values, for a first estimate. A real design needs the product's test data, and its fixing.`,
    ),
    ...warnAbout(
      exposures.filter(([, { sides }]) => sides === 3).map(([id]) => id),
      "three-sides",
      (list) =>
        `${list}: heated on three sides, but evenly over the section, so with no thermal bowing. The slab is taken to hold a beam sideways, in hogging too.`,
    ),
    ...warnAbout(
      checks.unbraced,
      "unbraced-length",
      (list) =>
        `Nothing in the model holds ${list} at an end, so the unbraced length runs on past it. Give "unbracedLength" if something does.`,
    ),
  ];
}
