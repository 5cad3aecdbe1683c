import { columnTitle } from "@fixity/engine";
import { formatNumber } from "@fixity/model";
import { CartesianGrid, Line, LineChart, ReferenceLine, ResponsiveContainer, Symbols } from "recharts";
import { Tooltip, XAxis, YAxis } from "recharts";
import { AXIS, ticksOver } from "../_lib/chart-axes";
import { valueText, type Axis, type Line as PlotLine, type Plot } from "./plot";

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
const GAP = { stroke: "var(--color-danger)", strokeDasharray: "2 3" };

const colourOf = (look: number) => `var(--color-${LOOKS[look][0]})`;
const valueAt = ({ points, result }: PlotLine, place: number) => points[place]?.values[result] ?? null;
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
  return (
    <div className="max-w-80 space-y-0.5 rounded-md border border-edge bg-panel p-2 text-xs wrap-anywhere">
      <p className="font-semibold">{axis.places[place].text}</p>
      {plot.lines.map((line, index) => {
        const value = valueAt(line, place);
        const gap = line.points[place].gaps.find(({ results }) => results.includes(line.result));
        return (
          <p key={index}>
            <span style={{ color: colourOf(line.look) }}>{line.name}:</span>{" "}
            {value === null ? `no value. ${gap?.message}` : valueText(value, plot.unit)}
            {isDoubtful(line, place) && " (in doubt)"}
          </p>
        );
      })}
    </div>
  );
}

function Legend({ lines, hasGaps }: { lines: PlotLine[]; hasGaps: boolean }) {
  return (
    <figcaption className="flex flex-wrap gap-x-4 gap-y-0.5 pt-1 pl-1 text-xs text-muted">
      {lines.map(({ name, look, dash }, index) => (
        <span key={index} className="flex items-center gap-1.5 wrap-anywhere">
          <svg width="34" height="12" aria-hidden className="shrink-0">
            <path d="M0 6h34" stroke={colourOf(look)} strokeWidth="1.8" strokeDasharray={DASHES[dash]} />
            <Marker look={look} x={17} y={6} />
          </svg>
          {name}
        </span>
      ))}
      {hasGaps && (
        <span className="flex items-center gap-1.5 text-danger">
          <svg width="6" height="14" aria-hidden>
            <path d="M3 0v14" {...GAP} strokeWidth="1.5" />
          </svg>
          Gap: no value here
        </span>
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
  const gaps = data.filter((row) => row.values.includes(null));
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
              <ReferenceLine key={x} x={x} {...GAP} strokeWidth={1.5} />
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
      <Legend lines={lines} hasGaps={gaps.length > 0} />
    </figure>
  );
}
