export type * from "./joint-result";
export type * from "./path-result";
export type * from "./result";
export { ENGINE_VERSION, run, runChecked } from "./run";
export type { RunOptions, RunProgress } from "./run";
export { summarise } from "./summary";
export type { RunSummary } from "./summary";
export { jointSites, siteAt } from "./joints/sites";
export type { JointSite } from "@fixity/frame";
