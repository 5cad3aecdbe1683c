/**
 * A member is up to four parts that do not interact: stretching, twisting, and bending about each axis. A support
 * spring is a part too, and so is a rigid arm's turn about each axis. A part's unknowns are its taps, which read the nodes, and then its inner unknowns: the
 * deformation of each release or spring at its ends, and its bubbles.
 */
import type { JointLaw } from "@fixity/joints";
import type { Component, Joint, Vector } from "@fixity/model";
import type { Beam } from "../member/beam";

/** The three freedoms from `at`, dotted with `direction`. */
export interface Tap {
  at: number;
  direction: Vector;
  /** At the tip of a rigid arm, the node's three rotations count too, dotted with this. */
  lever: Vector | undefined;
}

export type JointPlace = { member: string; end: "start" | "end" } | { node: string };

/** A support that bears only where its deformation is outside `least` to `most`. */
export interface Contact {
  node: string;
  component: Component;
  least: number;
  most: number;
  /** Its spring only stands in for it: what that gives way by is taken out again. */
  isRigid: boolean;
  /** A stiffness that is small beside the frame's at this node. */
  slight: number;
}

/** Its deformation is the weighted sum of the part's first unknowns. */
export interface Spring {
  /** Its place in the frame's list of springs. */
  index: number;
  weights: readonly number[];
  stiffness: number;
  /** The id of the member that it is the tension-only body of. */
  tie?: string;
  /** The same for a compression-only body. */
  strut?: string;
  contact?: Contact;
  joint?: { joint: Joint; law: JointLaw; place: JointPlace; component: Component };
  /** A wall, which has a law where it follows its backbone: that ends at the racking `reach`. */
  panel?: { id: string; law?: JointLaw; reach: number };
}

export interface Part {
  taps: Tap[];
  /** Where its inner unknowns start in the frame's vector of unknowns. */
  firstInner: number;
  /** For each unknown, the shape that it moves and by how much. */
  shapes: number[];
  signs: number[];
  springs: Spring[];
  beam?: Beam;
  /** Of an arm's turn: where its geometric stiffness is, in the list of axial forces for the whole frame. */
  armPoint?: number;
}

export function gather({ taps, firstInner, shapes }: Part, x: Float64Array, unknowns: Float64Array): void {
  for (let i = 0; i < taps.length; i++) {
    const { at, direction, lever } = taps[i];
    unknowns[i] = direction[0] * x[at] + direction[1] * x[at + 1] + direction[2] * x[at + 2];
    if (lever) unknowns[i] += lever[0] * x[at + 3] + lever[1] * x[at + 4] + lever[2] * x[at + 5];
  }
  for (let i = taps.length; i < shapes.length; i++) unknowns[i] = x[firstInner + i - taps.length];
}

/** Adds `by` times the forces on the part's unknowns to the frame's. */
export function scatter({ taps, firstInner, shapes }: Part, forces: Float64Array, by: number, x: Float64Array): void {
  for (let i = 0; i < taps.length; i++) {
    const { at, direction, lever } = taps[i];
    for (let k = 0; k < 3; k++) x[at + k] += by * forces[i] * direction[k];
    if (lever) for (let k = 0; k < 3; k++) x[at + 3 + k] += by * forces[i] * lever[k];
  }
  for (let i = taps.length; i < shapes.length; i++) x[firstInner + i - taps.length] += by * forces[i];
}

export function toAmplitudes({ shapes, signs }: Part, unknowns: Float64Array, amplitudes: Float64Array): void {
  amplitudes.fill(0, 0, shapes.length);
  for (let i = 0; i < shapes.length; i++) amplitudes[shapes[i]] += signs[i] * unknowns[i];
}

export function fromShapeForces({ shapes, signs }: Part, onShapes: ArrayLike<number>, forces: Float64Array): void {
  for (let i = 0; i < shapes.length; i++) forces[i] = signs[i] * onShapes[shapes[i]];
}

export function amplitudesOf(part: Part, x: Float64Array): Float64Array {
  const [unknowns, amplitudes] = [new Float64Array(part.shapes.length), new Float64Array(part.shapes.length)];
  gather(part, x, unknowns);
  toAmplitudes(part, unknowns, amplitudes);
  return amplitudes;
}

export function deformationOf({ weights }: Spring, unknowns: Float64Array): number {
  let deformation = 0;
  for (let i = 0; i < weights.length; i++) deformation += weights[i] * unknowns[i];
  return deformation;
}

export const placeText = (place: JointPlace) =>
  "node" in place ? `support ${place.node}` : `the ${place.end} of ${place.member}`;

export const contactText = ({ node, component }: Contact) => `${node} (${component})`;
