/** The designs that one search has tried. */
import { AnalysisFailure } from "@fixity/frame";
import type { ChecksResult } from "../checks-result";
import type { Obstacle } from "../sizing-result";
import type { JointOption } from "./joint-options";
import { obstacleIn, passes } from "./judge";
import type { Checked, Finding, Judge } from "./judge";
import { keyOf } from "./space";
import type { Design, Space } from "./space";

export interface Trial {
  design: Design;
  objective: number;
  /** Undefined where it passes. */
  obstacle?: Obstacle;
  /** Undefined where the frame could not be solved. */
  result?: ChecksResult;
  /** The utilisation of each member, wall, limit and storey, and of stability, in one order for every trial. */
  usage: number[];
  /** The greatest of those, and over 1 for any design that does not pass. */
  excess: number;
}

/** Stands for the utilisation of what is not checked. */
const UNCHECKED = 1.05;
const MOST_JOINT_CHANGES = 3;

/** The αcr that first order needs, over the one that the frame has. The outcome alone says which side of 1 that is on. */
function stabilityUsage({ analysis, result: { stability } }: Checked): number {
  const needed = analysis.order === 2 || !stability.sways ? 0 : analysis.bucklingLength === "system" ? 10 : 3;
  const ratio = needed / (stability.factor ?? Infinity);
  return stability.outcome === "passes" ? Math.min(1, ratio) : ratio > 1 ? ratio : UNCHECKED;
}

export class Trials {
  count = 0;
  private readonly known = new Map<string, Trial>();
  private version = 0;

  constructor(
    readonly space: Space,
    private readonly judge: Judge,
    private readonly most: number,
    private readonly onTrial: (count: number) => void,
  ) {}

  get isSpent(): boolean {
    return this.count >= this.most;
  }

  exactly(design: Design): Trial {
    if (this.version !== this.judge.version) this.known.clear();
    this.version = this.judge.version;
    const trial =
      this.known.get(keyOf(design)) ?? this.record(design, this.judge.quickly(this.space.documentOf(design)));
    this.known.set(keyOf(design), trial);
    return trial;
  }

  /** Under every combination. */
  confirm({ design }: Trial): { trial: Trial; finding: Finding } {
    const finding = this.judge.fully(this.space.documentOf(design));
    return { trial: this.record(design, finding), finding };
  }

  /** As `exactly`, but where joints alone stand in the way, better ones take their place. */
  mended(design: Design): Trial {
    let trial = this.exactly(design);
    for (let round = 0; round < MOST_JOINT_CHANGES && trial.obstacle && trial.usage.every((own) => own <= 1); round++) {
      const better = this.withBetterJoints(trial);
      if (!better) break;
      trial = this.exactly(better);
    }
    return trial;
  }

  /** For each group of joints that does not pass, the cheapest layout that answers its fault. */
  withBetterJoints({ design, result }: Trial): Design | undefined {
    const joints = design.joints.map((now, place) => {
      const ends = new Set(this.space.joints[place].ends.map((end) => JSON.stringify(end.place)));
      const faults = (result?.joints ?? []).filter(
        (own) => own.outcome !== "passes" && ends.has(JSON.stringify(own.place)),
      );
      if (faults.length === 0) return now;
      const shear = Math.max(0, ...faults.map((own) => (own.governing === "shear" ? (own.utilisation ?? 0) : 0)));
      const answers = (own: JointOption) =>
        shear
          ? own.shear >= shear * now.shear && own.resistance >= 0.9 * now.resistance
          : own.resistance > 1.15 * now.resistance ||
            (own.isDuctile && !now.isDuctile && own.resistance > 0.7 * now.resistance);
      const all = this.space.optionsAt(place, design.sections);
      return all.find(answers) ?? all.find((own) => shear && own.shear >= shear * now.shear) ?? now;
    });
    return joints.some((own, place) => own !== design.joints[place]) ? { ...design, joints } : undefined;
  }

  private record(design: Design, finding: Finding): Trial {
    this.onTrial(++this.count);
    const obstacle = passes(finding) ? undefined : obstacleIn(finding);
    const head = { design, objective: this.space.objective(design), obstacle };
    if (finding instanceof AnalysisFailure) return { ...head, usage: [], excess: Infinity };
    const { result } = finding;
    const parts = [...Object.values(result.members), ...Object.values(result.wallPanels ?? {}), ...result.limits];
    const usage = parts.map((own) => own.utilisation ?? UNCHECKED);
    usage.push(stabilityUsage(finding), ...finding.storeys.map((own) => own.utilisation));
    const ofJoints = result.joints.flatMap((own) => (own.outcome === "passes" ? [] : (own.utilisation ?? UNCHECKED)));
    const members = Object.entries(result.members).map(([id, own]) => [id, { ...own, working: [] }]);
    return {
      ...{ ...head, usage, result: { ...result, members: Object.fromEntries(members) } },
      excess: [...usage, ...ofJoints].reduce((a, b) => Math.max(a, b), 0),
    };
  }
}
