import type { BucklingResult, FireBucklingResult, IsolatedColumnResult } from "@fixity/engine";
import { modeLayers } from "@/packages/views/buckling/buckling-layers";
import { bucklingTables, formatK } from "@/packages/views/buckling/buckling-tables";
import { describeFrame, isolatedFacts } from "@/packages/views/buckling/isolated-facts";
import { bandLayer } from "@/packages/views/drawing/layers/marks";
import { ghostLayers, modelLayers } from "@/packages/views/drawing/pictures";
import { firePoints, heatedColumns, type FirePoint } from "@/packages/views/fire/fire-points";
import { fireTables } from "@/packages/views/fire/fire-tables";
import { storedGauges } from "@/packages/views/gauges";
import { chartFigure, LIMIT, type Series } from "../figures/chart";
import { frameFigure, sparseFigure } from "../figures/frame";
import { keyFigures, listing } from "../tables/listing";
import type { Account, Source } from "./account";

export function bucklingAccount({ model, result, isFull }: Source<BucklingResult>): Account {
  const [lengths, modes] = bucklingTables(model, result);
  const shown = result.modes.slice(0, isFull ? undefined : 2);
  return {
    figures: () =>
      shown.map((_, index) =>
        sparseFigure(`Buckling mode ${index + 1}.`, model, [
          ...ghostLayers(model),
          ...modeLayers(model, result, index),
        ]),
      ),
    listings: [listing(modes, "whole"), listing(lengths, "first")],
  };
}

export function isolatedAccount({ model, result }: Source<IsolatedColumnResult>): Account {
  const { force } = storedGauges(model.units);
  const { member, axis, Rstart, Rend, K, Ncr, frame } = result;
  return {
    facts: [
      isolatedFacts(model, result, force),
      {
        title: "K",
        facts: [
          ["Isolated column", formatK(K)],
          ["Whole frame", formatK(frame?.K)],
        ],
        note: describeFrame(result),
      },
    ],
    figures: () => [
      frameFigure(`Column ${member} in its frame.`, model, [
        ...modelLayers(model, null, true),
        bandLayer(model, "halo", [member], "The column"),
      ]),
    ],
    listings: [
      keyFigures([
        ["Member", member],
        ["Axis", axis],
        ["R at start", Rstart],
        ["R at end", Rend],
        ["K", K],
        ["Ncr", Ncr, force.unit],
        ["K in the frame", frame?.K],
      ]),
    ],
  };
}

function temperatureCharts(points: FirePoint[], column: string | undefined) {
  const series = (
    name: string,
    of: (point: FirePoint) => number | null | undefined,
    more?: Partial<Series>,
  ): Series[] => {
    const own = points.map((point): [number, number] | null => {
      const value = of(point);
      return value === null || value === undefined ? null : [point.temperature, value];
    });
    return own.some(Boolean) ? [{ name, points: own, shows: "both", ...more }] : [];
  };
  const both = (of: (state: FirePoint["free"]) => number | null | undefined) => [
    ...series("Restrained expansion", ({ restrained }) => of(restrained)),
    ...series("No thermal forces", ({ free }) => of(free)),
  ];
  const x = { title: "Steel temperature [°C]" };
  const lengths = [
    ...both((state) => state?.column?.K),
    ...series("Sub-frame", ({ asked }) => asked.column?.subFrameK),
    ...series("Rule of EN 1993-1-2", ({ asked }) => asked.column?.rule, { ink: LIMIT, shows: "line" }),
  ];
  return [
    {
      caption: "Elastic critical factor. It is not a fire resistance.",
      x,
      y: { title: "Load factor" },
      series: both((state) => state?.factor),
    },
    ...(lengths.length
      ? [{ caption: `Buckling length of column ${column}.`, x, y: { title: "K", holds: [] }, series: lengths }]
      : []),
  ].map(chartFigure);
}

export function fireBucklingAccount({ model, result }: Source<FireBucklingResult>): Account {
  const [column] = heatedColumns(result);
  const points = firePoints(result, column);
  const [temperatures, members] = fireTables(result, points, column, storedGauges(model.units).force);
  return {
    figures: () => [
      frameFigure("Heated members.", model, [
        ...modelLayers(model, null, true),
        bandLayer(model, "heat", result.heated, "Heated"),
      ]),
      ...(points.length > 1 ? temperatureCharts(points, column) : []),
    ],
    listings: [listing(temperatures, "whole"), listing(members, "extremes")],
  };
}
