import type { JointMark } from "@fixity/engine";
import { DimensionLine, type Frame } from "./dimension-line";
import { markedIn, type Point, type Shape, type View } from "@/packages/views/joints/drawing/shapes";

interface Props {
  views: View[];
  size: { width: number; height: number };
  /** Their rows are in metres. */
  marks?: JointMark[];
  tone?: "weakest" | "fault";
  /** Without it, the drawing has no dimensions and no names. */
  format?: (metres: number) => string;
}

function rangeOf(shapes: Shape[], axis: 0 | 1): Point {
  const values = shapes.flatMap(({ look, points }) => (look === "zone" ? [] : points.map((point) => point[axis])));
  return [Math.min(...values), Math.max(...values)];
}

const ROOM = { label: 44, bare: 12, above: 32, below: 50 };

/** Sets the views side by side, at one scale and on one datum. */
function framesOf({ views, size, format }: Props): Frame[] {
  const room = (view: View, side: string) =>
    format && view.dimensions.some((dimension) => dimension.side === side) ? ROOM.label : ROOM.bare;
  const [above, below] = format ? [ROOM.above, ROOM.below] : [16, 16];
  const ranges = views.map(({ shapes }) => rangeOf(shapes, 0));
  const [top, bottom] = rangeOf(
    views.flatMap(({ shapes }) => shapes),
    1,
  );
  const metres = ranges.reduce((sum, [left, right]) => sum + right - left, 0);
  const free = size.width - views.reduce((sum, view) => sum + room(view, "left") + room(view, "right"), 0);
  const scale = Math.max(1e-9, Math.min(free / metres, (size.height - above - below) / (bottom - top)));
  const gap = (free - metres * scale) / (views.length + 1);
  const datum = (size.height + above - below - (top + bottom) * scale) / 2;
  let taken = 0;
  return views.map((view, index) => {
    const [start, end] = ranges[index];
    const left = taken + gap + room(view, "left");
    const right = left + (end - start) * scale;
    taken = right + room(view, "right");
    const [upper, lower] = rangeOf(view.shapes, 1).map((y) => datum + y * scale);
    return {
      place: ([x, y]) => [left + (x - start) * scale, datum + y * scale],
      edges: { left, right, top: upper, bottom: lower },
    };
  });
}

export function JointInk(props: Props) {
  const { views, marks = [], tone, format } = props;
  const frames = framesOf(props);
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
