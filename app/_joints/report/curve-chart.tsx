import { memo } from "react";
import { CartesianGrid, Line, LineChart, ResponsiveContainer, XAxis, YAxis } from "recharts";
import { AXIS } from "../../_lib/chart-axes";
import type { Gauge } from "@/packages/views/gauges";
import type { Trace } from "@/packages/views/joints/traces";
import { ticksOver } from "@/packages/views/numbers";

interface Pen {
  colour: string;
  width: number;
  dash?: string;
  /** Drawn as points, not as a line. */
  isDots?: boolean;
}

const pen = (colour: string, width: number, dash?: string): Pen => ({ colour: `var(--color-${colour})`, width, dash });

const PENS = {
  curve: pen("blue", 2.4),
  idealised: pen("blue", 1.2, "5 3"),
  reversed: pen("blue", 1.4, "1 3"),
  beam: pen("orange", 1.4),
  braced: pen("muted", 1),
  unbraced: pen("muted", 1, "6 3"),
  pinned: pen("muted", 1, "2 3"),
  strength: pen("muted", 1, "8 3 1 3"),
  first: pen("green", 1.8),
  second: pen("purple", 1.8, "7 2"),
  third: pen("ink", 1.6, "3 2"),
  point: { ...pen("orange", 4), isDots: true },
  tests: { ...pen("ink", 3), isDots: true },
};

interface Props {
  title: string;
  traces: Trace[];
  gauges: Record<"moment" | "rotation", Gauge>;
  /** A moment that the axis should reach. */
  reach?: number;
}

const Dot = ({ pen, cx, cy }: { pen: Pen; cx?: number; cy?: number }) => (
  <circle cx={cx} cy={cy} r={pen.width} fill={pen.colour} />
);

export const CurveChart = memo(function CurveChart({ title, traces, gauges: { moment, rotation }, reach = 0 }: Props) {
  const fitted = traces.flatMap(({ points, isGuide }) => (isGuide ? [] : points));
  const ticksOf = (values: number[]) =>
    ticksOver([values.reduce((a, b) => Math.min(a, b), 0), values.reduce((a, b) => Math.max(a, b), 0)], 5);
  const xTicks = ticksOf(fitted.map(([angle]) => rotation.read(angle)));
  const yTicks = ticksOf([reach, ...fitted.map(([, value]) => value)].map((value) => moment.read(value) * 1.02));
  const ends = (ticks: number[]) => [ticks[0], ticks[ticks.length - 1]];
  return (
    <figure aria-label={title} className="flex min-h-0 min-w-0 flex-1 flex-col px-3 pb-2">
      <p className="pt-1 pl-1 text-xs text-muted">Moment, {moment.unit}</p>
      <div className="relative min-h-28 flex-1">
        <ResponsiveContainer className="absolute" initialDimension={{ width: 300, height: 200 }}>
          <LineChart margin={{ top: 6, right: 12, bottom: 0, left: 0 }} accessibilityLayer={false}>
            <CartesianGrid stroke="var(--color-line)" />
            <XAxis
              {...AXIS}
              dataKey="x"
              type="number"
              height={34}
              padding={{ right: 4 }}
              ticks={xTicks}
              domain={ends(xTicks)}
              interval="equidistantPreserveStart"
              label={{ ...AXIS.tick, value: `Rotation, ${rotation.unit}`, position: "insideBottomRight", offset: 2 }}
              allowDataOverflow
            />
            <YAxis {...AXIS} interval={0} width="auto" ticks={yTicks} domain={ends(yTicks)} allowDataOverflow />
            {traces.map(({ name, look, points }) => {
              const { colour, width, dash, isDots }: Pen = PENS[look];
              return (
                <Line
                  key={look}
                  name={name}
                  data={points.map(([x, y]) => ({ x: rotation.read(x), y: moment.read(y) }))}
                  dataKey="y"
                  stroke={isDots ? "none" : colour}
                  strokeWidth={width}
                  strokeDasharray={dash}
                  isAnimationActive={false}
                  activeDot={false}
                  dot={!!isDots && (({ cx, cy, index }) => <Dot key={index} pen={PENS[look]} {...{ cx, cy }} />)}
                />
              );
            })}
          </LineChart>
        </ResponsiveContainer>
      </div>
      <figcaption className="flex flex-wrap gap-x-3 pl-1 text-xs text-muted">
        {traces.map(({ name, look }) => {
          const own: Pen = PENS[look];
          return (
            <span key={look} className="flex items-center gap-1 wrap-anywhere">
              <svg width={own.isDots ? 10 : 18} height="10" aria-hidden className="shrink-0">
                {own.isDots ? (
                  <Dot pen={own} cx={5} cy={5} />
                ) : (
                  <path d="M0 5h18" stroke={own.colour} strokeWidth={own.width} strokeDasharray={own.dash} />
                )}
              </svg>
              {name}
            </span>
          );
        })}
      </figcaption>
    </figure>
  );
});
