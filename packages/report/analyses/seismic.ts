import type { ModalResult, SpectrumResult, StoreyResult } from "@fixity/engine";
import { formatNumber } from "@fixity/model";
import { modeLayer } from "@/packages/views/drawing/layers/shape";
import { ghostLayers } from "@/packages/views/drawing/pictures";
import { lineKey } from "@/packages/views/drawing/sketch";
import { pathGauges } from "@/packages/views/gauges";
import type { PathGauges } from "@/packages/views/path/path-tables";
import { seismicFacts, withEarlierKeys } from "@/packages/views/seismic/seismic-facts";
import { spectrumPlot, storeySteps } from "@/packages/views/seismic/seismic-plots";
import { seismicTables } from "@/packages/views/seismic/seismic-tables";
import { resultColumn, roundedColumn, type Table } from "@/packages/views/table";
import { chartFigure, limitAt, titled } from "../figures/chart";
import { sparseFigure } from "../figures/frame";
import { keyFigures, listing, type Figures, type Listing } from "../tables/listing";
import { governing, type Account, type Source } from "./account";

const AXES = ["x", "y", "z"] as const;

/** The first, and that with the most mass along each level axis. */
function mainModes({ modes, totalMass }: ModalResult | SpectrumResult): number[] {
  const axes = (["x", "y"] as const).filter((axis) => totalMass[axis] > 0);
  const heaviest = axes.map((axis) =>
    Number(governing(Object.fromEntries(modes.entries()), ({ massShare }) => massShare[axis])),
  );
  return [...new Set([0, ...heaviest, ...(modes.length > 1 && axes.length < 2 ? [1] : [])])].sort((a, b) => a - b);
}

function earthquakeCharts(result: SpectrumResult, { length, force }: PathGauges) {
  const { storeys, excitations, driftLimit } = result;
  const spectrum = { name: "", ...spectrumPlot(result) };
  const byStorey = (valueOf: (storey: StoreyResult) => number) =>
    excitations.map(({ direction }) => ({
      name: `Along ${direction}`,
      points: storeySteps(storeys, direction, valueOf, length),
    }));
  const [y, limit] = [titled("Z", length), driftLimit ? [100 * driftLimit] : []];
  const drifts = [...byStorey(({ driftRatio }) => 100 * driftRatio), ...limit.map((own) => limitAt("Limit", own))];
  return [
    {
      caption: "The spectrum, with the modes on it.",
      x: { title: "Period [s]" },
      y: { title: "Sa/g" },
      series: [spectrum],
    },
    ...(storeys.length
      ? [
          {
            caption: "Storey shears.",
            x: titled("Shear", force),
            y,
            series: byStorey(({ shear }) => force.read(shear)),
          },
          { caption: "Real drifts.", x: { title: "Drift [% of the storey]", holds: [0, ...limit] }, y, series: drifts },
        ]
      : []),
  ].map((chart, index) => ({ ...chartFigure(chart), isNarrow: index > 0 }));
}

const excitationsTable = ({ excitations }: SpectrumResult, { force, moment }: PathGauges): Table => ({
  title: "Directions",
  columns: [
    ...[{ title: "Along" }, roundedColumn("Main period", "s")],
    ...["From the modes", "Static force", "Base shear"].map((title) => resultColumn(title, force.unit)),
    ...[roundedColumn("Scale"), roundedColumn("For P-Δ"), resultColumn("Accidental torque", moment.unit)],
  ],
  rows: excitations.map(({ direction, period, modalShear, staticForce, baseShear, scale, amplification, torque }) => ({
    cells: [direction, period, modalShear, staticForce?.baseShear ?? null, baseShear, scale, amplification, torque],
  })),
});

/** The titles of the tables with gravity hold the load's name. */
function named(table: Table): Listing {
  const { title, columns } = table;
  if (title === "Storeys" || title === "Modes") return listing(table, "whole");
  if (!title.endsWith("± E")) return listing(table, "extremes", title.replace("E: ", ""));
  return listing(table, "extremes", columns[0].title === "Member" ? "forces-with-gravity" : "reactions-with-gravity");
}

export function seismicAccount({ model, result: given, isFull }: Source<ModalResult | SpectrumResult>): Account {
  const [result, gauges] = [withEarlierKeys(given), pathGauges(model.units)];
  const shaken = result.type === "spectrum" ? result : undefined;
  const modeFigure = (index: number) => {
    const { period, members } = result.modes[index];
    const caption = `Vibration mode ${index + 1}, T = ${formatNumber(period, 3)} s.`;
    return sparseFigure(caption, model, [
      ...ghostLayers(model),
      { ...modeLayer(model, members), keys: [lineKey("shape", "Mode shape")] },
    ]);
  };
  const summary: Figures = AXES.map((axis) => [`Mass along ${axis}`, result.totalMass[axis], "kg"]);
  if (shaken) summary.push([`Base shear along ${shaken.direction}`, shaken.baseShear, gauges.force.unit]);
  return {
    facts: seismicFacts(result, gauges),
    figures: () => [
      ...(shaken ? earthquakeCharts(shaken, gauges) : []),
      ...(isFull ? [...result.modes.keys()] : mainModes(result)).map(modeFigure),
    ],
    listings: [
      keyFigures([["First period", result.periods[0], "s"], ...summary]),
      ...(shaken ? [listing(excitationsTable(shaken, gauges), "never")] : []),
      ...seismicTables(result, model.plane, gauges).map(named),
    ],
  };
}
