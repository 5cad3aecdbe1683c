export { carriedOver, jointLaw } from "./joint-law";
export type { JointLaw, JointState } from "./joint-law";
export type { Backbone } from "./laws/backbone";
export { backboneOf } from "./laws/table";
export { baseBounds, beamJointBounds, stiffnessClass, strengthClass } from "./classify";
export type { StiffnessBounds, StiffnessClass, StrengthClass } from "./classify";
export { plasticModulus, sectionClass } from "./component/basis";
export type { Setting } from "./component/basis";
export { brittlePart, designCurve, InvalidJoint } from "./component/design";
export type {
  Bending,
  Component as JointComponent,
  Issue,
  JointDesign,
  Mark,
  RotationCapacity,
} from "./component/design";
export { designJoint } from "./component/table";
export { FitFailure, fitLaw } from "./fit";
export type { FittedCurve } from "./fit";
export { beamLine } from "./hand/beam-line";
export { suggestJoints } from "./suggest";
export type { Suggestion } from "./suggest";
export { Sheet } from "./working/sheet";
export type { Step } from "./working/sheet";
export { printStep } from "./working/print";
export { predictSpecimen } from "./specimen";
export { standardMomentJoints, standardPins } from "./standard";
export type { StandardJoint } from "./standard";
export { takeOff } from "./take-off";
export type { TakeOff } from "./take-off";
