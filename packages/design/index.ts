export { classOf } from "./classify";
export { FireChecks } from "./fire/checks";
export type { CheckedMember, Limit } from "./fire/checks";
export type { FireCheckName } from "./fire/member-check";
export * from "./seismic";
export { Diagrams, loadedBy, unknownBounds } from "./diagrams";
export type { Forces, Loaded } from "./diagrams";
export { checkMembers } from "./members/checks";
export type { MemberVerdict } from "./members/checks";
