import { columnTitle } from "@fixity/engine";
import { formatNumber } from "@fixity/model";
import type { ReactNode } from "react";
import { CartesianGrid, Line, LineChart, ReferenceLine, ResponsiveContainer, Symbols } from "recharts";
import { Tooltip, XAxis, YAxis } from "recharts";
import { AXIS } from "../_lib/chart-axes";
import { valueText, type Axis, type Line as PlotLine, type Plot } from "@/packages/views/study/plot";
import { ticksOver } from "@/packages/views/numbers";

const LOOKS = [
  ["blue", "circle"],
  ["orange", "square"],
  ["green", "triangle"],
  ["purple", "diamond"],
  ["ink", "star"],
  ["caution", "wye"],
] as const;
const DASHES = [undefined, "6 4", "1.5 3"];
/** Past this many, markers would hide the line. */
const MOST_MARKERS = 40;
const GAP = { stroke: "var(--color-danger)", strokeDasharray: "2 3", strokeWidth: 1.5 };
const MOST_REASONS = 2;

const colourOf = (look: number) => `var(--color-${LOOKS[look][0]})`;
const valueAt = ({ points, result }: PlotLine, place: number) => points[place]?.values[result] ?? null;
const hasValues = (line: PlotLine) => line.points.some((_, place) => valueAt(line, place) !== null);
const isDoubtful = ({ points, result }: PlotLine, place: number) => points[place].doubtful.includes(result);

const Marker = ({ look, x, y, isHollow }: { look: number; x: number; y: number; isHollow?: boolean }) => (
  <Symbols
    {...{ cx: x, cy: y, type: LOOKS[look][1], size: isHollow ? 44 : 30, stroke: colourOf(look), strokeWidth: 1.2 }}
    fill={isHollow ? "var(--color-canvas)" : colourOf(look)}
  />
);

function valueTicks(values: number[]): number[] {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  // Round-off must not be drawn as a trend.
  const room = most - least < 1e-6 * Math.abs(most) ? 0.05 * Math.abs(most) : 0;
  return ticksOver([least - room, most + room], 5);
}

function inputTicks({ places, isNamed }: Axis, isLog: boolean): number[] {
  const [least, most] = [places[0].x, places[places.length - 1].x];
  if (isNamed || least === most) return places.map(({ x }) => x);
  if (!isLog) return ticksOver([least, most], 7);
  const [first, last] = [Math.floor(Math.log10(least) + 1e-9), Math.ceil(Math.log10(most) - 1e-9)];
  return Array.from({ length: last - first + 1 }, (_, index) => Number(`1e${first + index}`));
}

function Readout({ plot, axis, place }: { plot: Plot; axis: Axis; place: number }) {
  if (place < 0) return null;
  const reasons = plot.lines.flatMap(({ points, result }) =>
    points[place].gaps.flatMap(({ results, message }) => (results.includes(result) ? message : [])),
  );
  return (
    <div className="max-w-72 space-y-0.5 rounded-md border border-edge bg-panel p-2 text-xs wrap-anywhere">
      <p className="font-semibold">{axis.places[place].text}</p>
      {plot.lines.map((line, index) => (
        <p key={index}>
          <span style={{ color: colourOf(line.look) }}>{line.name}:</span>{" "}
          {valueText(valueAt(line, place) ?? "no value", plot.unit)}
          {isDoubtful(line, place) && " (in doubt)"}
        </p>
      ))}
      {[...new Set(reasons)].slice(0, MOST_REASONS).map((reason) => (
        <p key={reason} className="line-clamp-3 text-danger">
          {reason}
        </p>
      ))}
    </div>
  );
}

const Entry = ({ text, width = 26, children }: { text: string; width?: number; children: ReactNode }) => (
  <span className="flex items-center gap-1.5 wrap-anywhere">
    <svg width={width} height="12" aria-hidden className="shrink-0">
      {children}
    </svg>
    {text}
  </span>
);

