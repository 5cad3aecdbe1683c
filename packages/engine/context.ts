import {
  AnalysisFailure,
  attempt,
  firstOrder,
  Joinery,
  prepareStructure,
  settle,
  solveBuckling,
  withPanelLaws,
  yardsticksIn,
} from "@fixity/frame";
import type {
  BucklingSolution,
  Demands,
  JointSite,
  JointUse,
  Progress,
  StaticSolution,
  Structure,
  Yardstick,
} from "@fixity/frame";
import { fromSI, resolveLoads } from "@fixity/model";
import type { Dimension, Model, Warning } from "@fixity/model";

import { lawWarnings } from "./joints/warnings";
import { panelLaw } from "./walls/panel-laws";

/** The frame with every joint as a curve. */
export interface Frame {
  structure: Structure;
  uses: JointUse[];
  warnings: Warning[];
  demands?: Demands;
}

/** What the analyses of one run share: the frame's one factorisation, and the way back to the model's units. */
export class Context {
  readonly joinery: Joinery;
  private lastFrame?: { load: string | undefined; frame: Frame | AnalysisFailure };
  private knownYardsticks?: Map<JointSite, Yardstick>;
  private lastBuckling?: { load: string; solution: BucklingSolution };

  /** `vary` changes the frame once its joints are curves. */
  constructor(
    readonly model: Model,
    private readonly vary: (model: Model) => Model = (same) => same,
  ) {
    this.joinery = new Joinery(model);
  }

  /** Joints that follow the frame's forces take them from `load` in first order; all other frames are one for every load. */
  frame(given: string | undefined, progress: Progress): Frame {
    const load = this.joinery.followsForces ? given : undefined;
    if (!this.lastFrame || this.lastFrame.load !== load) {
      const settled = (id: string) =>
        this.settle(undefined, ({ structure }) =>
          firstOrder(structure, resolveLoads(this.model, id), () => progress(0)),
        ).frame;
      this.lastFrame = {
        load,
        frame: attempt(() => (load === undefined ? this.build(this.joinery.safeDemands) : settled(load))),
      };
    }
    if (this.lastFrame.frame instanceof AnalysisFailure) throw this.lastFrame.frame;
    return this.lastFrame.frame;
  }

  /** Solves the frame until its joints agree with its forces. */
  settle(
    start: Frame | undefined,
    solve: (frame: Frame) => StaticSolution,
  ): { frame: Frame; solution: StaticSolution } {
    if (start && !this.joinery.followsForces) return { frame: start, solution: solve(start) };
    const build = (demands: Demands | undefined) => (start && demands === start.demands ? start : this.build(demands));
    const { frame, solution, warnings } = settle(this.joinery, start?.demands, build, solve);
    return { frame: { ...frame, warnings: [...frame.warnings, ...warnings] }, solution };
  }

  /** The last solution is kept, since columns are often compared with it one after another. */
  buckling(load: string, modes: number | "any", progress: Progress): BucklingSolution {
    if (modes !== "any" || this.lastBuckling?.load !== load) {
      const { structure, warnings } = this.frame(load, progress);
      const solution = solveBuckling(structure, resolveLoads(this.model, load), modes === "any" ? 1 : modes, progress);
      this.lastBuckling = { load, solution: { ...solution, warnings: [...warnings, ...solution.warnings] } };
    }
    return this.lastBuckling.solution;
  }

  /** What each joint is classed against. That hardly depends on the joints, so any of the run's frames will do. */
  yardsticks(withCurves: Model): Map<JointSite, Yardstick> {
    return (this.knownYardsticks ??= yardsticksIn(withCurves, this.joinery.sites));
  }

  /** From SI to the model's units. A value below `noise` is round-off, and becomes zero. */
  converter(dimension: Dimension, noise = 0): (value: number) => number {
    const factor = fromSI(1, dimension, this.model.units);
    return (value) => (Math.abs(value) <= noise ? 0 : value * factor);
  }

  private build(demands: Demands | undefined): Frame {
    const { model, uses, warnings } = this.joinery.resolve(demands);
    return {
      structure: prepareStructure(withPanelLaws(this.vary(model), (panel) => panelLaw(model, panel))),
      uses,
      warnings: [...warnings, ...lawWarnings(uses)],
      demands,
    };
  }
}
