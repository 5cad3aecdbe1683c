import type { FailedResult } from "@fixity/engine";
import type { Model } from "@fixity/model";
import { bandLayer, movingNodesLayer } from "./drawing/layers/marks";
import { mechanismLayer } from "./drawing/layers/mechanism";
import type { Layer } from "./drawing/sketch";

/** Where an analysis failed, to be drawn over the frame. */
export const failureLayers = (model: Model, { members = [], nodes = {}, motion }: FailedResult["error"]): Layer[] => [
  bandLayer(model, "heat", members, "Involved"),
  movingNodesLayer(model, nodes),
  ...(motion ? [mechanismLayer(model, motion)] : []),
];
