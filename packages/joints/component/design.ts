/** What the component method says of a joint, in SI. */
import type { JointCurve, Warning } from "@fixity/model";
import type { Step } from "../working/sheet";

/** A part of the joint, for a drawing to point at. `rows` are bolt rows, down from the top of the beam. */
export interface Mark {
  part:
    | "column-panel"
    | "column-web"
    | "column-flange"
    | "stiffener"
    | "doubler"
    | "plate"
    | "cleat"
    | "bolts"
    | "beam-bolts"
    | "beam-flange"
    | "beam-web"
    | "flange-weld"
    | "web-weld"
    | "slab"
    | "concrete";
  /** Which of the beam's flanges it is level with. */
  level?: "top" | "bottom";
  rows?: number[];
}

/** A rule that the joint breaks. `path` leads to the value to change, from the joint's own entry. */
export interface Issue {
  rule: string;
  message: string;
  path: string[];
  mark: Mark;
}

export class InvalidJoint extends Error {
  constructor(readonly issues: Issue[]) {
    super(issues.map(({ message }) => message).join(" "));
    this.name = "InvalidJoint";
  }
}

export interface Component {
  name: string;
  mark: Mark;
  /** A force. */
  resistance: number;
  /** Of a T-stub: 1 the plate yields, 2 the plate and the bolts, 3 the bolts. */
  mode?: 1 | 2 | 3;
}

export interface Row {
  /** Down from the top of the beam. */
  position: number;
  leverArm: number;
  force: number;
  governing: string;
}

export interface RotationCapacity {
  /** Whether it may serve as a plastic hinge. */
  ductile: boolean;
  /** In radians, where the standard gives a figure. */
  rotation: number | null;
  note: string;
}

/** The joint bent one way. */
export interface Bending {
  stiffness: number;
  resistance: number;
  psi: number;
  eta: number;
  rows: Row[];
  /** With the force that each carries at the joint's resistance. */
  components: (Component & { force: number })[];
  governing: Component;
  rotationCapacity: RotationCapacity;
}

export interface JointDesign {
  /** Absent where the joint carries no moment that way. */
  hogging?: Bending;
  sagging?: Bending;
  shear: { resistance: number; components: Component[] } | null;
  /** Of a pin: how far clearance in the holes lets it turn. */
  freeRotation?: number;
  /** Of a base, under no moment. */
  compressionResistance?: number;
  /** An extended end plate as rigid, by hand. */
  hand?: { resistance: number; governing: string; plateHolds: boolean };
  warnings: Warning[];
  working: Step[];
}

/** The bolts in tension or the weld, if any, that make the joint break at its resistance rather than turn. */
export const brittlePart = ({ components }: Bending) =>
  components.find(
    ({ mode, mark, force, resistance }) => (mode === 3 || mark.part.endsWith("weld")) && force > 0.999 * resistance,
  );

export const designCurve = ({ stiffness, resistance, psi }: Bending): JointCurve => ({
  law: "ec3",
  stiffness,
  resistance,
  psi,
});
