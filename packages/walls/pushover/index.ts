export { eventsOf, indicativeFor, LEFT_OUT, pushoverFinding, pushoverWarnings } from "./findings";
export type { PushoverEvent } from "./findings";
export { kappaOf } from "./materials";
export type { ScrewBasis } from "./materials";
export { DRIFT_LIMIT, pushOver } from "./pushover";
export type { Pushover } from "./pushover";
export { strengthLost } from "./screw-law";
export { shiftOf } from "./unknowns";
