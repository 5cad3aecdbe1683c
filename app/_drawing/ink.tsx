import type { CSSProperties } from "react";
import { placeLabels, type PlacedLabel, type Tone } from "@/packages/views/drawing/labels";
import { circlePath, linePath, type Sketch } from "@/packages/views/drawing/sketch";

/** Lines of one pixel or less are also far quicker to paint. */
export function weightFor(memberCount: number): CSSProperties & Record<`--${string}`, number> {
  if (memberCount > 600) return { "--weight": 0.8, "--depth": 0.5 };
  return { "--weight": memberCount > 60 ? 1.4 : 2 };
}

/** The dots and leaders of the labels, as one path for each tone. */
function anchorsOf(labels: PlacedLabel[]) {
  const paths = new Map<Tone, string>();
  for (const { anchor, leader, tone } of labels)
    if (anchor)
      paths.set(tone, (paths.get(tone) ?? "") + circlePath(anchor, 1.6) + (leader ? linePath([anchor, leader]) : ""));
  return paths;
}

/** A sketch as SVG elements. */
export function Ink({ sketch, labelLimit = 0 }: { sketch: Sketch; labelLimit?: number }) {
  const labels = placeLabels(sketch.labels, sketch.view, labelLimit);
  return (
    <>
      {sketch.paths().map(({ pen, d, isFilled }, index) => (
        <path key={index} data-pen={pen} data-filled={isFilled || undefined} d={d} />
      ))}
      {Array.from(anchorsOf(labels), ([tone, d]) => (
        <path key={tone} data-tone={tone} d={d} />
      ))}
      {labels.map(({ text, centre, tone }, index) => (
        <text key={index} data-tone={tone} x={centre[0].toFixed(1)} y={centre[1].toFixed(1)}>
          {text}
        </text>
      ))}
    </>
  );
}