function Legend({ plot: { lines, key }, hasGaps }: { plot: Plot; hasGaps: boolean }) {
  const isDrawn = (look: number) => lines.some((line) => line.look === look && hasValues(line));
  return (
    <figcaption className="flex min-h-10 flex-wrap content-start gap-x-4 gap-y-0.5 pt-1 pl-1 text-xs text-muted">
      {key.title && <span className="-mr-2 wrap-anywhere">{key.title}:</span>}
      {key.looks.map((name, look) => (
        <Entry key={look} text={isDrawn(look) ? name : `${name} (no values)`}>
          <path d="M0 6h26" stroke={colourOf(look)} strokeWidth="1.8" />
          <Marker look={look} x={13} y={6} />
        </Entry>
      ))}
      {key.dashes.map((name, dash) => (
        <Entry key={dash} text={name}>
          <path d="M0 6h26" stroke="currentColor" strokeWidth="1.8" strokeDasharray={DASHES[dash]} />
        </Entry>
      ))}
      {hasGaps && (
        <Entry text="Gap" width={4}>
          <path d="M2 0v12" {...GAP} />
        </Entry>
      )}
      {lines.some((line) => line.points.some((_, place) => isDoubtful(line, place))) && (
        <span>Hollow: in doubt, see the warnings</span>
      )}
    </figcaption>
  );
}

export function StudyChart({ plot, axis, isLog }: { plot: Plot; axis: Axis; isLog: boolean }) {
  const { lines } = plot;
  const { places, isNamed } = axis;
  const data = places.map(({ x }, place) => ({ x, values: lines.map((line) => valueAt(line, place)) }));
  const values = data.flatMap((row) => row.values).filter((value) => value !== null);
  // A line with no values would put a mark at every place.
  const drawn = lines.filter(hasValues);
  const gaps = places.filter((_, place) => drawn.some((line) => valueAt(line, place) === null));
  const [xTicks, yTicks] = [inputTicks(axis, isLog), valueTicks(values.length ? values : [0])];
  const heading = columnTitle({ name: plot.title, unit: plot.unit });
  const title = `${heading} against ${axis.title}`;
  const isMarked = (line: PlotLine, place: number) =>
    valueAt(line, place) !== null &&
    (places.length <= MOST_MARKERS ||
      isDoubtful(line, place) ||
      [place - 1, place + 1].some((beside) => valueAt(line, beside) === null));

  return (
    <figure aria-label={title} className="flex min-h-72 min-w-0 flex-col px-3 pb-2">
      <h2 className="py-2 pl-1 font-semibold wrap-anywhere">{heading}</h2>
      <div className="relative min-h-44 flex-1">
        {drawn.length === 0 && (
          <p className="absolute inset-0 grid place-items-center text-muted">No point has a value.</p>
        )}
        <ResponsiveContainer className="absolute" initialDimension={{ width: 300, height: 200 }}>
          <LineChart data={data} margin={{ top: 8, right: 26, bottom: 0, left: 0 }} title={title}>
            <CartesianGrid stroke="var(--color-line)" />
            <XAxis
              {...AXIS}
              {...{ dataKey: "x", height: 22, ticks: xTicks, minTickGap: 12 }}
              type="number"
              scale={isLog ? "log" : "linear"}
              domain={[xTicks[0], xTicks[xTicks.length - 1]]}
              padding={isNamed ? { left: 36, right: 20 } : { left: 8, right: 8 }}
              interval="preserveStartEnd"
              tickFormatter={(x: number) => (isNamed ? (places[x]?.text ?? "") : formatNumber(x, 7))}
            />
            <YAxis
              {...AXIS}
              width="auto"
              ticks={yTicks}
              domain={[yTicks[0], yTicks[yTicks.length - 1]]}
              tickFormatter={(y: number) => formatNumber(y, 8)}
            />
            {gaps.map(({ x }) => (
              <ReferenceLine key={x} x={x} {...GAP} />
            ))}
            <Tooltip
              isAnimationActive={false}
              filterNull={false}
              cursor={{ stroke: "var(--color-ghost)" }}
              wrapperStyle={{ zIndex: 20 }}
              content={({ label }) => <Readout {...{ plot, axis }} place={places.findIndex(({ x }) => x === label)} />}
            />
            {lines.map((line, order) => (
              <Line
                key={order}
                name={line.name}
                dataKey={`values.${order}`}
                stroke={colourOf(line.look)}
                strokeWidth={1.8}
                strokeDasharray={DASHES[line.dash]}
                isAnimationActive={false}
                activeDot={false}
                dot={({ cx, cy, index }) =>
                  isMarked(line, index) && cx !== undefined && cy !== undefined ? (
                    <Marker key={index} look={line.look} x={cx} y={cy} isHollow={isDoubtful(line, index)} />
                  ) : null
                }
              />
            ))}
          </LineChart>
        </ResponsiveContainer>
      </div>
      <p className="text-center text-xs wrap-anywhere">{axis.title}</p>
      <Legend plot={plot} hasGaps={gaps.length > 0} />
    </figure>
  );
}
