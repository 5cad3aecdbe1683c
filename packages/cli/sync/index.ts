export { pull } from "./pull";
export { push } from "./push";
export { report } from "./report";
