import type { ChecksResult } from "@fixity/engine";
import { formatNumber } from "@fixity/model";
import { loadsFact } from "../envelope-tables";
import type { FactList } from "../facts";
import type { Gauge } from "../gauges";
import { memberTarget, placeName, placeTarget } from "../path/path-tables";
import { resultColumn, textColumns, type Row, type Table } from "../table";
import { capitalised } from "../wording";

/** Worst first, with what is not checked between those that fail and those that pass. */
export function checksTable({ members, joints }: ChecksResult): Table {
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

export const limitsTable = ({ limits }: ChecksResult, movement: Gauge): Table => ({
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

export function checksFacts(result: ChecksResult): FactList {
  const { stability } = result;
  return {
    title: "EN 1993-1-1",
    facts: [
      loadsFact(result),
      ["Forces", result.order === 1 ? "first order" : "second order"],
      stability.factor !== null && [stability.lowerBound ? "αcr, at least" : "αcr", formatNumber(stability.factor, 3)],
    ],
    note: `${capitalised(stability.consequence)}.`,
  };
}
