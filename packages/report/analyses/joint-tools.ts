/** Suggested joints, a fitted law, and the frame with other joints. */
import type { JointComparisonResult, JointFitResult, JointSuggestResult } from "@fixity/engine";
import { formatNumber } from "@fixity/model";
import type { Fact } from "@/packages/views/facts";
import { comparisonTables, nameOf, quantitiesOf, type Quantity } from "@/packages/views/joints/comparison-figures";
import { fitTable } from "@/packages/views/joints/joint-tables";
import { fitTraces } from "@/packages/views/joints/traces";
import { jointGauges } from "@/packages/views/joints/units";
import { counted, formatPercent } from "@/packages/views/numbers";
import { resultColumn, roundedColumn, textColumns, type Table } from "@/packages/views/table";
import { kindName } from "@/packages/views/wording";
import { chartFigure, titled } from "../figures/chart";
import { curveFigure } from "../figures/joint";
import { keyFigures, listing } from "../tables/listing";
import type { Account, Source } from "./account";

export function suggestAccount({ model, result }: Source<JointSuggestResult>): Account {
  const { stiffness, moment } = jointGauges(model.units);
  const table: Table = {
    title: "Suggestions",
    note: `The cheapest first, of ${counted(result.tried, "joint")} worked out. Cost is a rough index in kg of steel, not a price.`,
    columns: [
      ...textColumns("Joint", "Governing"),
      ...[
        resultColumn("Stiffness", stiffness.unit),
        resultColumn("Resistance", moment.unit),
        resultColumn("Cost", "kg"),
      ],
    ],
    rows: result.suggestions.map((own) => ({
      cells: [own.description, own.governing, stiffness.read(own.stiffness), moment.read(own.resistance), own.cost],
    })),
  };
  return { listings: [listing(table, "whole")] };
}

export function fitAccount({ model, result }: Source<JointFitResult>): Account {
  const gauges = jointGauges(model.units);
  const { moment, stiffness } = gauges;
  const {
    law: { law, ...constants },
    misfit,
  } = result;
  const say = (value: string | number) => (typeof value === "number" ? formatNumber(value, 6) : value);
  return {
    facts: [
      {
        title: `${kindName(law)} law`,
        facts: Object.entries(constants).map(([key, value]): Fact => [key, [value].flat().map(say).join(", ")]),
        note: `As an entry for the model’s joints, in ${model.units.force}, ${model.units.length} and radians.`,
      },
      {
        title: "Fit",
        facts: [
          ["Initial stiffness", stiffness.text(result.stiffness)],
          ["RMS error", `${moment.text(misfit.rms)}, ${formatPercent(misfit.rmsShare)} of the peak`],
          ["Greatest error", `${moment.text(misfit.max)}, ${formatPercent(misfit.maxShare)} of the peak`],
        ],
      },
    ],
    figures: () => [curveFigure("The fitted law.", { traces: fitTraces(result) }, gauges)],
    listings: [
      keyFigures([
        ["Law", law],
        ["Initial stiffness", stiffness.read(result.stiffness), stiffness.unit],
        ["RMS error", moment.read(misfit.rms), moment.unit],
        ["Greatest error", moment.read(misfit.max), moment.unit],
      ]),
      listing(fitTable(result, gauges), "extremes"),
    ],
  };
}

function refusalsTable({ variants }: JointComparisonResult): Table {
  const rows = variants.flatMap((variant) =>
    (["buckling", "static", "earthquake"] as const).flatMap((kind) => {
      const outcome = variant[kind];
      return outcome && "error" in outcome ? [{ cells: [nameOf(variant), kind, outcome.error.message] }] : [];
    }),
  );
  return { title: "Without a result", columns: textColumns("Joints", "Analysis", "Cause"), rows };
}

export function comparisonAccount({ model, result }: Source<JointComparisonResult>): Account {
  const { variants } = result;
  const valuesOf = ({ of, gauge }: Quantity) => variants.map(of).map((value) => value && gauge.read(value));
  const groups = quantitiesOf(result, model.units);
  const sideBySide = groups.map(({ title, quantities }, index) => {
    const values = quantities.map(valuesOf);
    const table: Table = {
      title: `Under ${title}`,
      columns: [...textColumns("Joints"), ...quantities.map(({ name, gauge }) => roundedColumn(name, gauge.unit))],
      rows: variants.map((variant, place) => ({ cells: [nameOf(variant), ...values.map((own) => own[place])] })),
    };
    return listing(table, "whole", index ? "earthquake" : "summary");
  });
  const chartOf = (quantity: Quantity) =>
    chartFigure({
      caption: `${quantity.name} under ${groups[0].title}.`,
      ...{ x: { title: "Joints", names: variants.map(nameOf) }, y: titled(quantity.name, quantity.gauge) },
      series: [
        {
          name: "",
          shows: "dots",
          points: valuesOf(quantity).map((value, place) => (value === null ? null : [place, value])),
        },
      ],
    });
  const byMember = comparisonTables(result, model.units).map((table) =>
    listing(
      table,
      table.title === "Storey drifts" ? "whole" : "on-request",
      table.title.replace(/, [^]*/, " earthquake"),
    ),
  );
  return {
    figures: () =>
      groups[0].quantities
        .slice(0, 4)
        .filter((own) => valuesOf(own).some(Boolean))
        .map(chartOf),
    listings: [...sideBySide, listing(refusalsTable(result), "whole"), ...byMember],
  };
}
