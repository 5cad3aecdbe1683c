import type { Units } from "@fixity/model";
import type { ModelDocument } from "../document";
import { headOf, loadingOf } from "./parts";

/** Nothing to draw yet, but load cases and analyses that are ready for what will be. */
export const blank = ({ plane, length, force }: Units & { plane: boolean }): ModelDocument => ({
  ...headOf("New frame", plane),
  ...{ units: { length, force }, nodes: {}, members: {}, supports: {} },
  ...loadingOf({ dead: [], live: [] }),
});
