/** What the result document says of an envelope; docs/combinations.md describes each key. */
import type { Displacement, Reaction, SectionForces } from "./frame-result";
import type { WithPanels } from "./panel-result";
import type { Finished } from "./verdict";

/** For each value, its greatest and least, with the `load` that gives it and the values that come with it. */
export type Peaks<Values, More = unknown> = Record<
  "max" | "min",
  Record<keyof Values, Values & More & { load: string }>
>;

export interface MemberEnvelope extends Peaks<SectionForces, { x: number }> {
  /** For drawing, to six figures. */
  stations: { x: number[] } & Record<"max" | "min", Record<keyof SectionForces, number[]>>;
}

export interface EnvelopeResult extends Finished, WithPanels {
  type: "envelope";
  /** Every combination, by the name that the peaks give it. */
  loads: string[];
  order: 1 | 2;
  /** The frame is linear, so load cases were added. Otherwise each combination was solved whole. */
  summed: boolean;
  members: Record<string, MemberEnvelope>;
  reactions: Record<string, Peaks<Reaction>>;
  nodes: Record<string, Peaks<Displacement>>;
  equilibrium: { residual: number };
}
