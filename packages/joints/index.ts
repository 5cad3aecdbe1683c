export { jointLaw } from "./joint-law";
export type { JointLaw, JointState } from "./joint-law";
export type { Backbone } from "./laws/backbone";
export { backboneOf } from "./laws/table";
