/** The least protection for each group: a millimetre less on any one of them, and the full run falls short. */
import type { Limit } from "@fixity/design";
import { heatingOf } from "@fixity/fire";
import { AnalysisFailure, isColumn, solveFireResistance } from "@fixity/frame";
import type { Progress } from "@fixity/frame";
import { DIMENSIONS, formatList, lookUp, resolveLoads } from "@fixity/model";
import type { Fire, FireProtectionAnalysis, Model } from "@fixity/model";
import type { Context } from "../context";
import { checksOf, headOf, sayRequired } from "../fire/scenario";
import type { FireProtectionResult } from "../path-result";
import { sayDisplacement } from "../words";
import { runFireResistance } from "./fire-resistance";

/** Thicknesses are whole millimetres, up to this. */
const THICKEST = 100;

/** Members with no `group` go together by section, as columns or as beams. */
function groupsOf({ members }: Model, { heated }: Fire): [string, string[]][] {
  const groups = new Map<string, string[]>();
  for (const id of heated.keys()) {
    const member = lookUp(members, id);
    const name =
      member.group ?? `${member.sectionName} ${isColumn(member) ? "columns" : member.tensionOnly ? "ties" : "beams"}`;
    groups.set(name, [...(groups.get(name) ?? []), id]);
  }
  return [...groups];
}

/** The least whole number from `low` up that passes, given that `high` does. */
function leastThat(passes: (millimetres: number) => boolean, low: number, high: number): number {
  // Bare steel is tried by itself, since a very thin layer shields it less than its own surface does.
  if (low === 0 && high > 0 && passes(0)) return 0;
  for (low = Math.max(1, low); low < high;) {
    const middle = Math.floor((low + high) / 2);
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return high;
}

export function runFireProtection(
  context: Context,
  analysis: FireProtectionAnalysis,
  progress: Progress,
): FireProtectionResult {
  const { load, fire, required, material } = analysis;
  const { structure, uses } = context.frame(load, progress);
  const { model } = structure;
  const loads = resolveLoads(model, load);
  const groups = groupsOf(model, fire);
  const clad = (ids: readonly string[], millimetres: number) =>
    ids.map(
      (id) =>
        [
          id,
          {
            ...lookUp(fire.heated, id),
            protection: millimetres ? { material, thickness: millimetres / 1000 } : undefined,
          },
        ] as const,
    );
  const cladAll = (sizes: number[]): Fire => ({
    ...fire,
    heated: new Map(groups.flatMap(([, ids], k) => clad(ids, sizes[k]))),
  });
  const upToRequired = (heated: Fire["heated"]) => heatingOf({ ...fire, heated, duration: required }, model.members);
  const asked = sayRequired(fire, required);
  const noneFound = (why: string) =>
    new AnalysisFailure(
      "none-found",
      `${asked} cannot be reached with up to ${THICKEST} mm of this protection: ${why}.`,
    );

  /** For each group, what keeps its members below the critical temperatures of the simple method. */
  const sizesFor = (limits: Limit[]) => {
    const critical = new Map(limits.map(({ member, temperature }) => [member, temperature ?? Infinity]));
    return groups.map(([, ids]) => {
      const holds = (millimetres: number) => {
        const heating = upToRequired(new Map(clad(ids, millimetres)));
        return ids.every((id) => heating.peak(id, required) < lookUp(critical, id));
      };
      return leastThat(holds, 0, THICKEST + 1);
    });
  };
  const checks = checksOf(context, load, cladAll(groups.map(() => 1)), progress, true);
  const evenly = heatingOf({ heated: fire.heated }, model.members);
  const floor = sizesFor(checks.sidewaysLimits(evenly));

  let runs = 0;
  const expected = 3 + 5 * groups.length;
  const stands = (sizes: number[]) => {
    const [tried, done] = [cladAll(sizes), runs++];
    const report = (part: number) => progress(Math.min(0.9, (done + part) / expected));
    return !solveFireResistance(
      structure,
      uses,
      loads,
      { ...analysis, fire: tried },
      upToRequired(tried.heated),
      report,
    ).failure;
  };
  let sizes = floor.map((size) => Math.min(THICKEST, size));
  const isEnough = stands(sizes);
  const beyond = groups.filter((_, k) => floor[k] > THICKEST).map(([name]) => name);
  if (beyond.length) throw noneFound(`${formatList(beyond)} would still buckle sideways`);
  if (!isEnough) {
    sizes = sizesFor(checks.limits(evenly, "sub-frame")).map((size, k) => Math.min(THICKEST, Math.max(size, floor[k])));
    while (!stands(sizes)) {
      if (sizes.every((size) => size === THICKEST)) throw noneFound("the frame still fails");
      sizes = sizes.map((size) => Math.min(THICKEST, Math.ceil(1.3 * size) + 2));
    }
    groups.forEach((_, k) => (sizes[k] = leastThat((size) => stands(sizes.with(k, size)), floor[k], sizes[k])));
  }

  // The whole fire is followed in other steps, so a thickness that only just passed may only just fail.
  const confirm = () => (
    runs++,
    runFireResistance(context, { ...analysis, fire: cladAll(sizes) }, (part) => progress(0.9 + 0.1 * part))
  );
  let confirmation = confirm();
  while (!confirmation.meetsRequired) {
    if (sizes.every((size) => size === THICKEST)) throw noneFound("the frame still fails");
    sizes = sizes.map((size) => Math.min(THICKEST, size + 1));
    confirmation = confirm();
  }

  const heating = upToRequired(cladAll(sizes).heated);
  const needs = groups.map(
    ([name], k) => `${sizes[k] ? sayDisplacement(sizes[k] / 1000, model.units) : "nothing"} on ${name}`,
  );
  return {
    type: "fire-protection",
    ...headOf(context, analysis),
    verdict: {
      level: confirmation.verdict.level,
      text: `${asked} needs ${formatList(needs, 6)}${material.generic ? `, of generic ${material.generic}` : ""}. A full run confirms it. ${confirmation.verdict.text}`,
    },
    warnings: confirmation.warnings,
    groups: groups.map(([group, members], k) => ({
      ...{ group, members, thickness: context.converter(DIMENSIONS.length)(sizes[k] / 1000) },
      sectionFactor: Math.max(...members.map((id) => lookUp(heating.surfaces, id).sectionFactor)),
      temperature: Math.max(...members.map((id) => heating.peak(id, required))),
    })),
    runs,
    confirmation,
  };
}
