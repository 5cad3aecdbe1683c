import type { EnvelopeResult, Peaks } from "@fixity/engine";
import { ACTIONS, COMPONENTS, type Model } from "@fixity/model";
import type { Selection } from "./drawing/selection";
import type { Gauge, ResultGauges } from "./gauges";
import { counted } from "./numbers";
import { componentsOf } from "./wording";
import { resultColumn, textColumns, type Row, type Table } from "./table";
import type { Fact } from "./facts";
import { forcesOf, gaugeOf, movementGauge, reactionGauge } from "./static/quantities";

export const loadsFact = ({ loads }: { loads: string[] }): Fact => [
  "Loads",
  loads.length === 1 ? loads[0] : counted(loads.length, "combination"),
];

export const loadsTable = ({ loads }: { loads: string[] }): Table => ({
  title: "Combinations",
  columns: textColumns("Combination"),
  rows: loads.map((load) => ({ cells: [load] })),
});

function peaksTable<Name extends string>(
  title: string,
  kind: Selection["kind"],
  places: Record<string, Peaks<Record<Name, number>>>,
  columns: [Name, Gauge][],
): Table {
  return {
    title,
    note: "Each peak, with the values that act at the same place in the same combination.",
    columns: [
      ...textColumns(kind === "node" ? "Node" : "Member", "Peak"),
      ...columns.map(([name, { unit }]) => resultColumn(name, unit)),
      ...textColumns("Under"),
    ],
    rows: Object.entries(places).flatMap(([id, own]) =>
      columns
        .filter(([name]) => own.max[name][name] || own.min[name][name])
        .flatMap(([name]) =>
          (["max", "min"] as const).map((side): Row => {
            const peak = own[side][name];
            const values = columns.map(([other, gauge]) => gauge.read(peak[other]));
            return { target: { kind, id }, cells: [id, `${side} ${name}`, ...values, peak.load] };
          }),
        ),
    ),
  };
}

export function envelopeTables(model: Model, result: EnvelopeResult, gauges: ResultGauges): Table[] {
  const [forces, shown] = [forcesOf(model), componentsOf(model)];
  const inMembers = forces.map((force): [typeof force, Gauge] => [force, gaugeOf(force, gauges)]);
  const atNodes = <Name extends string>(
    title: string,
    places: Record<string, Peaks<Record<Name, number>>>,
    names: readonly Name[],
    gaugeAt: typeof reactionGauge,
  ) =>
    peaksTable(
      title,
      "node",
      places,
      shown.map((index): [Name, Gauge] => [names[index], gaugeAt(index, gauges)]),
    );
  return [
    peaksTable("Members", "member", result.members, inMembers),
    atNodes("Reactions", result.reactions, ACTIONS, reactionGauge),
    atNodes("Displacements", result.nodes, COMPONENTS, movementGauge),
    loadsTable(result),
  ];
}
