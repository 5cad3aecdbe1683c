import { useId, type ReactNode } from "react";
import { CartesianGrid, Line, LineChart, ReferenceArea, ResponsiveContainer, Tooltip, XAxis, YAxis } from "recharts";
import { AXIS } from "../../_lib/chart-axes";
import { ticksOver } from "@/packages/views/numbers";

export interface Series {
  name: string;
  colour: string;
  dash?: string;
  marker?: "circle" | "square";
  /** One for each temperature; null leaves a gap. */
  values: (number | null)[];
  /** Points that are drawn hollow. */
  hollow?: boolean[];
}

interface Props {
  title: string;
  heading: ReactNode;
  temperatures: number[];
  series: Series[];
  format: (value: number) => string;
  /** The least and greatest values that the axis must hold. */
  range: [number, number];
  hatched?: { name: string; ranges: [number, number][] };
  note?: string;
  className?: string;
}

function Marker({ series, x, y, isHollow }: { series: Series; x: number; y: number; isHollow?: boolean }) {
  const paint = { stroke: series.colour, strokeWidth: 1.4, fill: isHollow ? "var(--color-canvas)" : series.colour };
  if (series.marker === "square") return <rect x={x - 1.8} y={y - 1.8} width={3.6} height={3.6} {...paint} />;
  return <circle cx={x} cy={y} r={4} {...paint} />;
}

export function TemperatureChart({
  title,
  heading,
  temperatures,
  series,
  format,
  range,
  hatched,
  note,
  className,
}: Props) {
  const hatch = useId();
  const data = temperatures.map((temperature, index) => ({
    temperature,
    values: series.map(({ values }) => values[index]),
  }));
  const hottest = temperatures[temperatures.length - 1];
  const xTicks = ticksOver([temperatures[0], hottest], 7);
  const yTicks = ticksOver(range, 5);

  return (
    <figure aria-label={title} className={`flex min-h-0 min-w-0 flex-col px-3 pb-2 ${className}`}>
      <div className="flex h-10 shrink-0 items-center gap-3 pl-1">{heading}</div>
      <div className="relative min-h-32 flex-1">
        <ResponsiveContainer className="absolute" initialDimension={{ width: 300, height: 200 }}>
          <LineChart data={data} margin={{ top: 6, right: 22, bottom: 0, left: 0 }} title={title}>
            <defs>
              <pattern id={hatch} width="7" height="7" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
                <path d="M1 0v7" stroke="var(--color-danger)" strokeOpacity="0.2" strokeWidth="1" />
              </pattern>
            </defs>
            <CartesianGrid stroke="var(--color-line)" />
            <XAxis
              {...AXIS}
              dataKey="temperature"
              type="number"
              unit=" °C"
              height={22}
              ticks={xTicks.filter((tick, index) => index < 2 || tick <= hottest)}
              padding={{ right: 8 }}
              domain={[xTicks[0], Math.max(hottest, xTicks[1])]}
              minTickGap={14}
              interval="equidistantPreserveStart"
            />
            <YAxis
              {...AXIS}
              width="auto"
              ticks={yTicks}
              domain={[yTicks[0], yTicks[yTicks.length - 1]]}
              allowDataOverflow
            />
            {hatched?.ranges.map(([x1, x2]) => (
              <ReferenceArea key={x1} x1={x1} x2={x2} fill={`url(#${hatch})`} fillOpacity={1} />
            ))}
            <Tooltip
              isAnimationActive={false}
              cursor={{ stroke: "var(--color-ghost)" }}
              labelFormatter={(temperature) => `${temperature} °C`}
              formatter={(value) => format(Number(value))}
              itemStyle={{ padding: 0 }}
              contentStyle={{
                background: "var(--color-panel)",
                borderColor: "var(--color-edge)",
                borderRadius: 6,
                fontSize: 12,
              }}
            />
            {series.map((line, lineIndex) => (
              <Line
                key={line.name}
                name={line.name}
                dataKey={`values.${lineIndex}`}
                stroke={line.colour}
                strokeWidth={line.marker === "circle" ? 2.4 : 1.5}
                strokeDasharray={line.dash}
                isAnimationActive={false}
                activeDot={false}
                dot={({ cx, cy, index }) =>
                  (line.marker || temperatures.length === 1) &&
                  line.values[index] !== null &&
                  cx !== undefined &&
                  cy !== undefined ? (
                    <Marker key={index} series={line} x={cx} y={cy} isHollow={line.hollow?.[index]} />
                  ) : null
                }
              />
            ))}
          </LineChart>
        </ResponsiveContainer>
      </div>
      <figcaption className="flex min-h-10 flex-wrap content-start gap-x-3 gap-y-0.5 pt-1 pl-1 text-xs text-muted">
        {series.map((line) => (
          <span key={line.name} className="flex items-center gap-1.5">
            <svg width="24" height="10" aria-hidden>
              <path d="M0 5h24" stroke={line.colour} strokeWidth="1.8" strokeDasharray={line.dash} />
              {line.marker && <Marker series={line} x={12} y={5} />}
            </svg>
            {line.name}
          </span>
        ))}
        {hatched && hatched.ranges.length > 0 && (
          <span className="flex items-center gap-1.5 text-danger">
            <svg width="24" height="12" aria-hidden>
              <rect width="24" height="12" fill={`url(#${hatch})`} stroke="currentColor" strokeOpacity="0.5" />
            </svg>
            {hatched.name}
          </span>
        )}
        {note && <span>{note}</span>}
      </figcaption>
    </figure>
  );
}
