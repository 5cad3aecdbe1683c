import { columnTitle, type StudyResult } from "@fixity/engine";
import { axisOf, inShownUnits, plotsOf, spreadSteps, type Line } from "@/packages/views/study/plot";
import { studyTables } from "@/packages/views/study/study-tables";
import { chartFigure, LOOKS, type Series } from "../figures/chart";
import { listing } from "../tables/listing";
import type { Account, Source } from "./account";

function chartsOf(study: StudyResult) {
  const [first, other] = study.inputs;
  const { title, places, isNamed, suitsLog } = axisOf(first);
  const steps = other ? spreadSteps(other.values.length) : [0];
  const x = { title, isLog: suitsLog, holds: [], names: isNamed ? places.map(({ text }) => text) : undefined };
  function seriesOf({ name, result, points, look, dash }: Line, hasDashes: boolean): Series {
    const own = points.map(({ values: { [result]: value } }, index): [number, number] | null =>
      value === null ? null : [places[index].x, value],
    );
    const marks = own.flatMap((point, index) => (point && points[index].doubtful.includes(result) ? [point] : []));
    const ink = hasDashes ? { stroke: LOOKS[look].stroke, dash: LOOKS[dash].dash } : LOOKS[look];
    return { name, points: own, marks, ink, shows: "both" };
  }
  return plotsOf(study, 0, steps).map((plot) => {
    const series = plot.lines.map((line) => seriesOf(line, plot.key.dashes.length > 0));
    const caption = [
      `${plot.title} against ${first.name}${plot.key.title ? `, by ${plot.key.title}` : ""}.`,
      other && steps.length < other.values.length && `${steps.length} of its ${other.values.length} values are drawn.`,
      series.some(({ marks }) => marks?.length) && "A hollow point is in doubt.",
    ];
    const y = { title: columnTitle({ name: plot.title, unit: plot.unit }), holds: [] };
    return chartFigure({ caption: caption.filter(Boolean).join(" "), x, y, series });
  });
}

export function studyAccount({ model, result, asked }: Source<StudyResult>): Account {
  const study = inShownUnits(result, asked?.type === "study" ? asked : undefined, model);
  const [points, ...warnings] = studyTables(study);
  return {
    figures: () => chartsOf(study),
    listings: [listing(points, "whole"), ...warnings.map((table) => listing(table, "on-request"))],
  };
}
