import { formatNumber } from "@fixity/model";
import { useState } from "react";
import type { Gauge } from "@/packages/views/gauges";
import { greatest } from "@/packages/views/numbers";
import { Choices } from "../../_ui/choices";
import { formatK } from "@/packages/views/buckling/buckling-tables";
import { unsafeRanges, type FirePoint } from "@/packages/views/fire/fire-points";
import { TemperatureChart, type Series } from "./temperature-chart";

const EXPANSIONS = [
  { key: "restrained", name: "With restrained expansion", colour: "var(--color-orange)", marker: "circle" },
  { key: "free", name: "Without", colour: "var(--color-blue)", marker: "square", dash: "5 3" },
] as const;

function bothWays(
  points: FirePoint[],
  valueOf: (state: FirePoint["asked"]) => number | null | undefined,
  ofColumn = true,
) {
  return EXPANSIONS.map(({ key, ...look }): Series => ({
    ...look,
    values: points.map((point) => (point[key] && valueOf(point[key])) ?? null),
    hollow: points.map((point) => ofColumn && point[key]?.column?.governs === false),
  }));
}

const present = (series: Series[]) => series.flatMap(({ values }) => values.filter((value) => value !== null));

/** One curve then hides the other, and the reader should know why. */
function overlapNote([first, second]: Series[]): string | undefined {
  const agree = first.values.every((a, index) => {
    const b = second.values[index];
    return a === null || b === null ? a === b : Math.abs(a - b) <= 0.02 * Math.abs(a);
  });
  return agree ? "With and without agree within 2 %." : undefined;
}

export function KChart({ points, column }: { points: FirePoint[]; column: string }) {
  const curves = bothWays(points, (state) => state.column?.K);
  const rule = points.find(({ asked }) => asked.column?.rule)?.asked.column?.rule;
  const references: Series[] = [
    {
      name: "Sub-frame",
      colour: "var(--color-green)",
      dash: "1.5 3",
      values: points.map(({ asked }) => asked.column?.subFrameK ?? null),
    },
    {
      name: `EN 1993-1-2 rule, ${rule} L`,
      colour: "var(--color-ink)",
      values: points.map(({ asked }) => asked.column?.rule ?? null),
    },
  ].filter((line) => present([line]).length > 0);
  const series = [...curves, ...references];
  const values = present(series);
  // The K of a column that does not govern grows without bound, and must not flatten the rest.
  const telling = present(
    series.map((line) => ({ ...line, values: line.values.map((K, i) => (line.hollow?.[i] ? null : K)) })),
  );
  const top = telling.length ? Math.min(greatest(values), 2.5 * greatest(telling)) : greatest(values);
  const hasHollow = curves.some(({ values, hollow }) => values.some((K, index) => K !== null && hollow?.[index]));
  const notes = [
    overlapNote(curves),
    hasHollow && "Hollow: the column does not govern.",
    top < greatest(values) && "Some lie above the chart.",
  ];
  return (
    <TemperatureChart
      title="K against temperature"
      heading={<h3 className="truncate font-semibold">Buckling length factor K of {column}</h3>}
      className="flex-3"
      temperatures={points.map(({ temperature }) => temperature)}
      series={series}
      format={formatK}
      range={values.length ? [Math.min(Math.min(...values) * 0.96, top * 0.8), top * 1.02] : [0, 1]}
      hatched={{ name: "Rule unsafe", ranges: unsafeRanges(points) }}
      note={notes.filter(Boolean).join(" ")}
    />
  );
}

export function CriticalLoadChart({ points, column, force }: { points: FirePoint[]; column?: string; force: Gauge }) {
  const [measure, setMeasure] = useState<"factor" | "force">("factor");
  const isForce = measure === "force";
  const series = bothWays(
    points,
    (state) => (isForce ? state.column?.Ncr && force.read(state.column.Ncr) : state.factor),
    isForce,
  );
  const choices = [
    { id: "factor" as const, text: "Factor", hint: "The factor on the load at which the frame buckles" },
    {
      id: "force" as const,
      text: `Ncr, ${force.unit}`,
      hint: `The force in ${column} at buckling, thermal part included`,
    },
  ];
  return (
    <TemperatureChart
      title="Critical load against temperature"
      heading={
        <>
          <h3 className="mr-auto font-semibold whitespace-nowrap">Critical load</h3>
          <Choices
            label="Critical load as"
            choices={column === undefined ? choices.slice(0, 1) : choices}
            chosen={measure}
            onChoose={setMeasure}
          />
        </>
      }
      className="flex-2"
      temperatures={points.map(({ temperature }) => temperature)}
      series={series}
      format={(value) => (isForce ? `${formatNumber(value)} ${force.unit}` : formatNumber(value))}
      range={[0, greatest(present(series)) * 1.02]}
      note={overlapNote(series)}
    />
  );
}
