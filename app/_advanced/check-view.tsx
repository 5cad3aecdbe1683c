import type { FireCheckResult, FireMemberCheck } from "@fixity/engine";
import { formatNumber } from "@fixity/model";
import { useMemo } from "react";
import { ChecksStage } from "../_checks/checks-stage";
import type { ViewProps } from "../_results/analysis-stage";
import { textColumns, type Table } from "@/packages/views/table";
import { Facts, type Fact } from "../_ui/facts";
import { CURVE_NAMES, sayLimit } from "@/packages/views/fire/fire-words";
import { sayCombination } from "./method-facts";
import { DEGREES, memberTarget, MINUTES } from "@/packages/views/path/path-tables";

function checksTable({ members }: FireCheckResult): Table {
  const entries = Object.entries(members).sort(([, a], [, b]) => (b.utilisation ?? 1e9) - (a.utilisation ?? 1e9));
  return {
    title: "Checks",
    note: "Select a member for its working.",
    columns: [
      ...textColumns("Member"),
      { title: "Class", figures: 0 },
      { title: "Section factor", unit: "1/m", figures: 0 },
      DEGREES("Steel"),
      DEGREES("Critical"),
      MINUTES("Reached at"),
      { title: "Utilisation", figures: 2 },
      ...textColumns("Governed by", "Outcome"),
    ],
    rows: entries.map(([id, own]) => ({
      cells: [
        id,
        own.sectionClass,
        own.sectionFactor,
        own.temperature,
        own.criticalTemperature,
        own.time,
        own.utilisation,
        own.governing,
        own.passes ? "passes" : "fails",
      ],
      target: memberTarget(id),
      tone: own.passes ? undefined : "danger",
    })),
  };
}

export function CheckView(props: ViewProps<FireCheckResult>) {
  const { result } = props;
  const tables = useMemo(() => [checksTable(result)], [result]);
  const factsOf = (own: FireMemberCheck): (Fact | false)[] => [
    own.criticalTemperature !== null && ["Critical at", sayLimit(own.time, own.criticalTemperature)],
    own.formulaTemperature !== null && ["By formula 4.22", `${formatNumber(own.formulaTemperature, 3)} °C`],
  ];
  return (
    <ChecksStage
      {...props}
      {...{ tables, factsOf }}
      title="Utilisation in fire"
      members={result.members}
      first={result.first.member}
    >
      <Facts
        title="Simple method"
        facts={[
          ["Fire", CURVE_NAMES[result.curve ?? "none"]],
          ["Load", sayCombination(result.combination)],
          ["Buckling lengths", result.bucklingLength],
          result.curve === "iso834" && ["Class reached", result.fireClass ?? "none"],
        ]}
      />
    </ChecksStage>
  );
}
