/** Runs the model's own checks on a document. Nothing else in sizing says that a design passes. */
import { AnalysisFailure, attempt, placeText } from "@fixity/frame";
import { checkModel, formatFault, formatList, situationsOf } from "@fixity/model";
import type { ChecksAnalysis, Model } from "@fixity/model";
import { runChecks } from "../analyses/checks";
import type { ChecksResult } from "../checks-result";
import { isWorse } from "../checks/outcome";
import type { Judged } from "../checks/outcome";
import { stabilityText } from "../checks/stability";
import { Context } from "../context";
import type { Obstacle } from "../sizing-result";
import { judgedPanels } from "../walls/in-frame";
import { sayFactor } from "../words";
import type { Group } from "./groups";
import { checkStoreys } from "./storeys";
import type { StoreyCheck } from "./storeys";
import { withAnalyses } from "./written";
import type { Entry } from "./written";

export interface Checked {
  context: Context;
  analysis: ChecksAnalysis;
  result: ChecksResult;
  storeys: StoreyCheck[];
}
export type Finding = Checked | AnalysisFailure;

/** No id holds a line break. */
const [SHORTLIST, SERVICE_SHORTLIST] = ["\nshortlist", "\nservice shortlist"];

export const passes = (finding: Finding) =>
  !(finding instanceof AnalysisFailure) &&
  [finding.result, ...finding.storeys].every(({ outcome }) => outcome === "passes");

/** Members, walls, joints and limits alike. */
export const entriesOf = ({ members, wallPanels, joints, limits }: ChecksResult) => [
  ...Object.entries(members).map(([id, own]) => ({ ...own, name: id })),
  ...judgedPanels({ wallPanels }).map(([name, own]) => ({ ...own, name })),
  ...joints.map((own) => ({ ...own, name: `joint ${own.joint} at ${placeText(own.place)}` })),
  ...limits.map((own) => ({ ...own, name: own.member, governing: own.kind })),
];

export function obstacleIn(finding: Finding): Obstacle {
  if (finding instanceof AnalysisFailure) return { check: finding.code, message: finding.message };
  const open = [...entriesOf(finding.result), ...finding.storeys].filter(({ outcome }) => outcome !== "passes");
  // No section mends what cannot be checked, so that comes first.
  const [worst] = open.toSorted((a, b) => (b.utilisation ?? 1e9) - (a.utilisation ?? 1e9));
  if (!worst) return { check: "stability", message: `${stabilityText(finding.result.stability)}.` };
  const { governing, utilisation, name, load } = worst;
  const alike = open.filter((own) => own.governing === governing).map((own) => own.name);
  const message =
    utilisation === null
      ? `Not checked, and so not passed: ${formatList(alike, 3)} (${governing}).`
      : `The ${governing} check fails: the utilisation is ${sayFactor(utilisation)} in ${name}, under ${load}.`;
  return { check: governing, message };
}

export class Judge {
  /** The combinations that have governed so far. Empty until one design has been solved under all. */
  private readonly shortlist = new Set<string>();
  /** The same for the limits. */
  private readonly serviceShortlist = new Set<string>();
  private names: string[] = [];

  constructor(
    private readonly id: string,
    private readonly groups: Group[],
    private readonly tick: () => void,
  ) {}

  /** Changes whenever earlier answers of `quickly` no longer hold. */
  get version(): number {
    return this.shortlist.size + this.serviceShortlist.size;
  }

  /** The very analysis, on the document alone. */
  fully(document: Entry): Finding {
    const finding = this.check(document, false);
    const before = this.version;
    if (!(finding instanceof AnalysisFailure)) this.learnFrom(finding.result);
    // The fault is no one combination's: the buckling lengths, for one, come from all of them together.
    if (before && before === this.version && !passes(finding)) for (const name of this.names) this.shortlist.add(name);
    return finding;
  }

  /** Under the combinations that have governed so far. What passes here may yet fail fully. */
  quickly(document: Entry): Finding {
    return this.shortlist.size ? this.check(document, true) : this.fully(document);
  }

  /** At first the worst load of each group, wall, joint and kind of limit; after that, the worst of those that do not pass. */
  private learnFrom({ members, wallPanels, joints, limits }: ChecksResult): void {
    const isFirst = this.shortlist.size === 0;
    const worstLoads = (all: [key: unknown, own: Judged][]) => {
      const worst = new Map<unknown, Judged>();
      for (const [key, own] of all)
        if ((isFirst || own.outcome !== "passes") && isWorse(own, worst.get(key))) worst.set(key, own);
      return Array.from(worst.values(), ({ load }) => load);
    };
    const ultimate = worstLoads([
      ...this.groups.flatMap((group) => group.members.map(({ id }): [Group, Judged] => [group, members[id]])),
      ...judgedPanels({ wallPanels }),
      ...joints.map((own): [string, Judged] => [own.joint, own]),
    ]);
    for (const load of ultimate) {
      // A result may add to a combination's name, such as which way the frame leans.
      const [name] = this.names.filter((own) => load.startsWith(own)).sort((a, b) => b.length - a.length);
      for (const own of name === undefined ? this.names : [name]) this.shortlist.add(own);
    }
    for (const load of worstLoads(limits.map((own) => [own.kind, { ...own, governing: own.kind }])))
      this.serviceShortlist.add(load);
  }

  private check(document: Entry, isQuick: boolean): Finding {
    this.tick();
    const checked = checkModel(withAnalyses(document, (id, { type }) => id === this.id || type === "spectrum"));
    if (!checked.ok)
      return new AnalysisFailure("not-applicable", `The model is not valid: ${formatFault(checked.faults[0])}.`);
    const analysis = checked.model.analyses.get(this.id);
    if (analysis?.type !== "checks") throw new RangeError(`${this.id} is not an analysis of the type checks.`);
    this.names = situationsOf(checked.model, analysis.loads).map(({ name }) => name);
    const [model, asked] = isQuick ? this.shortened(checked.model, analysis) : [checked.model, analysis];
    const context = new Context(model);
    return attempt(() => ({
      context,
      analysis,
      result: runChecks(context, asked, this.tick),
      storeys: checkStoreys(context, analysis, this.tick),
    }));
  }

  private shortened(model: Model, analysis: ChecksAnalysis): [Model, ChecksAnalysis] {
    const { loads, limits } = analysis;
    const few = (ids: string[], among: Set<string>) => situationsOf(model, ids).filter(({ name }) => among.has(name));
    const inService = few(limits?.loads ?? [], this.serviceShortlist);
    const combinationSets = new Map(model.combinationSets)
      .set(SHORTLIST, few(loads, this.shortlist))
      .set(SERVICE_SHORTLIST, inService);
    const fewLimits = limits && inService.length ? { ...limits, loads: [SERVICE_SHORTLIST] } : limits;
    return [
      { ...model, combinationSets },
      { ...analysis, loads: [SHORTLIST], limits: fewLimits },
    ];
  }
}
