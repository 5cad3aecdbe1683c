import { formatNumber } from "@fixity/model";
import {
  CartesianGrid,
  Line,
  LineChart,
  ReferenceDot,
  ReferenceLine,
  ResponsiveContainer,
  XAxis,
  YAxis,
} from "recharts";
import { AXIS } from "../_lib/chart-axes";
import { ticksOver } from "@/packages/views/numbers";

export interface Trace {
  name: string;
  colour: string;
  dash?: string;
  width?: number;
  points: [number, number][];
  /** Where the playback stands. */
  now?: [number, number];
  /** Other points of note, drawn hollow, some with a label. */
  marks?: [number, number, string?][];
}

interface Props {
  /** What is up, and what is across, each with its unit. */
  title: string;
  across: string;
  traces: Trace[];
  /** A value across that should not be passed. */
  limit?: number;
}

export function PathChart({ title, across, traces, limit }: Props) {
  const [xTicks, yTicks] = [0, 1].map((axis) => {
    const values = traces.flatMap(({ points }) => points.map((point) => point[axis]));
    return ticksOver([Math.min(0, ...values), Math.max(axis ? 0 : (limit ?? 0), ...values)], axis ? 4 : 5);
  });
  const scale = (ticks: number[]) => ({
    ...AXIS,
    ticks,
    domain: [ticks[0], ticks[ticks.length - 1]],
    tickFormatter: (tick: number) => formatNumber(tick),
  });
  return (
    <figure aria-label={`${title} against ${across}`} className="flex min-h-0 min-w-0 flex-1 flex-col px-2 pt-1.5 pb-1">
      <figcaption className="flex flex-wrap items-baseline gap-x-3 pl-1 text-xs">
        <span className="font-semibold">{title}</span>
        {traces.map(({ name, colour, dash, now }) => (
          <span key={name} className="flex items-center gap-1.5 text-muted">
            <svg width="16" height="8" aria-hidden>
              <path d="M0 4h16" stroke={colour} strokeWidth="2" strokeDasharray={dash} />
            </svg>
            {name} {now && formatNumber(now[1], 3)}
          </span>
        ))}
      </figcaption>
      <div className="relative min-h-20 flex-1">
        <ResponsiveContainer className="absolute" initialDimension={{ width: 300, height: 160 }}>
          <LineChart margin={{ top: 8, right: 16, bottom: 0, left: 0 }} accessibilityLayer={false}>
            <CartesianGrid stroke="var(--color-line)" />
            <XAxis {...scale(xTicks)} dataKey="0" type="number" height={20} />
            <YAxis {...scale(yTicks)} width={46} />
            {traces.map(({ name, colour, dash, width = 1.8, points }) => (
              <Line
                key={name}
                data={points}
                dataKey="1"
                stroke={colour}
                strokeWidth={width}
                strokeDasharray={dash}
                dot={false}
                activeDot={false}
                isAnimationActive={false}
              />
            ))}
            {traces.flatMap(({ name, colour, marks = [] }) =>
              marks.map(([x, y, value], index) => (
                <ReferenceDot
                  key={name + index}
                  {...{ x, y }}
                  r={3}
                  fill="var(--color-canvas)"
                  stroke={colour}
                  label={value ? { value, position: "top", ...AXIS.tick } : undefined}
                />
              )),
            )}
            {traces.map(
              ({ name, colour, now }) =>
                now && (
                  <ReferenceDot key={name} x={now[0]} y={now[1]} r={4} fill={colour} stroke="var(--color-canvas)" />
                ),
            )}
            {limit !== undefined && (
              <ReferenceLine
                x={limit}
                stroke="var(--color-danger)"
                strokeDasharray="4 3"
                label={{ value: "limit", position: "insideBottomRight", ...AXIS.tick }}
              />
            )}
          </LineChart>
        </ResponsiveContainer>
      </div>
      <p className="pr-3 text-right text-xs text-muted">{across}</p>
    </figure>
  );
}
