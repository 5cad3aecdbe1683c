import type { Edit, Picked } from "../document";

/** Something valid that is probably not meant, with its place and, where there is one plain cure, that cure. */
export interface Doubt extends Picked {
  code: string;
  message: string;
  cure?: { label: string; edit: Edit };
}
