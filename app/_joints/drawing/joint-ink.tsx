import type { JointMark } from "@fixity/engine";
import { DimensionLine } from "./dimension-line";
import { markedIn, type Shape, type View } from "@/packages/views/joints/drawing/shapes";
import { ROOM } from "@/packages/views/joints/drawing/layout";
import { framesOf } from "@/packages/views/joints/drawing/layout";

interface Props {
  views: View[];
  size: { width: number; height: number };
  /** Their rows are in metres. */
  marks?: JointMark[];
  tone?: "weakest" | "fault";
  /** Without it, the drawing has no dimensions and no names. */
  format?: (metres: number) => string;
}

export function JointInk(props: Props) {
  const { views, marks = [], tone, format } = props;
  const frames = framesOf(views, props.size, format !== undefined);
  const foot = Math.max(...frames.map(({ edges }) => edges.bottom)) + ROOM.below - 9;
  return views.map(({ title, shapes, dimensions, names = [] }, index) => {
    const { place, edges } = frames[index];
    const outline = ({ points }: Shape) => points.map((point) => place(point).map((at) => at.toFixed(1))).join(" ");
    const marked = new Set(marks.flatMap((mark) => markedIn(shapes, mark)));
    return (
      <g key={title} data-view={title}>
        {shapes.map((shape, key) => {
          const mark = marked.has(shape) ? tone : undefined;
          const isDrawn = mark !== undefined || shape.look !== "zone";
          return isDrawn && <polygon key={key} data-look={shape.look} data-mark={mark} points={outline(shape)} />;
        })}
        {format && (
          <>
            {dimensions.map((dimension) => (
              <DimensionLine key={dimension.side} {...{ dimension, place, edges, format }} />
            ))}
            {names.map(({ text, at, upright }, key) => (
              <text key={key} textAnchor="middle" transform={`translate(${place(at)}) rotate(${upright ? -90 : 0})`}>
                {text}
              </text>
            ))}
            <text x={(edges.left + edges.right) / 2} y={foot} textAnchor="middle" fontWeight={600}>
              {title}
            </text>
          </>
        )}
      </g>
    );
  });
}
