import type { FireCheckResult, FireMemberCheck } from "@fixity/engine";
import { formatNumber } from "@fixity/model";
import type { Fact, FactList } from "../facts";
import { sayCombination } from "../path/method-facts";
import { DEGREES, memberTarget, MINUTES } from "../path/path-tables";
import { textColumns, type Table } from "../table";
import { CURVE_NAMES, sayLimit } from "./fire-words";

export function fireChecksTable({ members }: FireCheckResult): Table {
  const entries = Object.entries(members).sort(([, a], [, b]) => (b.utilisation ?? 1e9) - (a.utilisation ?? 1e9));
  return {
    title: "Checks",
    note: "Select a member for its working.",
    columns: [
      ...textColumns("Member"),
      { title: "Class", figures: 0 },
      { title: "Section factor", unit: "1/m", figures: 0 },
      DEGREES("Steel"),
      { ...DEGREES("Critical"), roundsDown: true },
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

export const simpleMethodFacts = (result: FireCheckResult): FactList => ({
  title: "Simple method",
  facts: [
    ["Fire", CURVE_NAMES[result.curve ?? "none"]],
    ["Load", sayCombination(result.combination)],
    ["Buckling lengths", result.bucklingLength],
    result.curve === "iso834" && ["Class reached", result.fireClass ?? "none"],
  ],
});

export const criticalFacts = (own: FireMemberCheck): (Fact | false)[] => [
  own.criticalTemperature !== null && ["Critical at", sayLimit(own.time, own.criticalTemperature)],
  own.formulaTemperature !== null && ["By formula 4.22", `${formatNumber(own.formulaTemperature, 3)} °C`],
];
