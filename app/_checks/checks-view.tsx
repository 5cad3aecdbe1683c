import type { ChecksResult } from "@fixity/engine";
import { formatNumber } from "@fixity/model";
import { useMemo } from "react";
import { memberTarget, placeName, placeTarget } from "@/packages/views/path/path-tables";
import { usePathGauges } from "../_advanced/use-gauges";
import type { Gauge } from "@/packages/views/gauges";
import { capitalised } from "@/packages/views/wording";
import type { ViewProps } from "../_results/analysis-stage";
import { loadsFact, loadsTable } from "@/packages/views/envelope-tables";
import { resultColumn, textColumns, type Row, type Table } from "@/packages/views/table";
import { Facts } from "../_ui/facts";
import { ChecksStage } from "./checks-stage";

/** Worst first, with what is not checked between those that fail and those that pass. */
function checksTable({ members, joints }: ChecksResult): Table {
  const entries = [
    ...Object.entries(members).map(([id, own]) => ({ ...own, name: id, target: memberTarget(id) })),
    ...joints.map((own) => ({
      ...own,
      name: `Joint ${own.joint}, ${placeName(own.place)}`,
      sectionClass: null,
      target: placeTarget(own.place),
    })),
  ];
  return {
    title: "Checks",
    note: "Select a member for its working.",
    columns: [
      ...textColumns("Member or joint"),
      { title: "Class", figures: 0 },
      { title: "Utilisation", figures: 2 },
      ...textColumns("Governed by", "Under", "Outcome"),
    ],
    rows: entries
      .sort((a, b) => (b.utilisation ?? 1) - (a.utilisation ?? 1))
      .map(({ name, sectionClass, utilisation, governing, load, outcome, target }): Row => ({
        cells: [name, sectionClass, utilisation, governing, load, outcome],
        target,
        tone: outcome === "passes" ? undefined : "danger",
      })),
  };
}

const limitsTable = ({ limits }: ChecksResult, movement: Gauge): Table => ({
  title: "Deflections",
  note: "A beam’s deflection is from the line between its supports. Drift is a storey’s, and sway the whole frame’s.",
  columns: [
    ...textColumns("Member", "Kind"),
    ...["Value", "Limit"].map((title) => resultColumn(title, movement.unit)),
    { title: "Utilisation", figures: 2 },
    ...textColumns("Under", "Outcome"),
  ],
  rows: limits
    .toSorted((a, b) => b.utilisation - a.utilisation)
    .map(({ member, kind, value, limit, utilisation, load, outcome }) => ({
      cells: [member, kind, movement.read(value), movement.read(limit), utilisation, load, outcome],
      target: memberTarget(member),
      tone: outcome === "passes" ? undefined : "danger",
    })),
});

export function ChecksView(props: ViewProps<ChecksResult>) {
  const { result } = props;
  const { members, stability } = result;
  const { movement } = usePathGauges(props.model);
  const tables = useMemo(
    () => [checksTable(result), limitsTable(result, movement), loadsTable(result)].filter(({ rows }) => rows.length),
    [result, movement],
  );
  const ids = Object.keys(members);
  const first = ids.find((id) => members[id].utilisation === result.utilisation) ?? ids[0];
  return (
    <ChecksStage
      {...props}
      {...{ members, tables, first }}
      title="Utilisation"
      factsOf={({ load }) => [["Under", load]]}
    >
      <Facts
        title="EN 1993-1-1"
        facts={[
          loadsFact(result),
          ["Forces", result.order === 1 ? "first order" : "second order"],
          stability.factor !== null && [
            stability.lowerBound ? "αcr, at least" : "αcr",
            formatNumber(stability.factor, 3),
          ],
        ]}
        note={`${capitalised(stability.consequence)}.`}
      />
    </ChecksStage>
  );
}
