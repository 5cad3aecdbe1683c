import type { ChecksResult } from "@fixity/engine";
import { formatList } from "@fixity/model";
import { useMemo } from "react";
import { memberTarget, placeName, placeTarget } from "../_advanced/path-tables";
import type { ViewProps } from "../_results/analysis-stage";
import { textColumns, type Row, type Table } from "../_tables/table";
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

export function ChecksView(props: ViewProps<ChecksResult>) {
  const { result } = props;
  const { members } = result;
  const tables = useMemo(() => [checksTable(result)], [result]);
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
          ["Loads", formatList(result.loads)],
          ["Forces", result.order === 1 ? "first order" : "second order"],
        ]}
      />
    </ChecksStage>
  );
}
