export { bucklingLengthRule } from "./buckling-length-rule";
export type { BucklingLengthRule, ColumnEnd } from "./buckling-length-rule";
export { reductionAt, thermalStrain } from "./hot-steel";
export type { Reduction } from "./hot-steel";
