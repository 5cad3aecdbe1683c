import type { Finished } from "./verdict";

export interface StudyResult extends Finished {
  type: "study";
}
