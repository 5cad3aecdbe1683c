import type { PushoverResult, WallResult } from "@fixity/engine";
import { formatList, WALL_METHOD_NAMES } from "@fixity/model";
import type { FactList } from "@/packages/views/facts";
import { jointGauges, type JointGauges } from "@/packages/views/joints/units";
import { formatFixed } from "@/packages/views/numbers";
import { resultColumn, textColumns, type Table } from "@/packages/views/table";
import { pushoverFacts, wallModelFacts } from "@/packages/views/walls/pushover-facts";
import { pushoverGauges, type PushoverGauges } from "@/packages/views/walls/pushover-gauges";
import { pushoverTables } from "@/packages/views/walls/pushover-tables";
import { wallTables } from "@/packages/views/walls/wall-tables";
import { chartFigure, limitAt, titled } from "../figures/chart";
import { wallFigure } from "../figures/wall";
import { keyFigures, listing } from "../tables/listing";
import { noted, type Account, type Source } from "./account";

const methodsTable = ({ methods, method }: WallResult, { force, slip }: JointGauges): Table => ({
  title: "Methods",
  note: "The result is that of the method taken. The others are for comparison.",
  columns: [
    ...textColumns("Method"),
    ...[
      resultColumn("Strength", force.unit),
      resultColumn("Design strength", force.unit),
      resultColumn("Stiffness", slip.unit),
    ],
    ...textColumns("Remark"),
  ],
  rows: methods
    .toSorted((a, b) => Number(b.status === "ok") - Number(a.status === "ok"))
    .map((row) => {
      const name = row.method === method ? `${row.name} (taken)` : row.name;
      if (row.status !== "ok") return { cells: [name, null, null, null, row.reason], tone: "muted" };
      const { strength, designStrength, stiffness, governs, warnings } = row;
      const remark = [
        `Governed by ${governs}.`,
        ...(row.method === method ? [] : warnings.map(({ message }) => message)),
      ];
      const figures = [
        force.read(strength),
        designStrength && force.read(designStrength),
        stiffness && slip.read(stiffness),
      ];
      return { cells: [name, ...figures, remark.join(" ")] };
    }),
});

const strengthFacts = (result: WallResult, { force, slip }: JointGauges): FactList => ({
  title: WALL_METHOD_NAMES[result.method],
  facts: [
    ["Strength, unfactored", force.text(result.strength)],
    [
      `Design strength (${result.design}, ${result.action})`,
      result.designStrength === null ? "none" : force.text(result.designStrength),
    ],
    result.stiffness !== null && ["Stiffness", slip.text(result.stiffness)],
    result.shear !== null && ["Racking force", force.text(result.shear)],
    result.utilisation !== null && ["Greatest utilisation", formatFixed(result.utilisation, 3)],
    ["Governed by", result.governs],
  ],
});

function pushoverChart({ curve, limitStep, driftLimit, indicative }: PushoverResult, gauges: PushoverGauges) {
  const points = gauges.points(curve);
  return chartFigure({
    caption: indicative.length ? `Pushover: indicative only, for ${formatList(indicative)}.` : "Pushover.",
    ...{ x: titled("Displacement of the top", gauges.length), y: titled("Racking force", gauges.force) },
    series: [
      { name: "", points, marks: [[...points[limitStep], "strength"]] },
      limitAt("2.5 % drift", gauges.length.read(driftLimit)),
    ],
  });
}

function pushoverListings(pushover: PushoverResult, gauges: PushoverGauges) {
  const frame = pushover.frames.findLast(({ step }) => step <= pushover.limitStep) ?? pushover.frames[0];
  const [events, screws, connections, curve] = pushoverTables(pushover, frame, gauges);
  const when = `At a displacement of ${gauges.length.text(pushover.curve[frame.step][0])}, with the greatest slip first.`;
  return [
    ...[listing(events, "whole"), listing(connections, "whole")],
    ...[listing({ ...noted(screws, when), title: "Screw slips" }, "on-request"), listing(curve, "on-request")],
  ];
}

export function wallAccount({ model, result, isFull }: Source<WallResult>): Account {
  const [gauges, pushed] = [jointGauges(model.units), pushoverGauges(model.units)];
  const { force, slip } = gauges;
  const { pushover, designStrength, stiffness, shear } = result;
  const wall = model.walls.get(result.wall);
  const methods = result.methods.flatMap((row) =>
    row.status === "ok" && (isFull || row.method === result.method)
      ? [{ title: `Working: ${row.name}`, steps: row.working }]
      : [],
  );
  return {
    facts: [
      strengthFacts(result, gauges),
      ...(pushover ? [pushoverFacts(result, pushover, pushed), wallModelFacts(pushover, pushed)] : []),
    ],
    figures: () => [
      ...(wall ? [wallFigure(result.wall, wall, model.units)] : []),
      ...(pushover ? [pushoverChart(pushover, pushed)] : []),
    ],
    listings: [
      keyFigures([
        ["Wall", result.wall],
        ["Method", WALL_METHOD_NAMES[result.method]],
        ["Strength", force.read(result.strength), force.unit],
        ["Design strength", designStrength && force.read(designStrength), force.unit],
        ["Stiffness", stiffness && slip.read(stiffness), slip.unit],
        ["Racking force", shear && force.read(shear), force.unit],
        ["Utilisation", result.utilisation],
      ]),
      ...[methodsTable(result, gauges), ...wallTables(result, gauges)].map((table) => listing(table, "whole")),
      ...(pushover ? pushoverListings(pushover, pushed) : []),
    ],
    workings: [...methods, { title: "Working: checks and screws", steps: result.working }],
  };
}
