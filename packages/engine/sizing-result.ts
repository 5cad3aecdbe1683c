import type { Finished } from "./verdict";

export interface SizingResult extends Finished {
  type: "sizing";
}
