import { AnalysisFailure, attempt, prepareStructure, solveBuckling } from "@fixity/frame";
import type { BucklingSolution, Progress, Structure } from "@fixity/frame";
import { fromSI, resolveLoads } from "@fixity/model";
import type { Dimension, Model } from "@fixity/model";

/** What the analyses of one run share: the frame's one factorisation, and the way back to the model's units. */
export class Context {
  private prepared?: Structure | AnalysisFailure;
  private lastBuckling?: { load: string; solution: BucklingSolution };

  constructor(readonly model: Model) {}

  get structure(): Structure {
    this.prepared ??= attempt(() => prepareStructure(this.model));
    if (this.prepared instanceof AnalysisFailure) throw this.prepared;
    return this.prepared;
  }

  /** The last solution is kept, since columns are often compared with it one after another. */
  buckling(load: string, modes: number | "any", progress: Progress): BucklingSolution {
    if (modes !== "any" || this.lastBuckling?.load !== load) {
      const loads = resolveLoads(this.model, load);
      this.lastBuckling = {
        load,
        solution: solveBuckling(this.structure, loads, modes === "any" ? 1 : modes, progress),
      };
    }
    return this.lastBuckling.solution;
  }

  /** From SI to the model's units. A value below `noise` is round-off, and becomes zero. */
  converter(dimension: Dimension, noise = 0): (value: number) => number {
    const factor = fromSI(1, dimension, this.model.units);
    return (value) => (Math.abs(value) <= noise ? 0 : value * factor);
  }
}
