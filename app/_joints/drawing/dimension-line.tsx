import type { Dimension } from "@/packages/views/joints/drawing/shapes";
import type { Frame } from "@/packages/views/joints/drawing/layout";
import { dimensionMarks } from "@/packages/views/joints/drawing/layout";

interface Props extends Frame {
  dimension: Dimension;
  format: (metres: number) => string;
}

export function DimensionLine({ dimension, place, edges, format }: Props) {
  const { path, labels } = dimensionMarks(dimension, { place, edges }, format);
  if (!path) return null;
  return (
    <g data-dimension>
      <path d={path} />
      {labels.map(({ text, at: [x, y], anchor }, index) => (
        <text key={index} x={x} y={y} textAnchor={anchor}>
          {text}
        </text>
      ))}
    </g>
  );
}
