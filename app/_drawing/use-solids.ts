import type { Model } from "@fixity/model";
import { useMemo, useState } from "react";
import type { Layer } from "@/packages/views/drawing/sketch";
import type { SolidState } from "./solids/solids";

/** Whether the members are drawn as solids. Unless the reader has chosen a `look`, a space frame with no diagram is. */
export function useSolids(model: Model, layers: Layer[], look: string | undefined, isOffered: boolean) {
  const [state, setState] = useState<SolidState>("waiting");
  const isPossible = isOffered && layers.some((layer) => layer.isFrame);
  const suits = !model.plane && !layers.some((layer) => layer.prefersLines || layer.paints);
  const isWanted = isPossible && (look === "solid" || (look !== "lines" && suits));
  const isOn = isWanted && state !== "unavailable";
  if (!isWanted && state === "drawn") setState("waiting");
  const hasStandIns = useMemo(() => [...model.members.values()].some(({ section }) => !section.shape), [model]);

  let caption: string | undefined;
  if (isOn && hasStandIns) caption = "Sections with no shape are drawn as plain bars.";
  if (!isOn && isWanted && look === "solid") caption = "Solid sections need WebGL, which this browser does not give.";
  const paints = layers.findLast((layer) => layer.paints)?.paints;
  return { isPossible, isOn, isDrawn: isOn && state === "drawn", caption, paints, onState: setState };
}
