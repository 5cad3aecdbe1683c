import { memo } from "react";
import type { Layer } from "@/packages/views/drawing/sketch";
import type { View } from "@/packages/views/drawing/view";
import { sketchOf } from "@/packages/views/drawing/sketch";

/** Close to half a cosine wave. */
const EASE = "0.37 0 0.63 1";

/** The browser moves each path between its two extremes. A parallel projection is linear, so that is the true motion. */
export const Swing = memo(function Swing({ layers, view }: { layers: Layer[]; view: View }) {
  const [there, back] = ([1, -1] as const).map((sense) =>
    sketchOf(
      layers.map(({ swing }) => ({ draw: (sketch) => swing?.(sketch, sense) })),
      view,
    ).paths(),
  );
  return there.map(({ pen, d }, index) => (
    <path key={index} data-pen={pen} d={d}>
      <animate
        attributeName="d"
        values={`${d};${back[index].d};${d}`}
        dur="2.2s"
        calcMode="spline"
        keySplines={`${EASE};${EASE}`}
        repeatCount="indefinite"
      />
    </path>
  ));
});
