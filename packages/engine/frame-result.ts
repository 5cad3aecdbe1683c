/** What the results of several analyses of a frame share. */
import type { Component } from "@fixity/model";

export type Displacement = Record<Component, number>;
export type Reaction = Record<"fx" | "fy" | "fz" | "mx" | "my" | "mz", number>;
export type SectionForces = Record<"N" | "Vy" | "Vz" | "T" | "My" | "Mz", number>;
export type BendingAxis = "y" | "z";

/** Global displacements at distances `x` from the member's start. */
export type MemberShape = Record<"x" | "ux" | "uy" | "uz", number[]>;

/** `count` factors lie below `limit`, by a count of negative pivots; `tied` of them repeat the last one reported. */
export interface ModeCount {
  limit: number;
  count: number;
  tied: number;
}
