import type { CSSProperties } from "react";
import { placeLabels } from "@/packages/views/drawing/labels";
import type { Sketch } from "@/packages/views/drawing/sketch";

/** Lines of one pixel or less are also far quicker to paint. */
export function weightFor(memberCount: number): CSSProperties & Record<`--${string}`, number> {
  if (memberCount > 600) return { "--weight": 0.8, "--depth": 0.5 };
  return { "--weight": memberCount > 60 ? 1.4 : 2 };
}

/** A sketch as SVG elements. */
export function Ink({ sketch, labelLimit = 0 }: { sketch: Sketch; labelLimit?: number }) {
  const labels = placeLabels(sketch.labels, sketch.view, labelLimit);
  return (
    <>
      {sketch.paths().map(({ pen, d, isFilled }, index) => (
        <path key={index} data-pen={pen} data-filled={isFilled || undefined} d={d} />
      ))}
      {labels.map(
        ({ anchor, leader, tone }, index) =>
          anchor && (
            <g key={index} data-tone={tone}>
              <circle cx={anchor[0]} cy={anchor[1]} r="1.6" />
              {leader && <path d={`M${anchor}L${leader}`} />}
            </g>
          ),
      )}
      {labels.map(({ text, centre, tone }, index) => (
        <text key={index} data-tone={tone} x={centre[0].toFixed(1)} y={centre[1].toFixed(1)}>
          {text}
        </text>
      ))}
    </>
  );
}
