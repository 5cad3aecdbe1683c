import type { FailedResult } from "@fixity/engine";
import type { Model, Vector } from "@fixity/model";
import { bandLayer, movingNodesLayer } from "../_drawing/layers/marks";
import { mechanismLayer } from "../_drawing/layers/mechanism";
import type { Layer } from "../_drawing/sketch";

/** Where an analysis failed, to be drawn over the frame. */
export const failureLayers = (
  model: Model,
  { members = [], nodes = {}, motion }: FailedResult["error"] & { motion?: Record<string, Vector> },
): Layer[] => [
  bandLayer(model, "heat", members, "Involved"),
  movingNodesLayer(model, nodes),
  ...(motion ? [mechanismLayer(model, motion)] : []),
];
